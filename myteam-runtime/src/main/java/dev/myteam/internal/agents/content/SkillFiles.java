package dev.myteam.internal.agents.content;

import dev.myteam.internal.agents.dialect.Dialect;
import dev.myteam.internal.agents.dialect.Offered;
import dev.myteam.internal.agents.folder.AgentFolder;
import dev.myteam.internal.agents.folder.SyncContent;
import dev.myteam.internal.agents.folder.Written;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.internal.trust.InstallScan;
import dev.myteam.model.Kind;
import dev.myteam.spi.NodePath;
import dev.myteam.spi.Publication;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * One skill's files in a delivered copy, with their references made to work from there. What lies outside the skill is
 * pointed to where an agent {@linkplain Site#reaches may read it}, and otherwise comes along.
 */
final class SkillFiles {
    /** Some agents list every SKILL.md below a delivered folder as a skill, so the others get this name. */
    static final String NESTED = "SKILL.nested.md";

    /** A folder with this in it is a plugin to Claude Code, which would run its hooks. */
    static final String PLUGIN = ".claude-plugin";

    private static final String SHARED = "_shared";
    private static final Set<String> PLUGINS_NODES = Set.of("skills", "agents", "commands");

    private final Offered skill;
    private final Site site;
    private final Listings listings;
    private final Path own;
    private final Path copy;
    private final Path boundary;
    private final boolean inPlace;
    private final Deque<Path> wanted = new ArrayDeque<>();

    /** @param below the skill's folder in the copy; empty if it is the copy's own skill */
    SkillFiles(Offered skill, Site site, Listings listings, String below) {
        this.skill = skill;
        this.site = site;
        this.listings = listings;
        this.own = Folders.real(skill.node().file(""));
        this.copy = site.place().resolve(below);
        this.inPlace = site.reaches(skill.node());
        this.boundary = skill.installRoot()
                .or(() -> inPlace ? site.project() : namespaceFolder())
                .orElse(own);
    }

    /** Returns a text from one of the skill's real folders, as it must read in the copy. */
    String moved(String text, Path folder) {
        return References.moved(text, skill, folder, new Mover(folder));
    }

    /** Returns the skill's instructions, with what {@code get} would add. */
    String body() {
        return Revealed.followedBy(moved(Revealed.instructions(skill), own), Revealed.sections(skill, this::childFile));
    }

    /** Adds all but its definition to a copy's files. Call it last, as it brings what the moved texts named. */
    void addTo(Map<String, SyncContent.File> files) throws IOException {
        for (Publication.Item item : listings.of(own, boundary)) {
            Path source = own.resolve(item.path());
            if (!FileNames.isDefinition(item.path()) && !isLeftOut(source)) {
                add(source, item, files);
            }
        }
        Set<Path> brought = new HashSet<>();
        while (!wanted.isEmpty()) {
            Path target = wanted.remove();
            for (Publication.Item item :
                    brought.add(target) ? listings.of(boundary, boundary) : List.<Publication.Item>of()) {
                Path source = boundary.resolve(item.path());
                if (source.startsWith(target)
                        && !source.startsWith(own)
                        && !(own.startsWith(target) && isPluginsNode(source))) {
                    add(source, item, files);
                }
            }
        }
    }

    private void add(Path source, Publication.Item item, Map<String, SyncContent.File> files) {
        String path = Environment.slashed(site.place().relativize(inCopy(source)));
        if (files.containsKey(path) || path.equals(Written.SUMS) || ("/" + path).contains("/" + PLUGIN + "/")) {
            return;
        }
        SyncContent.File file = SkillCopy.file(item, skill.node().catalog().gate());
        if (References.isMarkdown(path)) {
            String text = Text.decode(file.bytes().get()).content();
            String moved = moved(text, Folders.parent(source));
            file = moved.equals(text) ? file : SyncContent.File.of(moved);
        }
        files.put(path, file);
    }

    private Optional<String> childFile(Offered child) {
        Path file = child.node().file(child.node().definitionName(child.kind()).orElseThrow());
        Path source = own.resolve(child.path().name()).resolve(Folders.name(file));
        if (site.reaches(child.node())) {
            return Optional.of(site.show(Folders.real(file)));
        }
        boolean isCopied = Folders.real(file).equals(source)
                && !isLeftOut(source)
                && child.installRoot().equals(skill.installRoot());
        return isCopied ? Optional.of(site.show(inCopy(source))) : Optional.empty();
    }

    /** The nodes below it stay where they can be read, and myteam's own are of no use without myteam. */
    private boolean isLeftOut(Path source) {
        if (!inPlace && !skill.path().namespace().equals("builtins")) {
            return false;
        }
        for (Path folder = source; folder.startsWith(own) && !folder.equals(own); folder = Folders.parent(folder)) {
            String[] names = folder.toFile().list();
            if (names != null && InstallScan.hasDefinition(List.of(names))) {
                return true;
            }
        }
        return false;
    }

    private boolean isPluginsNode(Path source) {
        Path root = References.pluginRoot(skill);
        return !source.startsWith(root)
                || PLUGINS_NODES.contains(root.relativize(source).getName(0).toString());
    }

    private Path inCopy(Path source) {
        Path moved = source.startsWith(own)
                ? copy.resolve(own.relativize(source))
                : site.place().resolve(SHARED).resolve(boundary.relativize(source));
        if (!FileNames.isDefinition(Folders.name(source), Kind.SKILL)) {
            return moved;
        }
        return moved.resolveSibling(site.place().equals(moved.getParent()) ? AgentFolder.SKILL_FILE : NESTED);
    }

    /** Returns where a file is for the agent, or empty if the skill has no right to it. */
    private Optional<Path> delivered(Path target) {
        if (target.startsWith(own) && !isLeftOut(target)) {
            return Optional.of(inCopy(target));
        } else if (!target.startsWith(boundary) || (target.startsWith(own) && !inPlace)) {
            return Optional.empty();
        } else if (inPlace) {
            return Optional.of(target)
                    .filter(file ->
                            skill.node().catalog().gate().installOf(file).isEmpty());
        }
        wanted.add(target);
        return Optional.of(inCopy(target));
    }

    private Optional<Path> namespaceFolder() {
        return skill.node()
                .catalog()
                .find(NodePath.ROOT.child(skill.path().namespace()))
                .flatMap(NodeFolder::folder)
                .map(Folders::real)
                .filter(own::startsWith);
    }

    private final class Mover implements References.Mover {
        private final Path folder;

        Mover(Path folder) {
            this.folder = folder;
        }

        @Override
        public Optional<String> relative(Path target) {
            return delivered(target)
                    .map(file -> inCopy(folder).relativize(file))
                    .filter(path -> !path.equals(folder.relativize(target)))
                    .map(Environment::slashed);
        }

        /** A script that is run from the original finds whatever lies around it. */
        @Override
        public Optional<String> rooted(Path target, boolean fromPlugin) {
            if (!fromPlugin
                    && site.dialect() == Dialect.CLAUDE
                    && target.startsWith(own)
                    && copy.equals(site.place())
                    && !isLeftOut(target)) {
                return Optional.empty();
            } else if (inPlace) {
                return Optional.of(target)
                        .filter(file -> file.startsWith(boundary))
                        .map(site::show);
            } else if (fromPlugin) {
                wanted.add(References.pluginRoot(skill));
            }
            return delivered(target).map(site::show);
        }
    }
}
