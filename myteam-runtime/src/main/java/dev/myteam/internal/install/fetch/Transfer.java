package dev.myteam.internal.install.fetch;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.trust.SafePaths;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * One copy from a source into an empty folder. A link stays a link if its target comes along, and otherwise becomes a
 * copy of its target.
 */
final class Transfer {
    private final Remote remote;
    private final SourceLinks source;
    private final Path folder;
    private final CheckedSink sink;

    /** The source's path of everything that was asked for, by its path in the folder. */
    private final Map<String, String> origins = new HashMap<>();

    /** The source's path of what was copied in place of a link, by the link's path in the folder. */
    private final Map<String, String> replaced = new HashMap<>();

    private final List<String> notes = new ArrayList<>();

    Transfer(Remote remote, SourceLinks source, Path folder) {
        this.remote = remote;
        this.source = source;
        this.folder = folder;
        this.sink = new CheckedSink(folder, remote.limits());
    }

    /** Takes a map from paths in the source to paths in the folder, and returns the sorted paths that were written. */
    List<String> run(Map<String, String> wanted) throws IOException {
        receive(wanted);
        for (List<String> loose = looseLinks(); !loose.isEmpty(); loose = looseLinks()) {
            for (String link : loose) {
                replace(link);
            }
        }
        List<String> written = sink.finish();
        for (String path : written) {
            if (LfsPointers.isPointer(folder.resolve(path))) {
                notes.add(LfsPointers.warning(origin(path)));
            } else if (sink.links().containsKey(path)
                    && source.below(targetOf(path)).isEmpty()) {
                notes.add(
                        "'" + Printable.path(origin(path)) + "' is a link to something that the source does not have");
            }
        }
        WindowsNames.warning(written).ifPresent(notes::add);
        return written;
    }

    /** Returns a sentence for each thing that did not arrive as it was asked for. */
    List<String> notes() {
        return List.copyOf(notes);
    }

    private void receive(Map<String, String> wanted) throws IOException {
        sink.expect(wanted);
        wanted.forEach((path, local) -> origins.put(local, path));
        remote.send(wanted.keySet(), sink);
        sink.checkArrived();
        sink.links().forEach((link, target) -> source.remember(origin(link), target));
    }

    /** Returns the links that would not lead, in the folder, to what they lead to in the source. */
    private List<String> looseLinks() throws IOException {
        List<String> loose = new ArrayList<>();
        for (String link : sink.links().keySet()) {
            String target = targetOf(link);
            Optional<String> here = SourceLinks.follow(
                    link, path -> Optional.ofNullable(sink.links().get(path)));
            if (here.isEmpty()
                    || !source.below(target).stream()
                            .allMatch(path -> path.equals(origins.get(moved(path, target, here.get()))))) {
                loose.add(link);
            }
        }
        return loose;
    }

    private void replace(String link) throws IOException {
        String target = targetOf(link);
        sink.dropLink(link);
        if (holds(target, origin(link)) || isCopiedAbove(link, target)) {
            leaveOut(link, "a folder that holds it");
        } else if (source.below(target).isEmpty()) {
            leaveOut(link, "something that the source does not have");
        } else {
            replaced.put(link, target);
            notes.addAll(remote.leftOut(target));
            Map<String, String> wanted = new TreeMap<>();
            for (String path : source.below(target)) {
                remote.checkLinkTarget(path);
                wanted.put(path, moved(path, target, link));
            }
            receive(wanted);
        }
    }

    /** Two folders that link to each other would otherwise be copied into each other without end. */
    private boolean isCopiedAbove(String link, String target) {
        for (int end = link.lastIndexOf('/'); end > 0; end = link.lastIndexOf('/', end - 1)) {
            if (target.equals(replaced.get(link.substring(0, end)))) {
                return true;
            }
        }
        return false;
    }

    private void leaveOut(String link, String target) {
        notes.add(Remote.leftOut(origin(link), "it is a link to " + target));
    }

    /** Returns where a link leads in the source, and refuses one that leaves it. */
    private String targetOf(String link) throws IOException {
        Optional<String> target = source.follow(origin(link));
        if (target.isEmpty()) {
            String text = Objects.requireNonNull(sink.links().get(link));
            boolean mayCircle = SourceLinks.follow(
                            origin(link), path -> Optional.of(text).filter(unused -> path.equals(origin(link))))
                    .isPresent();
            throw SafePaths.refusal(
                    link,
                    mayCircle
                            ? "is a link that leads in a circle or leaves the folder"
                            : "is a link that leaves the folder");
        }
        return target.get();
    }

    private String origin(String path) {
        return Objects.requireNonNull(origins.get(path));
    }

    private static boolean holds(String folder, String path) {
        return folder.isEmpty() || path.startsWith(folder + "/");
    }

    /** Returns where a path at or below {@code from} lies once that is at {@code to}. */
    private static String moved(String path, String from, String to) {
        String rest = from.isEmpty() ? "/" + path : path.substring(from.length());
        return to.isEmpty() ? rest.replaceFirst("^/", "") : to + rest;
    }
}
