package dev.myteam.internal.install.roster;

import dev.myteam.internal.base.text.Names;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.InstallNotes;
import dev.myteam.internal.install.Installer;
import dev.myteam.internal.install.Origin;
import dev.myteam.internal.install.fetch.Remote;
import dev.myteam.internal.install.fetch.Sources;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.OwnPath;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.trust.Approval;
import dev.myteam.internal.trust.Sums;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A request to install a roster in the project.
 *
 * @param roster its folder in the repository, or {@code .}
 * @param destination a node path; by default the roster's own
 */
public record Download(String repository, Optional<String> ref, String roster, Optional<String> destination) {
    private static final int MAX_NAMES = 30;

    /** What was installed and where, and what of it will not load or will not reach a clone. */
    public record Result(Path root, Origin origin, Sums content, List<MyTeamException> warnings) {}

    /** Carries it out. A destination that can never work is refused before anything is fetched. */
    public Result run(Team team, Optional<Approval> approval, Progress progress) throws IOException {
        String folder = Remote.folder(roster);
        Path target = target(team);
        Sources sources = new Sources(team, progress);
        try (Remote remote = sources.open(repository, ref)) {
            if (!folder.isEmpty() && !remote.knows(folder)) {
                throw notFound(remote, folder);
            }
            Optional<Path> project = Optional.of(team.projects().require().folder());
            Sums content = new Installer(team.environment(), team.diagnostics())
                    .install(remote, folder, target, project, approval);
            Origin origin = Origin.of(remote, folder, project);
            List<MyTeamException> warnings = new ArrayList<>(InstallNotes.settleWithGit(
                    team.projects().require().teamFolder(), List.of(target), team.environment()));
            InstallNotes.unreachable(target, origin, content, team.environment())
                    .ifPresent(warnings::add);
            return new Result(target, origin, content, warnings);
        }
    }

    /** Returns the folder that it would make. */
    public Path target(Team team) {
        return OwnPath.folder(team, Catalog.parse(destination.orElse(Remote.folder(roster))));
    }

    /** Returns the command that asks for this. */
    public String command() {
        return Shell.myteam("download", Printable.line(roster))
                + destination.map(path -> " " + Shell.quote(path)).orElse("")
                + " --repo " + Shell.quote(Sources.withoutCredentials(repository))
                + ref.map(name -> " --ref " + Shell.quote(name)).orElse("");
    }

    private MyTeamException notFound(Remote remote, String folder) throws IOException {
        List<String> names = Roster.in(remote).stream().map(Roster::path).toList();
        String available = Names.some(names.stream().map(Printable::path).toList(), MAX_NAMES);
        List<String> meant =
                names.stream().filter(name -> name.endsWith("/" + folder)).toList();
        return new MyTeamException(
                "roster '" + Printable.path(folder) + "' not found in " + Printable.line(remote.repository()) + ". "
                        + (names.isEmpty() ? "It holds no roles or skills." : "Available: " + available),
                meant.size() == 1
                        ? new Download(repository, ref, meant.get(0), destination).command()
                        : Shell.myteam("list", remote.repository())
                                + ref.map(name -> " --ref " + Shell.quote(name)).orElse(""));
    }
}
