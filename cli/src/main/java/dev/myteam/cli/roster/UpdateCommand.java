package dev.myteam.cli.roster;

import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.cli.console.UsageException;
import dev.myteam.cli.sync.DeliverySummary;
import dev.myteam.internal.agents.deliver.Delivery;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.add.AddedInstalls;
import dev.myteam.internal.install.add.AddedUpdate;
import dev.myteam.internal.install.roster.InstallFinder;
import dev.myteam.internal.install.roster.Update;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.registry.Registry;
import dev.myteam.internal.trust.AddedPlace;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "update",
        description = "Fetch the latest version of what was added or downloaded. What changed waits for review.",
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
        List<AddedPlace> added =
                path == null ? new AddedInstalls(team).places(false) : new AddedInstalls(team).at(path);
        List<Path> roots = downloads(team, installs, !added.isEmpty());
        int count = roots.size() + added.size();
        if (ref != null && count > 1) {
            throw new UsageException(
                    "--ref moves one install, and there are " + count + "; name one", "myteam trust status");
        }
        UpdateReport report = new UpdateReport(call, json.on(), check, mode());
        AddedUpdate addedUpdate = new AddedUpdate(
                team, Optional.ofNullable(ref), force, call.console().progress());
        for (AddedPlace place : added) {
            try {
                report.add(place.root(), addedUpdate.run(place, check), addedUpdate);
            } catch (IOException | MyTeamException e) {
                report.fail(place.root(), e);
            }
        }
        try (Update update =
                new Update(team, Optional.ofNullable(ref), call.console().progress())) {
            for (Path root : roots) {
                try {
                    if (!check) {
                        Delivery.beforeDownload(team, root);
                    }
                    report.add(root, check ? update.check(root) : update.apply(root, mode()), update, installs);
                } catch (IOException | MyTeamException e) {
                    report.fail(root, e);
                }
            }
        }
        int delivered = check ? ExitCode.DONE : DeliverySummary.renew(call, json.on());
        return Math.max(delivered, report.finish(team));
    }

    private List<Path> downloads(Team team, InstallFinder installs, boolean mayBeNone) throws IOException {
        if (path == null) {
            return mayBeNone ? installs.inProject() : inProject(team, installs);
        }
        return mayBeNone ? installs.at(path) : installs.requireAt(path);
    }

    /** Fails if there are none, and then names the pool's command if the pool has some. */
    private List<Path> inProject(Team team, InstallFinder installs) throws IOException {
        boolean hasProject = team.projects().find().isPresent();
        List<Path> roots = hasProject ? installs.inProject() : List.of();
        int pooled = roots.isEmpty()
                ? installs.inPool().size()
                        + new AddedInstalls(team).places(true).size()
                : 0;
        if (pooled > 0) {
            throw new MyTeamException(
                    (hasProject ? "No managed downloads found in this project" : "There is no project here")
                            + ". Your pool has " + pooled + (pooled == 1 ? " install" : " installs")
                            + ", which update takes only when asked.",
                    Shell.myteam("update", Registry.POOL) + (check ? " --check" : ""));
        } else if (roots.isEmpty()) {
            team.projects().require();
            throw new MyTeamException("No managed downloads found in this project", "myteam download --help");
        }
        return roots;
    }

    private Update.Mode mode() {
        return merge ? Update.Mode.MERGE : force ? Update.Mode.FORCE : Update.Mode.STOP;
    }
}
