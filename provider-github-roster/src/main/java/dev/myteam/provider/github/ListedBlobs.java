package dev.myteam.provider.github;

import dev.myteam.spi.Snapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The files and links that a snapshot has listed, which are those it can be asked to copy. */
final class ListedBlobs {
    private final Map<String, TreeEntry> byPath = new HashMap<>();

    /** Remembers and returns the files and links in a listing, but for its {@link #omissions}. */
    List<Snapshot.Entry> add(List<TreeEntry> listing) {
        var entries = new ArrayList<Snapshot.Entry>();
        for (TreeEntry entry : listing) {
            if (entry.isBlob() && omission(entry).isEmpty()) {
                byPath.put(entry.path(), entry);
                entries.add(new Snapshot.Entry(entry.path(), entry.size()));
            }
        }
        return entries;
    }

    static List<Snapshot.Omission> omissions(List<TreeEntry> listing) {
        return listing.stream()
                .flatMap(entry -> omission(entry).map(reason -> new Snapshot.Omission(entry.path(), reason)).stream())
                .toList();
    }

    List<TreeEntry> blobs(Set<String> paths) {
        return paths.stream().sorted().map(this::blob).toList();
    }

    Optional<String> contentId(String path) {
        return Optional.of(blob(path))
                .filter(blob -> blob.kind() != TreeEntry.Kind.LINK)
                .map(blob -> blob.kind() + " " + blob.id());
    }

    private static Optional<String> omission(TreeEntry entry) {
        if (entry.kind() == TreeEntry.Kind.SUBMODULE) {
            return Optional.of("it is a submodule; fetch it from the repository that .gitmodules names");
        }
        // A byte that was not UTF-8 has been decoded to the replacement character.
        boolean isOdd = entry.path().indexOf('\\') >= 0 || entry.path().indexOf('\uFFFD') >= 0;
        return entry.isBlob() && isOdd
                ? Optional.of("its name has a backslash or is not UTF-8, which not every system can store")
                : Optional.empty();
    }

    private TreeEntry blob(String path) {
        TreeEntry blob = byPath.get(path);
        if (blob == null) {
            throw new IllegalArgumentException("entries() did not list '" + RemoteText.printable(path) + "'");
        }
        return blob;
    }
}
