package dev.myteam.cli.pool;

import dev.myteam.cli.console.Console;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.cli.sync.DeliverySummary;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.pool.install.PoolUninstall;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "uninstall",
        description = "Take a skill out of the pool and its collections. A linked folder stays where it is.",
        footer = "myteam uninstall pdf")
public final class UninstallCommand implements Subcommand {
    @Parameters(paramLabel = "NAME", description = "The skill's name, or installed/NAME.")
    private String name;

    @Option(names = "--force", description = "Go on, after a backup, if you have edited it or added files.")
    private boolean force;

    @Override
    public int run(Invocation call) throws IOException {
        PoolUninstall done = PoolUninstall.run(call.team(), name, force);
        Console console = call.console();
        console.println("Uninstalled " + Printable.path(done.path().toString()));
        done.linkedFolder().ifPresent(folder -> console.println("Left in place: " + Printable.line(folder)));
        done.backup().ifPresent(backup -> console.println("Backup: " + call.display(backup)));
        if (!done.collections().isEmpty()) {
            console.println("Removed from: " + Printable.line(String.join(", ", done.collections())));
        }
        return DeliverySummary.renew(call, false);
    }
}
