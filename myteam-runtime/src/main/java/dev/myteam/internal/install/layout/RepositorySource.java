package dev.myteam.internal.install.layout;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.Installer;
import dev.myteam.internal.install.Offer;
import dev.myteam.internal.install.Origin;
import dev.myteam.internal.install.Source;
import dev.myteam.internal.install.Staged;
import dev.myteam.internal.install.fetch.Remote;
import dev.myteam.internal.install.fetch.Sources;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.trust.Gate;
import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A repository, folder, archive or site, as {@code add} sees it. An offer's id is its path from the source's top, and the
 * install keeps that layout, so a folder in the typed spelling only narrows the choice.
 */
public final class RepositorySource implements Source {
    private final Team team;
    private final Sources sources;
    private final SkillSource spelling;
    private final Remote remote;
    private final SourceFiles files;
    private final List<String> names;
    private final List<Remote> elsewhere = new ArrayList<>();
    private @Nullable SourceNodes nodes;
    private @Nullable SourceOffers offers;

    private RepositorySource(Team team, Sources sources, SkillSource spelling, Remote remote) throws IOException {
        this.team = team;
        this.sources = sources;
        String wrapper = remote.isArchive() ? wrapper(remote) : "";
        this.spelling = spelling.inside(wrapper);
        this.remote = remote;
        this.files = new SourceFiles(remote, wrapper);
        boolean isOneNode =
                !wrapper.isEmpty() && new SkillLayout(files.below(""), EnumSet.allOf(Kind.class)).isNode("");
        this.names = InstallNames.of(isOneNode ? wrapper : spelling.name(remote), spelling.owner(remote));
    }

    /** Opens any spelling of a source. */
    public static RepositorySource open(Team team, String typed, Optional<String> ref, Progress progress)
            throws IOException {
        SkillSource spelling = SkillSource.parse(typed, team.environment());
        Sources sources = new Sources(team, progress);
        return over(team, sources, spelling, spelling.open(sources, typed, ref, team));
    }

    /**
     * Opens the source of an install.
     *
     * @param projectFolder where a relative path in the record starts
     * @param ref a branch, tag or commit; empty for the latest of the recorded ref
     */
    public static RepositorySource reopen(
            Team team, Origin origin, Path projectFolder, Optional<String> ref, Progress progress) throws IOException {
        boolean isLocal = Sources.isLocal(origin.repo());
        String repository =
                isLocal ? projectFolder.resolve(origin.repo()).normalize().toString() : origin.repo();
        Sources sources = new Sources(team, progress);
        Remote remote = sources.open(repository, ref.or(origin::ref), origin.host());
        return over(team, sources, new SkillSource(origin.repo(), "", ref.or(origin::ref), Optional.empty()), remote);
    }

