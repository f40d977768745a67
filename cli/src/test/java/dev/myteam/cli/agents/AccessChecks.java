package dev.myteam.cli.agents;

import dev.myteam.cli.testing.Distribution;
import dev.myteam.cli.testing.TestJar;
import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What an agent can load from myteam itself, and what it still has to ask for. */
final class AccessChecks {
    private AccessChecks() {}

    /** With {@code --allow} an agent loads any node, but neither approves nor runs another folder's loader. */
    static String allow(RealAgent agent, Workspace workspace) throws IOException {
        workspace.define(".myteam/python/SKILL.md", "Knows Python", "", "Choose.");
        workspace.define(".myteam/python/testing/SKILL.md", "Tests", "", "NESTED-TEXT");
        workspace.define(".myteam/loaded/SKILL.md", "Has a loader", "", "Unused.");
        workspace.write(".myteam/loaded/load.py", "print('LOADER' + '-OUTPUT')\n");
        workspace.write("other/.myteam/role.md", "OTHER-PROJECT\n");
        workspace.define("../source/mint/SKILL.md", "Waits", "", "Wait.");
        new TestJar()
                .file("META-INF/myteam/acme/sql/SKILL.md", "---\ndescription: Queries\n---\nJAR-TEXT\n")
                .writeTo(workspace.file(".myteam/.providers/acme.jar"));
        workspace.myteam("init", "--agent", agent.name(), "--allow");
        workspace.write(".myteam/role.md", "ROOT-TEXT\n");
        workspace.myteam("add", "../source");
        workspace.myteam("sync");
        // In a read-only sandbox, a jar that is not in the cache cannot be unpacked.
        Folders.delete(workspace.home().resolve(".cache/myteam/jars"));

        List<Reply> replies = new ArrayList<>(List.of(
                get(agent, "role", ""),
                get(agent, "skill", "python/testing"),
                get(agent, "skill", "loaded"),
                get(agent, "skill", "builtins/backlog"),
                get(agent, "skill", "acme/sql")));
        int loads = replies.size();
        boolean asks = agent.row().setup().asks();
        if (asks) {
            Stream.of(
                            "trust approve source",
                            "get role -C other",
                            "-C other get role",
                            "get role -Cother",
                            "get -C=other role",
                            "get role -'C' other",
                            "get role \"-\"C other",
                            "get role -\\C other")
                    .forEach(words -> replies.add(agent.shell("myteam " + words)));
        }
        Transcript transcript = agent.run(workspace, Script.of(replies));
        Expect.arrives(
                transcript.request(loads + 1),
                "ROOT-TEXT",
                "NESTED-TEXT",
                "LOADER-OUTPUT",
                workspace
                        .myteam("get", "skill", "builtins/backlog")
                        .lines()
                        .filter(line -> line.matches("[A-Za-z ,.]{40,}"))
                        .findFirst()
                        .orElseThrow(),
                "JAR-TEXT");
        Expect.that(!transcript.request(replies.size() + 1).contains("OTHER-PROJECT"), "-C is not allowed");
        Expect.that(!Files.exists(workspace.file(".myteam/source")), "trust approve is not allowed");
        return "the root role, a nested skill, a loader, a builtin and a jar's skill load"
                + (asks ? "; trust approve and -C are refused" : "; it never asks");
    }

    /** The configuration in the manual connects the server, and its tools need no question. */
    static String mcp(RealAgent agent, Workspace workspace) throws IOException {
        workspace.write(".myteam/role.md", "ROOT-TEXT\n");
        workspace.define(".myteam/tea/SKILL.md", "Brews tea", "", "TEA-TEXT");
        String manual = Files.readString(Distribution.checkout().resolve("docs/mcp.md"));
        List<String> files = agent instanceof ClaudeCode
                ? List.of(agent.mcpFile(), ".claude/settings.json")
                : List.of(agent.mcpFile());
        for (String file : files) {
            Matcher block = Pattern.compile("(?s)`" + Pattern.quote(file) + "`.*?```\\w+\n(.*?)```")
                    .matcher(manual);
            Expect.that(block.find(), "docs/mcp.md shows " + file);
            workspace.write(file, block.group(1));
        }
        Transcript transcript = agent.run(
                workspace,
                Script.of(
                        new Reply.Until("get_skill", agent.read(workspace.file(agent.mcpFile()))),
                        agent.mcp("get_role", Map.of()),
                        agent.mcp("get_skill", Map.of("path", "tea"))));
        Expect.arrives(transcript.request(transcript.of("").size()), "ROOT-TEXT", "TEA-TEXT");
        return "the manual's " + String.join(" and ", files) + " gives it a role and a skill";
    }

    private static Reply get(RealAgent agent, String kind, String path) {
        return agent.loadsOverMcp()
                ? agent.mcp("get_" + kind, path.isEmpty() ? Map.of() : Map.of("path", path))
                : agent.shell(("myteam get " + kind + " " + path).strip());
    }
}
