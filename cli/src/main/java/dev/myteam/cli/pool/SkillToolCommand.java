package dev.myteam.cli.pool;

import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.cli.console.UsageException;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.pool.StoredCollections;
import dev.myteam.internal.pool.collection.SkillTool;
import dev.myteam.internal.pool.collection.ToolPolicy;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "skill-tool",
        description = "List, read and run a collection's skills as one JSON tool, for function-calling frameworks.",
        footer = "myteam skill-tool readskill --arg pdf --name office")
public final class SkillToolCommand implements Subcommand {
    @Parameters(paramLabel = "ACTION", arity = "0..1", description = "listskill, readskill or execskill.")
    private @Nullable String action;

    @Option(names = "--arg", paramLabel = "A", description = "A skill's name or a file to read, or a command to run.")
    private String argument = "";

    @Option(names = "--name", paramLabel = "C", description = "The collection. Default: the whole pool.")
    private String collection = StoredCollections.POOL;

    @Option(names = "--schema", description = "Print the tool's definition instead.")
    private boolean schema;

    @Option(names = "--allow-exec", description = "Let execskill run commands.")
    private boolean allowExec;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "Stop a command after this long. Default: 60.")
    private int timeout = 60;

    @Option(names = "--json", description = "Changes nothing: the output is always JSON.")
    @SuppressWarnings("unused") // Accepted, as by every command that reports.
    private boolean json;

    @Override
    public int run(Invocation call) {
        if (timeout < 1) {
            throw new UsageException("--timeout is " + timeout + "; give 1 second or more", "myteam skill-tool --help");
        }
        ToolPolicy policy = allowExec ? ToolPolicy.running(Duration.ofSeconds(timeout)) : ToolPolicy.READ_ONLY;
        if (schema) {
            SkillTool tool = SkillTool.over(call.team().catalog(), collection, policy);
            call.console().println(Json.indented(tool.schema()));
            return ExitCode.DONE;
        } else if (action == null) {
            throw new UsageException("name an action, or pass --schema", "myteam skill-tool listskill");
        }
        return new SkillToolCall(action, argument, collection, policy).run(call);
    }
}
