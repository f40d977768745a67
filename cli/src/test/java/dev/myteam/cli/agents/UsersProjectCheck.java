package dev.myteam.cli.agents;

import dev.myteam.internal.agents.dialect.HeaderFields;
import dev.myteam.internal.agents.sync.Place;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.yaml.YamlValue.Mapping;
import dev.myteam.internal.nodes.definition.Definition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Checks what was delivered in somebody's project, in a clone without myteam. */
final class UsersProjectCheck {
    private static final int SAMPLE = 8;

    private UsersProjectCheck() {}

    static String run(RealAgent agent, Path project) throws IOException {
        try (Workspace clone = Workspace.cloneOf(project)) {
            return skills(agent, clone) + "; " + roles(agent, clone);
        }
    }

    /** Every skill that the model may start is listed, and those of an even sample arrive from first line to last. */
    private static String skills(RealAgent agent, Workspace clone) throws IOException {
        Path own = clone.file(agent.row().skills().orElseThrow().inProject());
        Path folder = Files.isDirectory(own) || !agent.row().readsShared() ? own : clone.file(Place.SHARED.inProject());
        Map<String, Definition> skills = definitions(folder, "", "SKILL.md");
        skills.values().removeIf(skill -> header(skill).isTrue("disable-model-invocation"));
        List<String> names = List.copyOf(skills.keySet());
        int count = Math.min(SAMPLE, names.size());
        List<String> sample = IntStream.range(0, count)
                .mapToObj(i -> names.get(i * names.size() / count))
                .toList();
        Transcript transcript =
                agent.run(clone, Script.of(sample.stream().map(agent::loadSkill).toList()));
        Expect.arrives(transcript.request(1), names.toArray(String[]::new));
        for (int i = 0; i < count; i++) {
            List<String> lines = plainLines(skills.get(sample.get(i)));
            if (!lines.isEmpty()) {
                Expect.arrives(transcript.request(i + 2), lines.get(0), lines.get(lines.size() - 1));
            }
        }
        return names.size() + " skills are listed, and " + count + " of " + count + " load";
    }

    /** One role is delegated to: one that may only read, if there is any. Claude Code's files say which those are. */
    private static String roles(RealAgent agent, Workspace clone) throws IOException {
        Map<String, Definition> roles = definitions(clone.file(".claude/agents"), ".md", "");
        roles.values().removeIf(role -> plainLines(role).isEmpty());
        Optional<String> reader = roles.keySet().stream()
                .filter(name ->
                        header(roles.get(name)).text("tools").matches("((Read|Grep|Glob|WebFetch|WebSearch)(, |$))+"))
                .findFirst();
        Optional<String> chosen = reader.or(() -> roles.keySet().stream().findFirst());
        if (chosen.isEmpty()) {
            return "it has no roles";
        }
        List<String> lines = plainLines(roles.get(chosen.get()));
        boolean writes = Delegation.writes(agent, clone, chosen.get(), lines.get(lines.size() - 1));
        Expect.that(reader.isEmpty() || !writes || agent instanceof Codex, chosen.get() + " cannot write");
        String limit = writes ? ", and can write, which Codex has no way to prevent" : ", and cannot write";
        return chosen.get() + ", of " + roles.size() + " roles, is delegated to" + (reader.isPresent() ? limit : "");
    }

    private static Map<String, Definition> definitions(Path folder, String suffix, String file) throws IOException {
        Map<String, Definition> definitions = new TreeMap<>();
        for (String name : Files.isDirectory(folder) ? Folders.names(folder) : List.<String>of()) {
            Path path = folder.resolve(name).resolve(file);
            if (name.endsWith(suffix) && Files.isRegularFile(path)) {
                definitions.put(
                        name.substring(0, name.length() - suffix.length()),
                        Definition.read(Files.readAllBytes(path), name));
            }
        }
        return definitions;
    }

    private static HeaderFields header(Definition definition) {
        return new HeaderFields(definition.header().map(Mapping::fields).orElse(List.of()));
    }

    /** Returns the lines that are long enough to be told from others, and that no agent would fill in or escape. */
    private static List<String> plainLines(Definition definition) {
        return definition
                .instructions()
                .lines()
                .map(String::strip)
                .filter(line -> line.matches("[^$!<>&]{40,}"))
                .toList();
    }
}
