package dev.myteam.internal.trust;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.SmallFile;
import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Percent;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.yaml.Settings;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where an added install is or would be.
 *
 * @param top the real team folder or pool folder
 * @param name the install's path from there
 * @param pooled whether {@code top} is the pool
 */
public record AddedPlace(Path top, String name, boolean pooled) {
    /** The folder in {@code top} that holds pending versions and this machine's history. Git ignores it. */
    public static final String PENDING = ".pending";

    private static final String VERSION = ".zip";
    private static final String HISTORY = ".log";

    /** Returns the places in a team folder or the pool that have a pending version. */
    public static List<AddedPlace> pendingIn(Path top, boolean pooled) throws IOException {
        List<AddedPlace> places = new ArrayList<>();
        Path folder = top.resolve(PENDING);
        for (String file : Files.isDirectory(folder) ? Folders.names(folder) : List.<String>of()) {
            String name = Percent.decoded(file.substring(0, Math.max(0, file.length() - VERSION.length())));
            if (file.endsWith(VERSION) && Stream.of(name.split("/", -1)).allMatch(NodePath::isSegment)) {
                places.add(new AddedPlace(top, name, pooled));
            }
        }
        return places;
    }

    public Path root() {
        return top.resolve(name);
    }

    /** Returns the PATH that the {@code trust} commands and {@code update} take for it. */
    public String label(Environment environment) {
        return Printable.line(Install.label(root(), environment));
    }

    /** Returns whether its top folders are namespaces. */
    public boolean ownsNamespaces() {
        return name.startsWith(AddedRecord.LIBRARIES + "/");
    }

    /** Returns the node path of a folder in it; the empty folder is its top. */
    public NodePath nodePath(String folder) {
        String top = ownsNamespaces() ? "" : pooled ? Install.poolLabel(root()) : name;
        return NodePath.of("./" + top + "/" + folder);
    }

    /** Returns the folder in it that a node path stands for, which need not exist. */
    public Optional<String> folderOf(NodePath path) {
        NodePath top = nodePath("");
        List<String> names = path.segments();
        return path.startsWith(top)
                ? Optional.of(String.join("/", names.subList(top.segments().size(), names.size())))
                : Optional.empty();
    }

    /** Returns the file of its pending version. */
    public Path pendingFile() {
        return local(VERSION);
    }

    /** Returns the file that lists what was fetched and decided on this machine. */
    public Path historyFile() {
        return local(HISTORY);
    }

    /** Returns what was fetched and decided on this machine, oldest first. A damaged list is an empty one. */
    public List<Event> history() {
        try {
            Settings log = Settings.parse(SmallFile.read(historyFile()), HISTORY, Diagnostics.NONE);
            return log.sections("history").stream().map(Event::read).toList();
        } catch (IOException | MyTeamException none) {
            return List.of();
        }
    }

    /** Returns the decision that rejected this content, unless a later one approved it. */
    public Optional<Event> rejection(String fingerprint) {
        return history().stream()
                .filter(event -> event.fingerprint().equals(fingerprint))
                .filter(event -> event.isApproval() || event.action().equals(Event.REJECTED))
                .reduce((earlier, later) -> later)
                .filter(event -> !event.isApproval());
    }

    private Path local(String suffix) {
        return top.resolve(PENDING).resolve(name.replace("%", "%25").replace("/", "%2F") + suffix);
    }
}
