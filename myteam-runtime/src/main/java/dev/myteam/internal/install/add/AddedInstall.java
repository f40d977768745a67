package dev.myteam.internal.install.add;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.base.fs.AtomicFile;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.install.FileChange;
import dev.myteam.internal.trust.AddedPlace;
import dev.myteam.internal.trust.AddedRecord;
import dev.myteam.internal.trust.Digests;
import dev.myteam.internal.trust.Install;
import dev.myteam.internal.trust.InstallScan;
import dev.myteam.internal.trust.Sums;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A folder that {@code add} wrote, with its record.
 *
 * @param upstream the source's files as they were approved; the user's edits are what differs from these
 */
public record AddedInstall(AddedPlace place, AddedRecord record, Sums upstream) {
    /**
     * One selected node.
     *
     * @param byName whether the user asked for it by its own name
     */
    public record Node(NodePath path, boolean byName) {}

    /** Reads the install at a place, if there is one. Fails, naming the remedy, if its record is damaged. */
    public static Optional<AddedInstall> at(AddedPlace place, Environment environment) throws IOException {
        if (!AddedRecord.isAt(place.root())) {
            return Optional.empty();
        }
        AddedRecord record = AddedRecord.read(place.root(), environment);
        return Optional.of(new AddedInstall(place, record, Install.listed(place.root(), Install.DOWNLOADED_SUMS)));
    }

    /** Returns its selected nodes, sorted. The user may have deleted one by hand. */
    public List<Node> nodes() {
        return record.selection().stream()
                .map(node -> new Node(place.nodePath(node.folder()), node.choice() == AddedRecord.Choice.NAME))
                .sorted(Comparator.comparing(Node::path))
                .toList();
    }

    /** Returns what the user did at and below a folder of it: edits, deletions and added files. */
    List<FileChange> localWork(String folder) throws IOException {
        InstallScan scan = InstallScan.of(place.root(), upstream);
        return Stream.concat(
                        FileChange.between(upstream, scan.content()).stream(),
                        scan.userFiles().stream()
                                .filter(path -> !path.endsWith("__pycache__"))
                                .map(path -> new FileChange(path, "added")))
                .filter(change -> AddedRecord.isWithin(change.path(), folder))
                .toList();
    }

    /** Writes a record and upstream's sums into a folder that is about to become an install. */
    static void write(Path staging, AddedRecord record, Sums upstream) throws IOException {
        AtomicFile.write(staging.resolve(Install.DOWNLOADED_SUMS), upstream.text());
        AtomicFile.write(staging.resolve(Install.RECORD), record.text());
    }

    /** Returns a text that changes when its record or its sums do, as after a switch of branch. */
    String state() {
        return state(record, upstream);
    }

    static String state(AddedRecord record, Sums upstream) {
        return Digests.exact((record.text() + upstream.text()).getBytes(UTF_8));
    }
}
