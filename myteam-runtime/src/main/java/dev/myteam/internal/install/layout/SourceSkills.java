package dev.myteam.internal.install.layout;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.SmallFile;
import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.text.NearNames;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.base.yaml.YamlValue;
import dev.myteam.internal.install.fetch.Remote;
import dev.myteam.internal.nodes.definition.Definition;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Chooses among the skills of an open source. Names decide where they can, so that the source is usually fetched once.
 * What is read of a header or a manifest only steers the choice, and is never shown.
 */
public final class SourceSkills {
    private final Remote remote;
    private final SkillSource source;
    private final Diagnostics diagnostics;
    private final NavigableSet<String> files;
    private final SkillLayout layout;
    private final Set<String> fetched = new HashSet<>();
    private Path fetchedFolder;

    public SourceSkills(Remote remote, SkillSource source, Diagnostics diagnostics) throws IOException {
        this.remote = remote;
        this.source = source;
        this.diagnostics = diagnostics;
        this.files = new TreeSet<>(remote.paths(source.folder()));
        this.layout = new SkillLayout(source.folder(), files);
        this.fetchedFolder = remote.local().orElse(Path.of(""));
        if (remote.local().filter(Files::isDirectory).isPresent()) {
            fetched.addAll(files);
        }
    }

    /**
     * Returns the skills that were asked for by folder name, path or header name; if none was, all that the source offers.
     *
     * @param toCopy whether their files will be needed next, and so are worth fetching with their headers
     */
    public List<FoundSkill> choose(List<String> wanted, boolean toCopy) throws IOException {
        List<String> chosen = new ArrayList<>();
        for (String name : wanted) {
            chosen.add(named(name));
        }
        if (wanted.isEmpty()) {
            chosen.addAll(usual());
            remote.local().filter(Files::isDirectory).ifPresent(this::warnOfLinkedSkills);
        }
        if (chosen.size() > 1) {
            fetch(chosen.stream()
                    .flatMap(skill -> toCopy ? below(skill).stream() : Stream.of(layout.definition(skill)))
                    .toList());
            chosen.removeIf(skill -> wanted.isEmpty() && isInternal(skill));
        }
        if (chosen.isEmpty()) {
            throw new MyTeamException("no skill found in " + shown()
                    + "; a skill is a folder with a SKILL.md. Check the path, or name the skill with --skill");
        }
        return firstOfEachName(chosen);
    }

    /** Refuses a link that leaves a skill's own folder, which fetching several skills together lets pass. */
    public void checkLinks(FoundSkill skill) throws IOException {
        Path folder = fetchedFolder.resolve(skill.folder());
        Predicate<String> isLink = path -> Files.isSymbolicLink(folder.resolve(path));
        Collection<String> own = below(skill.folder());
        if (fetched.containsAll(own) && own.stream().map(fetchedFolder::resolve).anyMatch(Files::isSymbolicLink)) {
            remote.copy(skill.folder(), isLink, remote.scratchFolder());
        }
    }

    private List<String> usual() throws IOException {
        List<String> found = layout.usual(List.of());
        if (layout.pluginFiles().isEmpty() || layout.leavesNothingToDeclare()) {
            return found;
        }
        fetch(layout.pluginFiles());
        return layout.usual(layout.pluginFiles().stream()
                .map(file -> Text.decode(bytes(file)).content())
                .toList());
    }

    /** Agents' skills folders often hold links to skills that lie elsewhere, and a source's links are never followed. */
    private void warnOfLinkedSkills(Path local) {
        for (String file : files) {
            Path link = local.resolve(file);
            if (Files.exists(link.resolve("SKILL.md")) && !Folders.real(link).startsWith(Folders.real(local))) {
                diagnostics.warn(Printable.path(file) + " is left out, because it is a link; install "
                        + Printable.line(link.toString()) + " by itself");
            }
        }
    }

    private String named(String name) throws IOException {
        Set<String> candidates = new LinkedHashSet<>(layout.usual(List.of()));
        candidates.addAll(layout.all());
        Optional<String> found = candidates.stream()
                .filter(skill -> nameOf(skill).equals(name))
                .findFirst()
                .or(() -> candidates.stream().filter(name::equals).findFirst());
        if (found.isPresent()) {
            return found.get();
        }
        fetch(candidates.stream().map(layout::definition).toList());
        return candidates.stream()
                .filter(skill -> header(skill).name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> notFound(name, candidates));
    }

    private MyTeamException notFound(String name, Set<String> candidates) {
        List<String> near = NearNames.near(
                name, candidates.stream().map(this::nameOf).distinct().toList());
        String hint = near.stream().map(Printable::path).collect(Collectors.joining(", "));
        String typed =
                remote.repository() + (source.folder().isEmpty() || !source.isBare() ? "" : "/" + source.folder());
        return new MyTeamException(
                "no skill '" + Printable.line(name) + "' in " + shown()
                        + (near.isEmpty() ? "" : "\nDid you mean: " + hint),
                Shell.myteam(
                        "install", typed + source.ref().map(ref -> "#" + ref).orElse(""), "--list"));
    }

    private List<FoundSkill> firstOfEachName(List<String> skills) {
        Map<String, FoundSkill> byName = new LinkedHashMap<>();
        for (String skill : skills) {
            FoundSkill first = byName.computeIfAbsent(nameOf(skill), name -> new FoundSkill(name, skill));
            if (!first.folder().equals(skill)) {
                diagnostics.warn(Printable.path(skill) + " is left out, because " + Printable.path(first.folder())
                        + " has the same name; to have both, pass its path to --skill, with --as");
            }
        }
        return List.copyOf(byName.values());
    }

    private String nameOf(String skill) {
        return skill.isEmpty() ? source.name(remote) : SkillLayout.name(skill);
    }

    private boolean isInternal(String skill) {
        return header(skill).header().flatMap(fields -> fields.get("metadata")).orElse(null)
                        instanceof YamlValue.Mapping metadata
                && metadata.get("internal").orElse(null) instanceof YamlValue.Scalar flag
                && flag.text().equals("true");
    }

    private Definition header(String skill) {
        try {
            return Definition.read(bytes(layout.definition(skill)), skill);
        } catch (MyTeamException pastALimit) {
            return Definition.EMPTY;
        }
    }

    /** A file that cannot be read says nothing about which skills to take. */
    private byte[] bytes(String file) {
        try {
            return SmallFile.read(fetchedFolder.resolve(file));
        } catch (IOException unreadable) {
            return new byte[0];
        }
    }

    private void fetch(List<String> paths) throws IOException {
        if (!fetched.containsAll(paths)) {
            fetchedFolder = remote.look(paths);
            fetched.clear();
            fetched.addAll(paths);
        }
    }

    private Collection<String> below(String skill) {
        // '0' is the character after '/'.
        return skill.isEmpty() ? files : files.subSet(skill + "/", skill + "0");
    }

    private String shown() {
        return Printable.line((source.folder().isEmpty() ? "" : source.folder() + " of ") + remote.repository());
    }
}
