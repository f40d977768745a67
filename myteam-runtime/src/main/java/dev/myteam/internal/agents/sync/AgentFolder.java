package dev.myteam.internal.agents.sync;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.myteam.internal.agents.sync.SyncChange.Action;
import dev.myteam.internal.base.fs.FolderSwap;
import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An agent's folder of skills or of sub-agents, in which sync changes only what it wrote. */
final class AgentFolder {
    static final String SKILL_FILE = "SKILL.md";

    private final Path folder;
    private final String suffix;
    private final String stub;
    private final SortedMap<String, Written> written = new TreeMap<>();

    /**
     * @param suffix what follows a name in its file's or folder's name
     * @param stub the stub's path below that; empty if that is the stub
     */
    private AgentFolder(Path folder, String suffix, String stub) throws IOException {
        this.folder = folder;
        this.suffix = suffix;
        this.stub = stub;
        for (String entry : Files.exists(folder) ? Folders.names(folder) : List.<String>of()) {
            if (entry.endsWith(suffix) && !entry.startsWith(".")) {
                Written.at(folder.resolve(entry), stub)
                        .ifPresent(found -> written.put(entry.substring(0, entry.length() - suffix.length()), found));
            }
        }
    }

    static AgentFolder ofSkills(Path folder) throws IOException {
        return new AgentFolder(folder, "", SKILL_FILE);
    }

    static AgentFolder ofRoles(Path folder, String suffix) throws IOException {
        return new AgentFolder(folder, suffix, "");
    }

    Path place(String name) {
        return folder.resolve(name + suffix);
    }

    /** Returns whether nothing of the user's has this name. A folder that a killed sync left without its stub is free. */
    boolean isFree(String name) {
        Path place = place(name);
        if (written.containsKey(name) || !Files.exists(place, NOFOLLOW_LINKS)) {
            return true;
        }
        String[] inside = stub.isEmpty() || Files.isSymbolicLink(place)
                ? null
                : place.toFile().list();
        return inside != null && Stream.of(inside).allMatch(entry -> entry.startsWith(".myteam-tmp-"));
    }

    SyncContent stub(String text) {
        return SyncContent.stub(stub, text);
    }

    /** Returns the changes that leave exactly these of sync's entries in the folder. */
    List<SyncChange> plan(Map<String, SyncContent> wanted) {
        SortedSet<String> names = new TreeSet<>(wanted.keySet());
        names.addAll(written.keySet());
        return names.stream()
                .map(name -> change(place(name), written.get(name), wanted.get(name)))
                .toList();
    }

    private SyncChange change(Path place, @Nullable Written old, @Nullable SyncContent wanted) {
        if (old == null) {
            SyncContent content = Objects.requireNonNull(wanted);
            return new SyncChange(Action.CREATE, place, () -> write(place, content, content.isCopy(), List.of()));
        } else if (wanted != null && old.matches(wanted)) {
            return SyncChange.without(Action.NONE, place);
        } else if (old.edited() || (wanted != null && old.added().stream().anyMatch(wanted.files()::containsKey))) {
            return SyncChange.without(Action.EDITED, place);
        } else if (wanted == null) {
            return new SyncChange(Action.REMOVE, place, () -> remove(place, old));
        }
        return new SyncChange(
                Action.UPDATE, place, () -> write(place, wanted, old.isCopy() || wanted.isCopy(), old.added()));
    }

    private void write(Path place, SyncContent content, boolean wholeFolder, List<String> kept) throws IOException {
        // Git keeps no empty folder, so in a new checkout a link to one leads nowhere.
        if (Files.isSymbolicLink(folder) && !Files.exists(folder)) {
            Files.createDirectories(Folders.real(Folders.parent(folder))
                    .resolve(Files.readSymbolicLink(folder))
                    .normalize());
        }
        if (!wholeFolder) {
            content.writeTo(place);
            return;
        }
        try (FolderSwap swap = FolderSwap.begin(place)) {
            content.writeTo(swap.staging());
            for (String path : kept) {
                Files.createDirectories(Folders.parent(swap.staging().resolve(path)));
                Folders.copy(place.resolve(path), swap.staging().resolve(path));
            }
            swap.commit();
        }
    }

    private void remove(Path place, Written old) throws IOException {
        if (!old.isCopy()) {
            Folders.delete(old.added().isEmpty() ? place : place.resolve(stub));
        } else if (!old.added().isEmpty()) {
            write(place, new SyncContent(Map.of(), false), true, old.added());
        } else {
            try (FolderSwap swap = FolderSwap.begin(place)) {
                swap.remove();
            }
        }
    }
}
