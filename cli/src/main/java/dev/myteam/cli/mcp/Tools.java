package dev.myteam.cli.mcp;

import dev.myteam.MyTeam;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.model.Child;
import dev.myteam.model.Kind;
import dev.myteam.model.Match;
import dev.myteam.model.MyTeamException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The four tools. A bad argument or a failed load is a result, so that the model sees it and can try again. */
final class Tools {
    private static final int MAX_MATCHES = 10;

    private final MyTeam team;
    private final Scope scope;
    private final List<Offer> tools = List.of(
            new Offer(
                    "get_role",
                    "Load a role: its instructions, and the roles and skills below it. Start with no path.",
                    List.of(new Argument("path", "The role's path as listed. Omit for the root role.", false)),
                    values -> load(Kind.ROLE, values.get(0))),
            new Offer(
                    "get_skill",
                    "Load a skill: its instructions, the skills below it and the names of its files.",
                    List.of(new Argument("path", "The skill's path as listed, such as python/testing.", true)),
                    values -> load(Kind.SKILL, values.get(0))),
            new Offer(
                    "search",
                    "Find roles and skills by keywords, best first.",
                    List.of(new Argument("query", "A few words about the task.", true)),
                    values -> search(values.get(0))),
            new Offer(
                    "read_file",
                    "Read one of a role's or a skill's own files.",
                    List.of(
                            new Argument("path", "The role's or skill's path. Empty for the root role.", true),
                            new Argument("file", "Relative to its folder, such as references/api.md.", true)),
                    values -> readFile(values.get(0), values.get(1))));

    private record Argument(String name, String description, boolean required) {}

    /** The action is given the arguments' values in order, with the empty string for one that was left out. */
    private record Offer(
            String name,
            String description,
            List<Argument> arguments,
            Function<List<String>, Map<String, @Nullable Object>> action) {

        Map<String, @Nullable Object> json() {
            Map<String, @Nullable Object> properties = Json.object();
            List<String> required = new ArrayList<>();
            for (Argument argument : arguments) {
                properties.put(argument.name(), Json.object("type", "string", "description", argument.description()));
                if (argument.required()) {
                    required.add(argument.name());
                }
            }
            Map<String, @Nullable Object> json = Json.object("name", name, "description", description);
            json.put("inputSchema", Json.object("type", "object", "properties", properties, "required", required));
            json.put("annotations", Json.object("readOnlyHint", true, "openWorldHint", false));
            return json;
        }

        /** A misspelt argument is refused, since {@code get_role} would otherwise answer with the wrong role. */
        List<String> values(Map<?, ?> given) {
            List<String> names = arguments.stream().map(Argument::name).toList();
            for (Object key : given.keySet()) {
                if (!names.contains(key)) {
                    throw new MyTeamException(name + " has no argument '" + Printable.path(key.toString())
                            + "'; call it with " + String.join(" and ", names));
                }
            }
            List<String> values = new ArrayList<>();
            for (Argument argument : arguments) {
                Object value = given.get(argument.name());
                if (value == null ? argument.required() : !(value instanceof String)) {
                    throw new MyTeamException(
                            name + " needs " + argument.name() + ", a string. " + argument.description());
                }
                values.add(Objects.toString(value, ""));
            }
            return values;
        }
    }

    Tools(MyTeam team, Scope scope) {
        this.team = team;
        this.scope = scope;
    }

    Map<String, @Nullable Object> list() {
        return Json.object("tools", tools.stream().map(Offer::json).toList());
    }

    Map<String, @Nullable Object> call(RpcRequest request) {
        Offer tool = named(request);
        try {
            return Json.object("content", List.of(tool.action().apply(tool.values(request.object("arguments")))));
        } catch (MyTeamException failure) {
            return Json.object("content", List.of(McpContent.text(Advice.on(failure))), "isError", true);
        }
    }

    private Offer named(RpcRequest request) {
        String name = request.text("name");
        for (Offer tool : tools) {
            if (tool.name().equals(name)) {
                return tool;
            }
        }
        throw request.error(
                RpcError.INVALID_PARAMS,
                "there is no tool " + Printable.path(name) + "; the tools are "
                        + tools.stream().map(Offer::name).collect(Collectors.joining(", ")));
    }

    private Map<String, @Nullable Object> load(Kind kind, String path) {
        if (kind == Kind.ROLE && Catalog.parse(path).isRoot()) {
            Optional<List<Child>> members = scope.members();
            if (members.isPresent()) {
                return listing(
                        members.get().stream()
                                .map(member -> new Match(Kind.SKILL, member))
                                .toList(),
                        "This collection has no skills.");
            }
        }
        scope.require(path);
        return McpContent.text(team.text(kind, path));
    }

    private Map<String, @Nullable Object> search(String query) {
        return listing(
                scope.search(query, MAX_MATCHES),
                "Nothing matches. Call `search` with other words, or `get_role` with no path.");
    }

    private Map<String, @Nullable Object> readFile(String path, String file) {
        scope.require(path);
        return McpContent.file(SkillUri.of(Catalog.parse(path), file), team.readFile(path, file));
    }

    private static Map<String, @Nullable Object> listing(List<Match> matches, String ifNone) {
        StringBuilder text = new StringBuilder(matches.isEmpty() ? ifNone : "Load what fits your task:\n");
        for (Match match : matches) {
            Child node = match.node();
            String path = node.path().toString();
            String about = node.held() ? "(unverified)" : node.description().strip();
            text.append("- ")
                    .append(Advice.load(match.kind().word(), node.held() ? Printable.path(path) : Printable.line(path)))
                    .append(about.isEmpty() ? "" : ": " + about.replace('\n', ' '))
                    .append('\n');
        }
        return McpContent.text(text.toString());
    }
}
