package dev.myteam.cli.mcp;

import dev.myteam.internal.agents.stored.StoredSkill;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.trust.Digests;
import dev.myteam.model.Child;
import dev.myteam.model.HeldException;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Skills' stored files as resources, and the skills extension, which lists the same files with their digests. */
final class Resources {
    // What every host of the extension must accept for one skill.
    private static final int MAX_FILES = 512;
    private static final int MAX_SKILL_BYTES = 16 << 20;
    // A larger file may not fit in a message once it is in base64.
    private static final int MAX_FILE_BYTES = 5 << 20;

    private static final int PAGE_CHARACTERS = 256 << 10;

    private final Team team;
    private final Scope scope;

    Resources(Team team, Scope scope) {
        this.team = team;
        this.scope = scope;
    }

    /** Lists each skill's definition. Its other files are read by the addresses that its links lead to. */
    Map<String, @Nullable Object> list(RpcRequest request) {
        return page(request, "resources", Resources::resource);
    }

    Map<String, @Nullable Object> templates() {
        Map<String, @Nullable Object> template = Json.object("uriTemplate", SkillUri.SCHEME + "{+path}/{+file}");
        template.put("name", "skill-file");
        template.put("description", "A skill's file, by the skill's path and the file's path inside it.");
        return Json.object("resourceTemplates", List.of(template));
    }

    Map<String, @Nullable Object> read(RpcRequest request) {
        String uri = request.text("uri");
        byte[] bytes = SkillUri.parse(uri)
                .filter(scope.served())
                .flatMap(file -> StoredSkill.read(team.catalog(), file))
                .orElseThrow(() -> new MyTeamException(
                        Printable.path(uri) + " is not a skill's file; call `get_skill`, which lists them"));
        return Json.object("contents", List.of(McpContent.resource(uri, bytes)));
    }

    Map<String, @Nullable Object> listSkills(RpcRequest request) {
        return page(request, "skills", Resources::entry);
    }

    Map<String, @Nullable Object> getSkill(RpcRequest request) {
        String uri = request.text("uri");
        return Json.object(
                "skill",
                SkillUri.parse(uri)
                        .filter(file -> file.name().equals(StoredSkill.DEFINITION))
                        .map(NodePath::parent)
                        .filter(scope.served())
                        .flatMap(path -> StoredSkill.at(team.catalog(), path))
                        .flatMap(Resources::entry)
                        .orElseThrow(() -> new MyTeamException(Printable.path(uri)
                                + " is not a skill that meets the Agent Skills specification; call `get_skill`,"
                                + " which loads any skill")));
    }

    /** A cursor is the address of the skill that its page starts with, so that edits between pages lose no other. */
    private Map<String, @Nullable Object> page(
            RpcRequest request, String key, Function<StoredSkill, Optional<Map<String, @Nullable Object>>> describe) {
        NodePath first = request.params().get("cursor") == null
                ? NodePath.ROOT
                : SkillUri.parse(request.text("cursor"))
                        .orElseThrow(() -> new MyTeamException("that is not a cursor of this list; start with none"))
                        .parent();
        Catalog catalog = team.catalog();
        Predicate<NodePath> served = scope.served();
        List<Object> items = new ArrayList<>();
        int characters = 0;
        for (StoredSkill skill : StoredSkill.all(catalog).tailMap(first).values()) {
            try {
                Optional<Map<String, @Nullable Object>> item =
                        served.test(skill.path()) ? describe.apply(skill) : Optional.empty();
                if (item.isPresent() && characters > PAGE_CHARACTERS) {
                    return Json.object(key, items, "nextCursor", uri(skill));
                }
                item.ifPresent(items::add);
                characters += Json.compact(item).length();
            } catch (HeldException held) {
                // A held skill is left out of the list until it is approved.
            } catch (MyTeamException unreadable) {
                catalog.warn(unreadable.getMessage());
            }
        }
        return Json.object(key, items);
    }

    private static Optional<Map<String, @Nullable Object>> resource(StoredSkill skill) {
        Child listing = skill.listing();
        if (listing.held() || skill.isGenerated()) {
            return Optional.empty();
        }
        Map<String, @Nullable Object> resource = Json.object("uri", uri(skill), "mimeType", "text/markdown");
        resource.put("name", listing.name().isEmpty() ? skill.path().name() : listing.name());
        resource.put("description", listing.description());
        return Optional.of(resource);
    }

    private static Optional<Map<String, @Nullable Object>> entry(StoredSkill skill) {
        Optional<Map<String, @Nullable Object>> frontmatter = skill.frontmatter();
        if (frontmatter.isEmpty() || skill.isGenerated()) {
            return Optional.empty();
        }
        return skill.manifest(MAX_FILES)
                .filter(Resources::fits)
                .map(files -> files.stream().map(file -> describe(skill, file)).toList())
                .map(files -> Json.object("uri", uri(skill), "frontmatter", frontmatter.get(), "resources", files));
    }

    private static boolean fits(List<StoredSkill.Entry> files) {
        return files.stream().allMatch(file -> file.size() <= MAX_FILE_BYTES)
                && files.stream().mapToLong(StoredSkill.Entry::size).sum() <= MAX_SKILL_BYTES;
    }

    private static Map<String, @Nullable Object> describe(StoredSkill skill, StoredSkill.Entry file) {
        String uri = SkillUri.of(skill.path(), file.path());
        return Json.object("uri", uri, "digest", Digests.PREFIX + file.digest(), "size", file.size());
    }

    private static String uri(StoredSkill skill) {
        return SkillUri.of(skill.path(), StoredSkill.DEFINITION);
    }
}
