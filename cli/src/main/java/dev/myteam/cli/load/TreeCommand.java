package dev.myteam.cli.load;

import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.internal.StartCost;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.Hierarchy;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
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

    @Option(names = "--cost", description = "Add the tokens that each node costs at the start of a session.")
    private boolean cost;

    @Mixin
    private JsonOption json;

    @Override
    public int run(Invocation call) throws IOException {
        List<Hierarchy.Row> rows = Hierarchy.of(call.team().catalog(), Catalog.parse(path), all);
        Optional<StartCost> start = cost ? Optional.of(StartCost.of(call.team())) : Optional.empty();
        Map<NodePath, Integer> tokens = new HashMap<>();
        start.ifPresent(counted -> counted.shares().forEach(share -> tokens.put(share.path(), share.tokens())));
        if (json.on()) {
            call.console()
                    .json(rows.stream()
                            .map(row -> json(row, tokens.getOrDefault(row.path(), 0)))
                            .toList());
        } else {
            call.console()
                    .table(rows.stream()
                            .map(row -> cells(row, tokens.getOrDefault(row.path(), 0)))
                            .toList());
            start.ifPresent(counted -> CostOutput.print(counted, call.console()));
        }
        return ExitCode.DONE;
    }

    private Object json(Hierarchy.Row row, int tokens) {
        Map<String, @Nullable Object> object =
                Json.object("path", path(row), "kinds", row.kinds(), "provider", row.provider());
        object.put("trust", row.trust());
        object.put("revealed", row.revealed());
        if (cost) {
            object.put("tokens", tokens);
        }
        return object;
    }

    private List<String> cells(Hierarchy.Row row, int tokens) {
        List<String> cells = new ArrayList<>(List.of(
                row.path().isRoot() ? "." : path(row), String.join("+", row.kinds()), row.provider(), row.trust()));
        if (cost) {
            cells.add(tokens == 0 ? "" : CostOutput.number(tokens) + " tokens");
        }
        cells.add(row.revealed() ? "" : "(no parent reveals it)");
        return cells;
    }

    private static String path(Hierarchy.Row row) {
        boolean held = row.trust().equals("unverified") || row.trust().equals("rejected");
        return held
                ? Printable.path(row.path().toString())
                : Printable.line(row.path().toString());
    }
}
