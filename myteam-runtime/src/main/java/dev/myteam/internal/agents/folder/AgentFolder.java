package dev.myteam.internal.agents.folder;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.myteam.internal.agents.folder.SyncChange.Action;
import dev.myteam.internal.base.fs.AtomicFile;
import dev.myteam.internal.base.fs.FolderSwap;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An agent's folder of skills or of sub-agents, in which each writer changes only what it wrote. */
public final class AgentFolder {
    public static final String SKILL_FILE = "SKILL.md";

    /** How the name of a file starts until it is whole. */
    public static final String SCRATCH = ".myteam-tmp-";

    private final Path folder;
    private final String suffix;
    private final String single;
    private final Stamp stamp;
    private final SortedMap<String, Written> written = new TreeMap<>();
    private final Map<String, Written> otherWriters = new HashMap<>();
    private final List<Path> foreign = new ArrayList<>();
    private final Set<Path> usersOwn;
    private final Set<String> kept = new HashSet<>();

    /**
     * Reads a folder, which need not exist.
     *
     * @param suffix what follows a name in a sub-agent file's; empty for a folder of skills
     * @param links gives the targets of the links that are recorded for a place
     */
    public AgentFolder(Path folder, String suffix, Stamp stamp, Function<Path, Set<String>> links) throws IOException {
        this.folder = folder;
        this.suffix = suffix;
        this.single = suffix.isEmpty() ? SKILL_FILE : "";
        this.stamp = stamp;
        for (String entry : Files.exists(folder) ? Folders.names(folder) : List.<String>of()) {
            if (entry.endsWith(suffix) && !entry.startsWith(".")) {
                Path place = folder.resolve(entry);
                String name = entry.substring(0, entry.length() - suffix.length());
                Written.at(place, single, links.apply(place))
                        .ifPresentOrElse(
                                found -> (found.stamp() == stamp ? written : otherWriters).put(name, found),
                                () -> foreign.add(place));
            }
        }
        this.usersOwn = foreign.stream().map(Folders::real).collect(Collectors.toSet());
    }

    /** Undoes what a killed run left half done in a folder. Call it under the lock, before the folder is read. */
    public static void tidy(Path folder) throws IOException {
        for (String name : Files.isDirectory(folder) ? Folders.names(folder) : List.<String>of()) {
            if (name.equals(FolderSwap.WORK)) {
                FolderSwap.tidy(folder);
            } else if (name.startsWith(SCRATCH)) {
                Folders.delete(folder.resolve(name));
            }
        }
    }

    public Path place(String name) {
        return folder.resolve(name + suffix);
    }

    /** Returns what this writer has there, by name. */
    public Map<String, Written> written() {
        return Collections.unmodifiableMap(written);
    }

    /** Returns the places that neither writer made. */
    public List<Path> foreign() {
        return Collections.unmodifiableList(foreign);
    }

    /** Returns whether the agent sees a node's folder already, because the user put it or a link to it there. */
    public boolean shows(Path nodeFolder) {
        return usersOwn.contains(Folders.real(nodeFolder));
    }

    /** Makes unedited entries of the other writer this one's to replace or remove. */
    public void adopt(BiPredicate<String, Written> chosen) {
        otherWriters.forEach((name, found) -> {
            if (!found.edited() && chosen.test(name, found)) {
                written.put(name, found);
            }
        });
    }

    /** Leaves an entry as it is although it is not wanted, and gives its name to no other. */
    public void keep(String name) {
        if (written.containsKey(name)) {
            kept.add(name);
        }
    }

    /** Returns whether this writer may use a name. A folder that a killed sync left without its stub is free. */
    public boolean isFree(String name) {
        Path place = place(name);
        if (written.containsKey(name) || !Files.exists(place, NOFOLLOW_LINKS)) {
            return !kept.contains(name);
        }
        String[] inside = single.isEmpty() || Files.isSymbolicLink(place)
                ? null
                : place.toFile().list();
        return inside != null && Stream.of(inside).allMatch(entry -> entry.startsWith(SCRATCH));
    }

    /** Returns the changes that leave exactly these of this writer's entries in the folder, and those that are kept. */
    public List<SyncChange> plan(Map<String, SyncContent> wanted) {
        SortedSet<String> names = new TreeSet<>(wanted.keySet());
        names.addAll(written.keySet());
        names.removeAll(kept);
        return names.stream()
                .map(name -> change(place(name), written.get(name), wanted.get(name)))
                .toList();
    }

