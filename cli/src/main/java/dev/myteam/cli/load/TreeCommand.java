package dev.myteam.cli.load;

import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.Hierarchy;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "tree",
        description = "Show every role and skill with its kind, owner and trust state.",
        footer = "myteam tree --all")
public final class TreeCommand implements Subcommand {
    @Parameters(paramLabel = "PATH", arity = "0..1", description = "Where to start. Default: the root role.")
    private String path = "";

    @Option(names = "--all", description = "Add the namespaces that the root role does not list.")
    private boolean all;

    @Mixin
    private JsonOption json;

    @Override
    public int run(Invocation call) {
        List<Hierarchy.Row> rows = Hierarchy.of(call.team().catalog(), Catalog.parse(path), all);
        if (json.on()) {
            call.console()
                    .json(rows.stream()
                            .map(row -> Json.object(
                                    "path",
                                    path(row),
                                    "kinds",
                                    row.kinds(),
                                    "provider",
                                    row.provider(),
                                    "trust",
                                    row.trust(),
                                    "revealed",
                                    row.revealed()))
                            .toList());
        } else {
            call.console()
                    .table(rows.stream()
                            .map(row -> List.of(
                                    row.path().isRoot() ? "." : path(row),
                                    String.join("+", row.kinds()),
                                    row.provider(),
                                    row.trust(),
                                    row.revealed() ? "" : "(no parent reveals it)"))
                            .toList());
        }
        return ExitCode.DONE;
    }

    private static String path(Hierarchy.Row row) {
        boolean held = row.trust().equals("unverified") || row.trust().equals("rejected");
        return held
                ? Printable.path(row.path().toString())
                : Printable.line(row.path().toString());
    }
}
