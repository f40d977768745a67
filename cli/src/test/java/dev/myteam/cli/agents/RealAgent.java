package dev.myteam.cli.agents;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.agents.sync.Agent;
import java.io.IOException;
import java.net.NetworkInterface;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One agent's program: how to start it against the scripted model, and the calls that its tools take. */
abstract class RealAgent {
    static final String KEY = "not-a-real-key";
    static final String PROMPT = "Please begin.";

    private static final int TIMEOUT_SECONDS = 300;

    private final Agent row;

    /** What the user has allowed. In either case the project is trusted. */
    enum Permissions {
        DEFAULT,
        /** Writing files, so that only a role's own limits can stop it. */
        WRITING
    }

    /** A program with its arguments, and the variables that it needs beside the workspace's. */
    record Start(List<String> command, Map<String, String> variables) {}

    RealAgent(Agent row) {
        this.row = row;
    }

    /** Returns the file that a glob names among the installed packages. */
    static Path installed(String glob) throws IOException {
        Path packages = Path.of(System.getProperty("agents.programs"), "node_modules");
        PathMatcher matcher = packages.getFileSystem().getPathMatcher("glob:" + glob);
        try (Stream<Path> found = Files.find(
                packages,
                glob.split("/", -1).length,
                (path, attributes) -> matcher.matches(packages.relativize(path)))) {
            return found.sorted().findFirst().orElseThrow(() -> new IOException(packages + " has no " + glob));
        }
    }

    final Agent row() {
        return row;
    }

    final String name() {
        return row.word();
    }

    final Transcript run(Workspace workspace, Script script) throws IOException {
        return run(workspace, script, Permissions.DEFAULT);
    }

    /** Runs one session to its end, and appends its transcript to the agent's log. */
    final Transcript run(Workspace workspace, Script script, Permissions permissions) throws IOException {
        Expect.that(
                NetworkInterface.networkInterfaces()
                        .allMatch(network -> network.getName().equals("lo")),
                "this runs in a network namespace with only loopback; start it with cli/agents");
        try (ScriptedModel model = new ScriptedModel(script)) {
            Start start = prepare(workspace, model.address(), permissions);
            ProcessBuilder process = workspace.process(Stream.concat(
                            Stream.of("timeout", "--kill-after=5", String.valueOf(TIMEOUT_SECONDS)),
                            start.command().stream())
                    .toList());
            process.environment().putAll(start.variables());
            Outcome outcome = Sandbox.finish(process, "");
            Transcript transcript = new Transcript(model.requests(), outcome.stdout() + outcome.stderr());
            Files.createDirectories(log().getParent());
            Files.writeString(
                    log(),
                    "\n######## session\n" + transcript.log(),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND);
            return transcript;
        }
    }

    final Path log() {
        return Path.of(System.getProperty("agents.logs"), name() + ".log");
    }

    /** Writes the user's own settings, which trust the project and turn off whatever would reach for the network. */
    abstract Start prepare(Workspace workspace, String model, Permissions permissions) throws IOException;

    abstract Reply loadSkill(String name);

    abstract Reply read(Path file);

    /** Searches the text of the files in a folder. */
    abstract Reply search(String word, Path folder);

    abstract Reply write(Path file, String text);

    abstract Reply shell(String command);

    /** Returns the calls that start a sub-agent and wait for it. */
    abstract List<Reply> delegate(String role);

    /** Calls a tool of the MCP server called myteam. */
    abstract Reply mcp(String tool, Map<String, String> arguments);

    /** Returns the project's file that names its MCP servers. */
    abstract String mcpFile();

    /** Returns whether {@code --allow} lets it load through the MCP server, rather than through its shell. */
    boolean loadsOverMcp() {
        return false;
    }
}