    private SyncChange change(Path place, @Nullable Written old, @Nullable SyncContent wanted) {
        if (old == null) {
            SyncContent content = Objects.requireNonNull(wanted);
            return new SyncChange(Action.CREATE, place, () -> write(place, content, true, List.of()));
        } else if (wanted != null && matches(old, wanted)) {
            return SyncChange.without(Action.NONE, place);
        } else if (old.edited() || wouldLoseAddedFiles(old, wanted)) {
            return SyncChange.without(Action.EDITED, place);
        } else if (wanted == null) {
            return new SyncChange(Action.REMOVE, place, () -> remove(place, old));
        }
        return new SyncChange(
                Action.UPDATE, place, () -> write(place, wanted, old.form() == Written.Form.SINGLE, old.added()));
    }

    private boolean matches(Written old, SyncContent wanted) {
        if (wanted instanceof SyncContent.Single file) {
            return old.form() == Written.Form.SINGLE
                    && Stream.concat(Stream.of(file.text()), file.earlier().stream())
                            .anyMatch(
                                    text -> Text.decode(stamped(text)).content().equals(old.state()));
        } else if (wanted instanceof SyncContent.Copy copy) {
            return old.form() == Written.Form.COPY
                    && old.stamp() == stamp
                    && copy.sums().text().equals(old.state());
        }
        return old.form() == Written.Form.LINK
                && ((SyncContent.Link) wanted).target().equals(old.state());
    }

    private static boolean wouldLoseAddedFiles(Written old, @Nullable SyncContent wanted) {
        return wanted instanceof SyncContent.Copy copy
                ? old.added().stream().anyMatch(copy.files()::containsKey)
                : wanted instanceof SyncContent.Link && !old.added().isEmpty();
    }

    /** @param inPlace whether a single file can be written where the place is now */
    private void write(Path place, SyncContent content, boolean inPlace, List<String> usersFiles) throws IOException {
        // Git keeps no empty folder, so in a new checkout a link to one leads nowhere.
        if (Files.isSymbolicLink(folder) && !Files.exists(folder)) {
            Files.createDirectories(Folders.real(Folders.parent(folder))
                    .resolve(Files.readSymbolicLink(folder))
                    .normalize());
        }
        if (inPlace && content instanceof SyncContent.Single) {
            writeTo(place, content);
        } else if (content instanceof SyncContent.Link && !Files.exists(place, NOFOLLOW_LINKS)) {
            Files.createDirectories(Folders.real(folder));
            writeTo(place, content);
        } else {
            replace(place, content, usersFiles);
        }
    }

    private void replace(Path place, @Nullable SyncContent content, List<String> usersFiles) throws IOException {
        try (FolderSwap swap = FolderSwap.begin(place)) {
            if (content != null) {
                writeTo(swap.staging(), content);
            }
            for (String path : usersFiles) {
                Files.createDirectories(Folders.parent(swap.staging().resolve(path)));
                Folders.copy(place.resolve(path), swap.staging().resolve(path));
            }
            swap.commit();
        }
    }

    /** A copy is only ever written to a staging folder, which appears whole or not at all. */
    private void writeTo(Path place, SyncContent content) throws IOException {
        if (content instanceof SyncContent.Single file) {
            AtomicFile.write(place.resolve(single), stamped(file.text()));
        } else if (content instanceof SyncContent.Link link) {
            Files.deleteIfExists(place);
            Files.createSymbolicLink(place, place.getFileSystem().getPath(link.target()));
        } else if (content instanceof SyncContent.Copy copy) {
            for (Map.Entry<String, SyncContent.File> entry : copy.files().entrySet()) {
                SyncContent.File file = entry.getValue();
                Path path = place.resolve(entry.getKey());
                Files.createDirectories(Folders.parent(path));
                Files.write(path, file.bytes().get());
                if (file.executable()) {
                    Folders.makeExecutable(path);
                }
            }
            Files.writeString(
                    place.resolve(Written.SUMS), stamp.heading() + copy.sums().text());
        }
    }

    private byte[] stamped(String text) {
        return stamp.on(text, suffix.endsWith(".toml")).getBytes(UTF_8);
    }

    private void remove(Path place, Written old) throws IOException {
        if (old.form() != Written.Form.COPY) {
            Folders.delete(old.added().isEmpty() ? place : place.resolve(single));
        } else if (!old.added().isEmpty()) {
            replace(place, null, old.added());
        } else {
            try (FolderSwap swap = FolderSwap.begin(place)) {
                swap.remove();
            }
        }
    }
}
