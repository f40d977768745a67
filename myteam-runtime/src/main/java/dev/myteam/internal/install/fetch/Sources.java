package dev.myteam.internal.install.fetch;

import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.registry.FoundSource;
import dev.myteam.internal.registry.Registry;
import dev.myteam.internal.trust.Gate;
import dev.myteam.internal.trust.Limits;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.Progress;
import dev.myteam.spi.RosterSource;
import dev.myteam.spi.Snapshot;
import dev.myteam.spi.SourceContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds who can fetch a repository as the user spelled it: a local folder or archive, or any {@link RosterSource}. */
public final class Sources {
    private static final Pattern LOCAL = Pattern.compile("(?s)\\.\\.?([/\\\\].*)?|[/\\\\].*|[A-Za-z]:[/\\\\].*");
    private static final Pattern WITH_QUERY = Pattern.compile("(?is)(https?://[^?#]*)\\?([^#]*)(.*)");
    private static final Pattern SECRET =
            Pattern.compile("(?i)(sig|jwt|auth|[^=]*(token|signature|secret|password|credential|key))=");

    private final Registry registry;
    private final Environment environment;
    private final Diagnostics diagnostics;
    private final Progress progress;
    private final Set<String> warned = new HashSet<>();

    /** Seeks sources in the jars that the registry found its providers in. */
    public Sources(Team team, Progress progress) {
        this.registry = team.registry();
        this.environment = team.environment();
        this.diagnostics = team.diagnostics();
        this.progress = progress;
    }

    /** Returns whether a spelling names something on this machine. A bare {@code a/b} does not, unless it is an archive. */
    public static boolean isLocal(String repository) {
        return LOCAL.matcher(repository).matches()
                || (!repository.contains(":") && ArchiveSnapshot.hasArchiveName(repository));
    }

    /** Returns a spelling that may be printed and recorded. An ssh address keeps its user, who is no secret. */
    public static String withoutCredentials(String repository) {
        return withoutSecretParameters(repository)
                .replaceFirst("(?i)^(ssh://[^/:@]*):[^/]*@", "$1@")
                .replaceFirst("(?i)^((?!ssh:)[a-z][a-z0-9+.-]*://)[^/]*@", "$1");
    }

    /** Pins a repository at a ref, or at its default. The caller closes the result. */
    public Remote open(String repository, Optional<String> ref) throws IOException {
        return open(repository, ref, Optional.empty());
    }

    /**
     * Opens a repository again on the host that an install's record names, or refuses.
     *
     * @param host what {@link Remote#host} returned; empty if the record has none
     */
    public Remote open(String repository, Optional<String> ref, Optional<String> host) throws IOException {
        Limits limits = FetchContext.limits(environment);
        if (!isLocal(repository)) {
            Snapshot snapshot = handling(repository).open(repository, ref, context(host));
            if (host.isPresent() && !host.equals(snapshot.host())) {
                String now = snapshot.host().orElse("another host");
                snapshot.close();
                throw new MyTeamException(Printable.line(withoutCredentials(repository) + " came from " + host.get()
                                + ", but would now come from " + now)
                        + "; to change hosts, remove it and add it again");
            }
            return new Remote(withoutCredentials(repository), Optional.empty(), snapshot, limits, this);
        }
        Path path = environment.resolve(repository);
        String shown = Printable.line(repository);
        if (!Files.exists(path)) {
            throw new MyTeamException(shown + " not found: there is no such folder or archive; check the path");
        } else if (ref.isPresent()) {
            throw new MyTeamException(
                    shown + " is local, so it has no refs; leave out the ref, or name a git repository as "
                            + Printable.line("file://" + Environment.slashed(path)));
        } else if (!Files.isDirectory(path)
                && !(Files.isRegularFile(path) && ArchiveSnapshot.hasArchiveName(repository))) {
            throw new MyTeamException(shown + " is a file; give a folder, or a .skill, .zip or .tar.gz archive");
        }
        Snapshot snapshot = Files.isDirectory(path)
                ? new FolderSnapshot(path)
                : ArchiveSnapshot.open(path, path.toString(), limits);
        return new Remote(repository, Optional.of(path), snapshot, limits, this);
    }

    /** Returns the one source that understands a spelling that is not local. */
    public RosterSource handling(String repository) {
        List<FoundSource> all = registry.sources(this::warnOnce);
        List<FoundSource> willing =
                all.stream().filter(found -> handles(found, repository)).toList();
        List<FoundSource> preferred =
                willing.stream().filter(found -> !found.source().fallback()).toList();
        List<FoundSource> chosen = preferred.isEmpty() ? willing : preferred;
        String shown = Printable.line(withoutCredentials(repository));
        if (all.isEmpty()) {
            throw new MyTeamException("cannot fetch from '" + shown
                    + "': no source is on the class path; add the artifact dev.myteam:provider-github-roster");
        } else if (chosen.isEmpty()) {
            throw new MyTeamException("cannot fetch from '" + shown
                    + "'; give OWNER/REPO, a GitHub or git URL, or a local path that starts with ./, ../ or /");
        } else if (chosen.size() > 1) {
            throw new MyTeamException("'" + shown + "' is claimed by the sources "
                    + chosen.stream().map(FoundSource::toString).collect(Collectors.joining(" and "))
                    + "; remove all but one");
        }
        return chosen.get(0).source();
    }

    /** Returns what to pass to a source that is called directly. */
    public SourceContext context() {
        return context(Optional.empty());
    }

    private static String withoutSecretParameters(String repository) {
        Matcher address = WITH_QUERY.matcher(repository);
        if (!address.matches()) {
            return repository;
        }
        String query = Stream.of(address.group(2).split("&", -1))
                .filter(parameter -> !SECRET.matcher(parameter).lookingAt())
                .collect(Collectors.joining("&"));
        return address.group(1) + (query.isEmpty() ? "" : "?" + query) + address.group(3);
    }

    private SourceContext context(Optional<String> host) {
        return new FetchContext(environment, progress, host);
    }

    private boolean handles(FoundSource found, String repository) {
        try {
            return found.source().handles(repository, context());
        } catch (MyTeamException broken) {
            warnOnce(broken.getMessage() + "; it is skipped");
            return false;
        }
    }

    /** A merge copies a folder at two commits, which would say most things twice. */
    void warnOnce(String warning) {
        if (warned.add(warning)) {
            diagnostics.warn(warning);
        }
    }

    /** Refuses a local path that the gate holds. */
    void checkNotHeld(Path path) {
        new Gate(environment).checkWhole(path);
    }
}