    private static RepositorySource over(Team team, Sources sources, SkillSource spelling, Remote remote)
            throws IOException {
        try {
            return new RepositorySource(team, sources, spelling, remote);
        } catch (IOException | RuntimeException e) {
            remote.close();
            throw e;
        }
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public Origin origin(Optional<Path> project) {
        Origin origin = Origin.of(remote, "", project);
        boolean wasRelative = remote.local().isPresent() && !remote.repository().equals(spelling.repository());
        return wasRelative
                ? new Origin(spelling.repository(), ".", origin.ref(), origin.commit(), origin.host())
                : origin;
    }

    @Override
    public List<Offer> offers() throws IOException {
        return choices().all();
    }

    @Override
    public List<Offer> choose(List<String> skills, List<String> roles) throws IOException {
        return choices().choose(skills, roles);
    }

    @Override
    public Staged stage(List<Offer> chosen, Map<String, String> pins, Path into) throws IOException {
        Set<String> notes = new LinkedHashSet<>(nodes().plugins().notes());
        Arrangement install = new Arrangement();
        List<Staged.Node> staged = new ArrayList<>();
        Map<String, String> newPins = new TreeMap<>();
        List<SourceNode> here = new ArrayList<>();
        Gate gate = new Gate(team.environment());
        for (String id : chosen.stream().map(Offer::id).sorted().distinct().toList()) {
            Optional<RemotePlugin> plugin = choices().remotePlugin(id);
            if (plugin.isPresent()) {
                Remote other = plugin.get().open(sources, Optional.ofNullable(pins.get(id)));
                elsewhere.add(other);
                other.commit().ifPresent(commit -> newPins.put(id, commit));
                arrange(plugin.get(), other, install, notes).forEach(folder -> staged.add(new Staged.Node(id, folder)));
            } else {
                SourceNode node = choices()
                        .node(id)
                        .orElseThrow(() -> new MyTeamException(Printable.path(id) + " is not in " + spelling.shown()));
                Installer.refuseHeld(remote, node.path(), gate);
                here.add(node);
            }
        }
        new Arranger(nodes(), here, notes)
                .arrange("", install)
                .forEach((node, folder) -> staged.add(new Staged.Node(node.id(), folder)));
        if (staged.isEmpty()) {
            throw new MyTeamException(
                    "nothing can be taken from " + spelling.shown() + "\n" + String.join("\n", notes));
        }
        staged.sort(Comparator.comparing(Staged.Node::folder));
        return new Staged(Installer.stage(remote.rearranged(install), "", into), staged, newPins, List.copyOf(notes));
    }

    @Override
    public List<String> leftOut() throws IOException {
        return Stream.concat(files.leftOut(spelling.folder()).stream(), nodes().plugins().notes().stream())
                .toList();
    }

    @Override
    public boolean isUnchangedSince(String commit, List<String> ids, Set<String> installed) throws IOException {
        return UpstreamEdits.leaveAlone(remote, commit, ids, installed);
    }

    @Override
    public Optional<String> newerTag() throws IOException {
        return remote.newerTag();
    }

    @Override
    public void close() throws IOException {
        try (remote) {
            for (Remote other : elsewhere) {
                other.close();
            }
        }
    }

    /** Finding the nodes fetches the manifests, which an update that finds nothing new does not need. */
    private SourceNodes nodes() throws IOException {
        if (nodes == null) {
            nodes = new SourceNodes(files, EnumSet.allOf(Kind.class), Optional.empty());
        }
        return nodes;
    }

    private SourceOffers choices() throws IOException {
        if (offers == null) {
            offers = new SourceOffers(nodes(), spelling, names.get(0), team.diagnostics());
        }
        return offers;
    }

    /** A marketplace in the other repository is not followed, so entries cannot lead in a circle. */
    private Collection<String> arrange(RemotePlugin plugin, Remote other, Arrangement install, Set<String> notes)
            throws IOException {
        String root = plugin.isArchive() ? wrapper(other) : plugin.folder().orElseThrow();
        SourceNodes there =
                new SourceNodes(new SourceFiles(other, root), EnumSet.allOf(Kind.class), Optional.of(plugin.entry()));
        List<SourceNode> published = there.of(there.plugins().local().get(0));
        if (published.isEmpty()) {
            throw new MyTeamException(there.plugins().local().get(0).whyEmpty());
        }
        String folder = "plugins/" + plugin.name();
        while (files.exists(folder) || files.isFile(TreePaths.parent(folder))) {
            folder = "_" + folder;
        }
        notes.addAll(there.plugins().notes());
        return new Arranger(there, published, notes).arrange(folder, install).values();
    }

    /** Returns the one folder that an archive wraps everything in, whose name often changes with each version. */
    private static String wrapper(Remote archive) throws IOException {
        List<String> paths = archive.paths("");
        String first = paths.isEmpty() ? "" : paths.get(0).split("/", 2)[0];
        boolean wraps = paths.stream().allMatch(path -> path.startsWith(first + "/"))
                && !first.matches("\\..*|skills|roles|agents|commands");
        return wraps ? first : "";
    }
}
