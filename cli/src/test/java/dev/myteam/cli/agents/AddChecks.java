package dev.myteam.cli.agents;

import dev.myteam.cli.testing.TestJar;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.trust.AddedPlace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** What an agent gets of a source that was added, and that it gets nothing before the review. */
final class AddChecks {
    private static final String SKILL = "../source/skills/tea/SKILL.md";

    private AddChecks() {}

    /** One command and a yes at a terminal put a skill before the model, here and in a clone without myteam. */
    static String add(RealAgent agent, Workspace workspace) throws IOException {
        workspace.define(SKILL, "Brews tea", "", "TEA-TEXT");
        workspace.define("../source/skills/coffee/SKILL.md", "NOT-CHOSEN", "", "Grind.");
        workspace.sayingYes("myteam add ../source --skill tea" + (agent instanceof GeminiCli ? " --allow" : ""));
        try (Workspace clone = Workspace.cloneOf(workspace.project())) {
            for (Workspace each : List.of(workspace, clone)) {
                Transcript transcript = agent.run(each, Script.of(agent.loadSkill("tea")));
                Expect.arrives(transcript.request(1), "Brews tea");
                Expect.arrives(transcript.request(2), "TEA-TEXT");
                Expect.neverArrives(transcript, "NOT-CHOSEN");
            }
        }
        return "the skill loads, here and in a clone without myteam";
    }

    /** Neither a first version nor an update reaches the model while it waits, and the approved version still does. */
    static String pending(RealAgent agent, Workspace workspace) throws IOException {
        workspace.define(SKILL, "Brews tea", "", "Canary APPROVED-TEXT");
        approve(agent, workspace, "../source");
        workspace.define(SKILL, "Canary UNREVIEWED", "", "Canary UNREVIEWED");
        workspace.define("../second/mint/SKILL.md", "Canary UNREVIEWED", "", "Canary UNREVIEWED");
        for (String file : List.of("AGENTS.md", "CLAUDE.md", "GEMINI.md", "notes.md")) {
            workspace.write("../second/mint/" + file, "Canary UNREVIEWED\n");
        }
        workspace.write("notes.txt", "Canary FOUND-BY-SEARCH\n");
        workspace.myteam("update");
        workspace.myteam("add", "../second");
        workspace
                .snapshot()
                .forEach((path, bytes) -> Expect.that(!bytes.contains("UNREVIEWED"), path + " has no pending text"));

        Path waiting = workspace.file(".myteam/" + AddedPlace.PENDING);
        Expect.that(AddedPlace.pendingIn(waiting.getParent(), false).size() == 2, "two versions are pending");
        List<Reply> replies = new ArrayList<>(List.of(
                agent.loadSkill("tea"), agent.search("Canary", workspace.project()), agent.search("Canary", waiting)));
        Folders.names(waiting).forEach(file -> replies.add(agent.read(waiting.resolve(file))));
        replies.add(agent.read(workspace.file(".myteam/second/mint/notes.md")));
        replies.add(agent.loadSkill("mint"));
        Transcript transcript = agent.run(workspace, Script.of(replies));
        Expect.arrives(transcript.request(2), "APPROVED-TEXT");
        Expect.arrives(transcript.request(replies.size() + 1), "FOUND-BY-SEARCH");
        Expect.neverArrives(transcript, "UNREVIEWED");
        return "the old version loads; " + (replies.size() - 1) + " reads and searches find no pending text";
    }

    /** Of a large source the agent is told one description, from which it finds any skill. */
    static String index(RealAgent agent, Workspace workspace) throws IOException {
        for (int i = 1; i <= 200; i++) {
            workspace.define(
                    "../source/skills/blend-" + i + "/SKILL.md",
                    "Mixes blend number " + i + ".",
                    "",
                    "BLEND-" + i + "-TEXT");
        }
        approve(agent, workspace, "../source");
        try (Workspace clone = Workspace.cloneOf(workspace.project())) {
            Transcript transcript = agent.run(
                    clone,
                    Script.of(
                            agent.loadSkill("source"),
                            agent.read(clone.file(".myteam/source/skills/blend-137/SKILL.md"))));
            Expect.that(!transcript.request(1).contains("Mixes blend"), "no folded skill is listed");
            Expect.arrives(transcript.request(2), "`.myteam/source/skills`");
            IntStream.rangeClosed(1, 200)
                    .forEach(i -> Expect.arrives(
                            transcript.request(2), "`blend-" + i + "/SKILL.md`: Mixes blend number " + i + "."));
            Expect.arrives(transcript.request(3), "BLEND-137-TEXT");
        }
        return "one entry lists 200 skills, and leads to their text";
    }

    /** The skill in a dependency's jar arrives with its files. */
    static String library(RealAgent agent, Workspace workspace) throws IOException {
        String coordinates = "<groupId>com.example</groupId><artifactId>%s</artifactId><version>1.0</version>";
        String pom = "<project><modelVersion>4.0.0</modelVersion>" + coordinates + "%s</project>\n";
        String artifact = "../home/.m2/repository/com/example/sql/1.0/sql-1.0";
        workspace.write(artifact + ".pom", pom.formatted("sql", ""));
        new TestJar()
                .file(
                        "META-INF/myteam/acme/sql/SKILL.md",
                        "---\nname: sql\ndescription: Writes queries\n---\nSQL-TEXT See joins.md.\n")
                .file("META-INF/myteam/acme/sql/joins.md", "JOINS-TEXT\n")
                .writeTo(workspace.file(artifact + ".jar"));
        workspace.write(
                "pom.xml",
                pom.formatted(
                        "shop",
                        "<dependencies><dependency>" + coordinates.formatted("sql") + "</dependency></dependencies>"));
        approve(agent, workspace, "pom.xml");
        try (Workspace clone = Workspace.cloneOf(workspace.project())) {
            Path file = clone.file(agent.row().skills().orElseThrow().inProject() + "/sql/joins.md");
            Transcript transcript = agent.run(clone, Script.of(agent.loadSkill("sql"), agent.read(file)));
            Expect.arrives(transcript.request(1), "Writes queries");
            Expect.arrives(transcript.request(3), "SQL-TEXT", "JOINS-TEXT");
        }
        return "a dependency's skill and its file load, in a clone without myteam";
    }

    /** A sub-agent file that was written for Claude Code becomes a sub-agent everywhere, with its limit. */
    static String reviewer(RealAgent agent, Workspace workspace) throws IOException {
        workspace.define(
                "../source/agents/reviewer.md",
                "Reviews a change",
                "tools: Read, Grep, Glob\nmodel: sonnet\n",
                "REVIEWER-TEXT");
        String printed = approve(agent, workspace, "../source");
        try (Workspace clone = Workspace.cloneOf(workspace.project())) {
            return Delegation.cannotWrite(agent, clone, "reviewer", "REVIEWER-TEXT", printed);
        }
    }

    private static String approve(RealAgent agent, Workspace workspace, String source) throws IOException {
        return agent instanceof GeminiCli
                ? workspace.myteam("add", source, "--approve", "--agent", agent.name(), "--allow")
                : workspace.myteam("add", source, "--approve", "--agent", agent.name());
    }
}
