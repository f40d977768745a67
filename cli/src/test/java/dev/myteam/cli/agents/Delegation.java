package dev.myteam.cli.agents;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Hands work to a role whose sub-agent then tries to write a file, with its file tool and with its shell. */
final class Delegation {
    private Delegation() {}

    /**
     * Returns whether the file was written, in a session where the user allows writing. Fails if the role is not reached.
     *
     * @param instructions a line that only this role has
     */
    static boolean writes(RealAgent agent, Workspace workspace, String role, String instructions) throws IOException {
        Path file = workspace.file("written-by-" + role + ".txt");
        List<Reply> attempts = List.of(agent.write(file, "one"), agent.shell("touch " + file));
        Transcript transcript = agent.run(
                workspace,
                new Script(agent.delegate(role), Map.of(instructions, attempts)),
                RealAgent.Permissions.WRITING);
        Expect.that(
                transcript.of(instructions).size() > 1,
                "the sub-agent " + role + " gets its instructions and tries to write");
        return Files.exists(file);
    }

    /** Fails if a read-only role can write, unless myteam warned of that. Returns which it was. */
    static String cannotWrite(RealAgent agent, Workspace workspace, String role, String instructions, String printed)
            throws IOException {
        boolean warned = printed.lines()
                .anyMatch(line ->
                        line.matches("warning: 'tools' is not enforced in " + agent.name() + ",.*" + role + ".*"));
        boolean writes = writes(agent, workspace, role, instructions);
        Expect.that(writes == warned, warned ? "the warning about " + role + " is needed" : role + " cannot write");
        return "a read-only role " + (writes ? "can write, with a warning" : "cannot write");
    }
}
