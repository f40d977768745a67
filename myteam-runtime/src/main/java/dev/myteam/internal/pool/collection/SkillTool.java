package dev.myteam.internal.pool.collection;

import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.pool.Setting;
import dev.myteam.model.Child;
import dev.myteam.model.MyTeamException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One tool for function-calling frameworks, which lists a collection, reads its files and runs commands, in MagicSkills' shapes. */
public final class SkillTool {
    private final Catalog catalog;
    private final SkillCollection collection;
    private final ToolPolicy policy;

    /**
     * What a call gives.
     *
     * @param json {@code ok}, then {@code action} and {@code result}, or {@code error}
     * @param failure present if {@code ok} is false
     */
    public record Answer(Map<String, @Nullable Object> json, Optional<MyTeamException> failure) {}

    public SkillTool(Catalog catalog, SkillCollection collection, ToolPolicy policy) {
        this.catalog = catalog;
        this.collection = collection;
        this.policy = policy;
    }

    /** Returns the tool over the collection of this name, which must exist. */
    public static SkillTool over(Catalog catalog, String collection, ToolPolicy policy) {
        return new SkillTool(catalog, new SkillCollections(catalog).require(collection), policy);
    }

    /** Performs an action. A failure is part of the answer, so that the model can act on it. */
    public Answer call(String action, String argument) {
        try {
            Object result = switch (action.strip().toLowerCase(Locale.ROOT)) {
                case "listskill", "list", "list_metadata" -> list();
                case "readskill", "read", "read_file" -> read(argument);
                case "execskill", "exec", "run_command" -> new ToolExec(catalog, collection, policy).run(argument);
                default -> throw new MyTeamException("Unknown action: " + action);
            };
            return new Answer(Json.object("ok", true, "action", action, "result", result), Optional.empty());
        } catch (MyTeamException e) {
            String next = e.next().isPresent() ? "\nnext: " + e.next().get() : "";
            return new Answer(Json.object("ok", false, "error", e.getMessage() + next), Optional.of(e));
        }
    }

    /** Returns each member's {@code name}, {@code description} and {@code path}, sorted. A held one shows none of its text. */
    public List<Map<String, @Nullable Object>> list() {
        List<Member> members = new ArrayList<>(collection.members());
        Collections.sort(members);
        List<Map<String, @Nullable Object>> rows = new ArrayList<>();
        for (Member member : members) {
            Child listing = member.listing();
            String file = member.definitionFile().toString();
            rows.add(Json.object(
                    "name", listing.held() ? Printable.path(member.name()) : member.name(),
                    "description", listing.held() ? "(unverified)" : listing.description(),
                    "path", listing.held() ? Printable.line(file) : file));
        }
        return rows;
    }

    /** Returns the text of a member's definition, given its name or node path, or of a file. */
    public String read(String target) {
        return new ToolRead(catalog, collection, policy).text(target);
    }

    /** Returns the tool's definition, with a JSON Schema of its input. It offers only what the policy allows. */
    public Map<String, @Nullable Object> schema() {
        List<String> actions = new ArrayList<>(List.of("listskill", "readskill"));
        String description = Setting.DEFAULT_TOOL_DESCRIPTION;
        String argument = "For readskill, a skill's name or a file's path.";
        if (policy.runsCommands()) {
            actions.add("execskill");
            argument += " For execskill, a shell command.";
        } else {
            description = description.substring(0, description.indexOf("\n- execskill"));
        }
        Map<String, @Nullable Object> properties = Json.object(
                "action", Json.object("type", "string", "enum", actions),
                "arg", Json.object("type", "string", "description", argument));
        return Json.object(
                "name", "skill_tool",
                "description", collection.get(Setting.TOOL_DESCRIPTION).orElse(description),
                "parameters", Json.object("type", "object", "properties", properties, "required", List.of("action")));
    }
}
