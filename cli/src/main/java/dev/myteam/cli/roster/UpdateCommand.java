package dev.myteam.cli.roster;

import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Failures;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.cli.console.UsageException;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.FileChange;
import dev.myteam.internal.install.roster.InstallFinder;
import dev.myteam.internal.install.roster.Update;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.trust.Gate;
import dev.myteam.internal.trust.Install;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "update",
        description = "Fetch the latest version of installs. Changed content is held until it is reviewed.",
        footer = "myteam update skills/tea --merge")
public final class UpdateCommand implements Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "PATH",
            description = "An install, or installed/NAME. Default: all in the project.")
    private @Nullable String path;

    @Option(names = "--check", description = "Only report what would change.")
    private boolean check;

    @Option(names = "--ref", paramLabel = "REF", description = "Move to this branch, tag or commit.")
    private @Nullable String ref;

    @Option(names = "--merge", description = "Merge local changes with upstream's, by line.")
    private boolean merge;

    @Option(names = "--force", description = "Replace local changes, after a backup.")
    private boolean force;

    @Mixin
    private JsonOption json;

    @Override
    public int run(Invocation call) throws IOException {
        if (merge && force) {
            throw new UsageException(
                    "--merge keeps local changes and --force replaces them; give one", "myteam update --help");
        }
        Team team = call.team();
        InstallFinder installs = new InstallFinder(team);
        List<Path> roots = path == null ? installs.inProject() : installs.requireAt(path);
        if (roots.isEmpty()) {
            throw new MyTeamException("No managed downloads found in this project", "myteam download --help");
        } else if (ref != null && roots.size() > 1) {
            throw new UsageException(
                    "--ref moves one install, and there are " + roots.size() + "; name one", "myteam trust status");
        }
        Update update =
                new Update(team, Optional.ofNullable(ref), call.console().progress());
        List<Object> reports = new ArrayList<>();
        int exitCode = ExitCode.DONE;
        for (Path root : roots) {
            String label = Printable.line(Install.label(root, call.environment()));
            try {
                Update.Result result = check ? update.check(root) : update.apply(root, mode());
                Optional<String> next = next(root, result, update, installs);
                boolean held = new Gate(call.environment())
                        .installOf(root)
                        .flatMap(Install::hold)
                        .isPresent();
                if (json.on()) {
                    reports.add(json(label, result, held));
                } else {
                    call.console().println(text(label, result, held));
                    next.ifPresent(call::next);
                }
            } catch (IOException | MyTeamException e) {
                MyTeamException failure = Failures.explained(e, call);
                String message = failure.getMessage().startsWith(label)
                        ? failure.getMessage()
                        : label + ": " + failure.getMessage();
                Failures.report(new MyTeamException(message, failure.next().orElse(null), e), call);
                reports.add(Json.object("path", label, "result", "failed", "error", message));
                exitCode = ExitCode.FAILED;
            }
        }
        if (json.on()) {
            call.console().json(reports);
        }
        return exitCode;
    }

    private Update.Mode mode() {
        return merge ? Update.Mode.MERGE : force ? Update.Mode.FORCE : Update.Mode.STOP;
    }

    private boolean isAvailable(Update.Result result) {
        return check && !result.incoming().isEmpty();
    }

    private Optional<String> next(Path root, Update.Result result, Update update, InstallFinder installs)
            throws IOException {
        if (isAvailable(result)) {
            return Optional.of(update.command(root, result.local().isEmpty() || force ? mode() : Update.Mode.MERGE));
        }
        return result.replaced() ? Optional.of(installs.loadCommand(root)) : Optional.empty();
    }

    private String text(String label, Update.Result result, boolean held) {
        String origin = result.origin().describe();
        StringBuilder text = new StringBuilder(
                result.replaced()
                        ? "Updated " + label + " to " + origin
                        : label
                                + (isAvailable(result) ? " has an update available: " : " is up to date with ")
                                + origin);
        text.append(FileChange.list(result.incoming()));
        if (!result.local().isEmpty() && !(force && result.replaced())) {
            text.append(check ? "\nLocal changes:" : "\nLocal changes, kept:").append(FileChange.list(result.local()));
        }
        if (result.backup().isPresent()) {
            text.append(result.legacy() ? "\nIts record could not tell your edits from upstream's. " : "\n")
                    .append("A backup of the old folder is in ")
                    .append(Printable.line(result.backup().get().toString()));
        }
        return text + (held && result.replaced() ? "\nIt is unverified until reviewed." : "");
    }

    private Object json(String label, Update.Result result, boolean held) {
        return Json.object(
                "path", label,
                "result", result.replaced() ? "updated" : isAvailable(result) ? "available" : "current",
                "source", result.origin().describe(),
                "commit", result.origin().commit(),
                "changes", json(result.incoming()),
                "local_changes", json(result.local()),
                "backup", result.backup(),
                "held", held);
    }

    private static Object json(List<FileChange> changes) {
        return changes.stream()
                .map(change -> Json.object("path", Printable.path(change.path()), "change", change.how()))
                .toList();
    }
}
