package dev.myteam.internal.install.roster;

import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.install.Origin;
import dev.myteam.internal.install.fetch.OpenRemotes;
import dev.myteam.internal.install.fetch.Remote;
import dev.myteam.internal.install.fetch.Sources;
import dev.myteam.internal.nodes.Team;
import dev.myteam.spi.Progress;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** Opens the sources that installs' records name: each on its recorded host, and each repository and ref once. */
public final class RecordedSources implements Closeable {
    private final Environment environment;
    private final InstallFinder installs;
    private final OpenRemotes remotes;

    public RecordedSources(Team team, Progress progress) {
        this.environment = team.environment();
        this.installs = new InstallFinder(team);
        this.remotes = new OpenRemotes(new Sources(team, progress));
    }

    /** Returns the source of the install in {@code root} at a ref or commit. It stays open until this is closed. */
    public Remote open(Path root, Origin origin, Optional<String> at) throws IOException {
        String repo = origin.repo();
        if (Sources.isLocal(repo)) {
            repo = new Environment(environment.variables(), installs.projectOf(root))
                    .resolve(repo)
                    .toString();
        }
        return remotes.open(repo, at, origin.host());
    }

    @Override
    public void close() throws IOException {
        remotes.close();
    }
}
