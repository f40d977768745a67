package dev.myteam.cli.trust;

import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.review.Reviews;
import dev.myteam.internal.trust.Digests;
import dev.myteam.internal.trust.Event;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "log",
        description = "Show downloads, updates and decisions, oldest first.",
        footer = "myteam trust log skills/tea")
final class LogCommand implements Subcommand {
    private static final int SHORT_FINGERPRINT = Digests.PREFIX.length() + 12;

    @Parameters(paramLabel = "PATH", description = TrustCommand.PATH_HELP)
    private String path = "";

    @Mixin
    private JsonOption json;

    @Override
    public int run(Invocation call) throws IOException {
        List<Event> history = new Reviews(call.team()).one(path).history();
        if (json.on()) {
            call.console()
                    .json(history.stream()
                            .map(event -> Json.object(
                                    "at", event.at(),
                                    "action", event.action(),
                                    "fingerprint", event.fingerprint(),
                                    "by", event.by(),
                                    "basis", event.basis()))
                            .toList());
        } else if (history.isEmpty()) {
            call.console().println("It has no history yet.");
        } else {
            call.console().table(history.stream().map(LogCommand::row).toList());
        }
        return ExitCode.DONE;
    }

    private static List<String> row(Event event) {
        String fingerprint =
                event.fingerprint().substring(0, Math.min(event.fingerprint().length(), SHORT_FINGERPRINT));
        return Stream.of(event.at(), event.action(), fingerprint, event.by(), event.basis())
                .map(Printable::line)
                .toList();
    }
}
