package dev.myteam.cli.agents;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.IntStream;

/** What an agent gets of a project's own nodes, after {@code init --agent} and {@code sync}. */
final class SyncChecks {
    private static final List<String> LONG_TEXT = IntStream.rangeClosed(1, 600)
            .mapToObj(line -> "Step %03d: warm the pot, weigh the leaves, and note the time it takes.".formatted(line))
            .toList();

    private SyncChecks() {}

    /** A skill arrives whole in the second request, in a clone without myteam, and a long one as fully as a native one. */
    static String skills(RealAgent agent, Workspace workspace) throws IOException {
        workspace.define(".myteam/tea/SKILL.md", "Brews tea", "", "TEA-FIRST\n\nTEA-LAST");
        workspace.define(".myteam/linked/SKILL.md", "Is long", "", longText("linked") + "\nSee references/more.md.");
        workspace.write(".myteam/linked/references/more.md", "LINKED-REFERENCE\n");
        // Its child makes this one a copy.
        workspace.define(
                ".myteam/copied/SKILL.md", "Is long too", "", longText("copied") + "\nSee references/more.md.");
        workspace.write(".myteam/copied/references/more.md", "COPIED-REFERENCE\n");
        workspace.define(".myteam/copied/child/SKILL.md", "Is nested", "", "CHILD-TEXT");
        start(agent, workspace);
        String folder = agent.row().skills().orElseThrow().inProject();
        workspace.define(
                folder + "/native/SKILL.md", "Is made by hand", "", longText("native") + "\nSee references/more.md.");

        try (Workspace clone = Workspace.cloneOf(workspace.project())) {
            Transcript transcript = agent.run(
                    clone,
                    Script.of(
                            agent.loadSkill("tea"),
                            agent.loadSkill("native"),
                            agent.loadSkill("linked"),
                            agent.loadSkill("copied"),
                            agent.read(clone.file(folder + "/linked/references/more.md")),
                            agent.read(clone.file(folder + "/copied/references/more.md")),
                            agent.read(clone.file(".myteam/copied/child/SKILL.md"))));
            Expect.arrives(transcript.request(1), "Brews tea");
            Expect.arrives(transcript.request(2), "TEA-FIRST\n\nTEA-LAST");
            long byHand = lines(transcript.request(3), "native");
            long linked = lines(transcript.request(4), "linked");
            long copied = lines(transcript.request(5), "copied");
            String figures = "of 600 lines, " + linked + " arrive by a link, " + copied + " by a copy and " + byHand
                    + " by hand";
            // Where an agent cuts a text at some length, the list of children takes the room of a few lines.
            Expect.that(
                    byHand > 0 && linked >= byHand - 1 && copied >= (byHand == 600 ? 600 : byHand - 5),
                    "all arrive as fully; " + figures);
            Expect.arrives(transcript.request(8), "LINKED-REFERENCE", "COPIED-REFERENCE", "CHILD-TEXT");
            return figures;
        }
    }

    /** A manual-only skill is hidden or warned of, and a role that may only read cannot write. */
    static String limits(RealAgent agent, Workspace workspace) throws IOException {
        workspace.define(".myteam/tea/SKILL.md", "Brews tea", "", "Brew.");
        workspace.define(".myteam/deploy/SKILL.md", "MANUAL-BY-HEADER", "disable-model-invocation: true\n", "Deploy.");
        workspace.define(".myteam/release/SKILL.md", "MANUAL-BY-POLICY", "", "Release.");
        workspace.write(".myteam/release/agents/openai.yaml", "policy:\n  allow_implicit_invocation: false\n");
        workspace.define(".myteam/reader/role.md", "Reads", "tools: Read, Grep, Glob\n", "READER-TEXT");
        workspace.define(".myteam/writer/role.md", "Writes", "", "WRITER-TEXT");
        String printed = start(agent, workspace);

        Transcript transcript = agent.run(workspace, Script.of());
        Expect.arrives(transcript.request(1), "Brews tea");
        boolean warned = printed.matches("(?s).*warning: [^\n]*'disable-model-invocation'[^\n]*deploy, release.*");
        if (warned) {
            Expect.arrives(transcript.request(1), "MANUAL-BY-HEADER", "MANUAL-BY-POLICY");
        } else {
            Expect.neverArrives(transcript, "MANUAL-BY-HEADER", "MANUAL-BY-POLICY");
        }
        Expect.that(Delegation.writes(agent, workspace, "writer", "WRITER-TEXT"), "a role with no limit can write");
        return "manual-only skills are " + (warned ? "listed, with a warning; " : "hidden; ")
                + Delegation.cannotWrite(agent, workspace, "reader", "READER-TEXT", printed);
    }

    /** The root instructions arrive beside the user's own, a second sync changes nothing, and a removal undoes it all. */
    static String instructions(RealAgent agent, Workspace workspace) throws IOException {
        workspace.write("CLAUDE.md", "# Notes\r\n\r\nOWN-CLAUDE");
        workspace.write("GEMINI.md", "OWN-GEMINI\n");
        workspace.write(".claude/settings.json", "{\n\t\"permissions\": {\"allow\": [\"Bash(ls *)\"]}\n}\n");
        workspace.write(".gemini/settings.json", "{\n  // Ours.\n  \"ui\": {\"hideBanner\": true}\n}");
        workspace.define(".myteam/tea/SKILL.md", "Brews tea", "", "Brew.");
        workspace.define(".myteam/cook/role.md", "Cooks", "", "Cook.");
        SortedMap<String, String> before = workspace.snapshot();
        workspace.myteam("init", "--agent", agent.name(), "--allow");
        workspace.myteam("sync");
        SortedMap<String, String> synced = workspace.snapshot();
        for (String file : List.of("CLAUDE.md", "GEMINI.md")) {
            Expect.that(synced.get(file).startsWith(before.get(file)), file + " keeps its bytes");
        }
        try (Workspace clone = Workspace.cloneOf(workspace.project())) {
            Expect.arrives(agent.run(clone, Script.of()).request(1), "run `myteam get role ROLE`");
        }

        workspace.myteam("sync");
        assertThat(workspace.snapshot()).as("after a second sync").isEqualTo(synced);
        workspace.myteam("sync", "--remove");
        SortedMap<String, String> removed = workspace.snapshot();
        removed.keySet()
                .removeAll(List.of("AGENTS.md", ".myteam/role.md", ".myteam/load.py", ".myteam/.myteam-version"));
        assertThat(removed)
                .as("after sync --remove, but for the team that init made")
                .isEqualTo(before);
        return "AGENTS.md arrives; a second sync changes no byte; --remove restores every file";
    }

    /** Returns what {@code sync} printed. Gemini CLI asks before it loads any skill, so it alone gets {@code --allow}. */
    private static String start(RealAgent agent, Workspace workspace) throws IOException {
        workspace.myteam("init", "--agent", agent.name());
        return agent instanceof GeminiCli ? workspace.myteam("sync", "--allow") : workspace.myteam("sync");
    }

    private static String longText(String skill) {
        return String.join("\n", LONG_TEXT).replace("Step", skill);
    }

    private static long lines(String request, String skill) {
        return longText(skill).lines().filter(request::contains).count();
    }
}
