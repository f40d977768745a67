package dev.myteam.internal.install.add;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.install.Copies;
import dev.myteam.internal.install.FetchedGitRules;
import dev.myteam.internal.install.Source;
import dev.myteam.internal.install.Staged;
import dev.myteam.internal.install.fetch.Remote;
import dev.myteam.internal.trust.AddedRecord;
import dev.myteam.internal.trust.Install;
import dev.myteam.internal.trust.InstallScan;
import dev.myteam.internal.trust.Sums;
import dev.myteam.internal.trust.Sums.Sum;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A choice of nodes in a scratch folder, laid out as the install would be. */
final class StagedVersion {
    private final Path folder;
    private final NavigableMap<String, Sum> sums;
    private final NavigableMap<String, AddedRecord.Selected> selection = new TreeMap<>();
    private final List<String> removed = new ArrayList<>();
    private final Map<String, String> pins;
    private final List<String> notes;
    private final String offered;

    private StagedVersion(Path folder, Staged staged, String offered) {
        this.folder = folder;
        this.sums = new TreeMap<>(staged.sums().all());
        this.pins = staged.pins();
        this.notes = new ArrayList<>(staged.notes());
        this.offered = offered;
    }

    /**
     * Stages a choice in an empty folder, without what {@code before} says that the user removed.
     *
     * @param wanted the ids that the user asks for now, which come back even if they were removed
     */
    static StagedVersion of(
            Source source,
            NodeChoice choice,
            AddedRecord before,
            Set<String> wanted,
            Map<String, String> pins,
            Path into)
            throws IOException {
        Staged staged = source.stage(choice.offers(), pins, into);
        String offered = source.isFollowedWhole()
                ? ""
                : source.offers().stream().map(NodeChoice::digest).sorted().collect(Collectors.joining(" "));
        StagedVersion version = new StagedVersion(into, staged, offered);
        for (Staged.Node node : staged.nodes()) {
            String folder = version.move(node.folder(), choice.folder(node));
            version.selection.put(folder, new AddedRecord.Selected(node.id(), folder, choice.how(node)));
        }
        for (String removed : before.removed()) {
            version.remove(removed, wanted);
        }
        version.disarmRecords();
        version.disarmGitRules();
        return version;
    }

    Path folder() {
        return folder;
    }

    Sums sums() {
        return Sums.of(sums);
    }

    List<String> notes() {
        return notes;
    }

    /** Returns the record of this version, which keeps what {@code before} says of later updates. */
    AddedRecord record(Map<String, String> origin, AddedRecord before) {
        return new AddedRecord(origin, before.whole(), List.copyOf(selection.values()), removed, pins, offered);
    }

    /** Adds a node that the source could not give this time, as it was approved. */
    void keep(AddedRecord.Selected node, AddedInstall install, Copies copies) throws IOException {
        selection.putIfAbsent(node.folder(), node);
        for (Map.Entry<String, Sum> file : install.upstream().all().entrySet()) {
            if (!AddedRecord.isWithin(file.getKey(), node.folder()) || sums.containsKey(file.getKey())) {
                continue;
            }
            Path local = InstallScan.locate(install.place().root(), file.getKey());
            Path staged = folder.resolve(file.getKey());
            Optional<byte[]> original =
                    file.getValue().link() ? Optional.empty() : copies.read(install.upstream(), file.getKey());
            Files.createDirectories(Folders.parent(staged));
            if (Files.exists(local, NOFOLLOW_LINKS)) {
                Folders.copy(local, staged);
            }
            if (original.isPresent() && !Files.isSymbolicLink(staged)) {
                Files.write(staged, original.get());
            }
            if (Files.exists(staged, NOFOLLOW_LINKS)) {
                sums.put(file.getKey(), InstallScan.sum(staged));
            }
        }
    }

    /** Moves a file or a folder if its new place is free, and returns where it is afterwards. */
    private String move(String from, String to) throws IOException {
        if (AddedRecord.isWithin(from, to)
                || AddedRecord.isWithin(to, from)
                || Files.exists(folder.resolve(to), NOFOLLOW_LINKS)) {
            return from;
        }
        Files.createDirectories(Folders.parent(folder.resolve(to)));
        Files.move(folder.resolve(from), folder.resolve(to));
        for (String path : within(from)) {
            sums.put(to + path.substring(from.length()), sums.remove(path));
        }
        return to;
    }

    private void remove(String gone, Set<String> wanted) {
        boolean isWanted = selection.values().stream()
                .anyMatch(node -> wanted.contains(node.id())
                        && (AddedRecord.isWithin(node.folder(), gone) || AddedRecord.isWithin(gone, node.folder())));
        if (!isWanted) {
            removed.add(gone);
            within(gone).forEach(sums::remove);
            selection.keySet().removeIf(node -> AddedRecord.isWithin(node, gone));
        }
    }

    /** A fetched record below the top would make its folder an install of its own. */
    private void disarmRecords() throws IOException {
        for (String path : List.copyOf(sums.keySet())) {
            if (Install.isRecordFile(path.substring(path.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT))) {
                String renamed = path + Remote.RENAMED;
                while (!move(path, renamed).equals(renamed)) {
                    renamed += Remote.RENAMED;
                }
            }
        }
    }

    /** A source that lays out its own files, as for jars, has not done this. */
    private void disarmGitRules() throws IOException {
        for (String path : FetchedGitRules.harmful(folder, sums.keySet())) {
            move(path, FetchedGitRules.harmless(folder, path));
        }
        FetchedGitRules.note(sums.keySet()).ifPresent(notes::add);
    }

    private List<String> within(String top) {
        return sums.keySet().stream()
                .filter(path -> AddedRecord.isWithin(path, top))
                .toList();
    }
}
