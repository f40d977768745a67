package dev.myteam.internal.install.roster;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.Installer;
import dev.myteam.internal.install.Origin;
import dev.myteam.internal.install.SourceRecord;
import dev.myteam.internal.install.fetch.Remote;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.internal.trust.Install;
import dev.myteam.internal.trust.Sums;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Where an install's folder is in its source now.
 *
 * @param contentId as the record keeps it
 * @param unchanged whether it is known, with no file fetched, to hold what was downloaded
 */
record Upstream(Remote remote, Origin origin, String contentId, boolean unchanged) {
    private static final int MAX_NAMED = 10;

    /** Finds the recorded folder in a remote, or else the only folder that it can have moved to. */
    static Upstream find(Remote remote, SourceRecord record, Sums downloaded) throws IOException {
        Origin from = record.origin();
        if (from.commit().isPresent() && from.commit().equals(remote.commit())) {
            return new Upstream(remote, from.at(remote), record.contentId(), true);
        }
        String folder = isGone(remote, from.folder(), downloaded) ? movedTo(remote, record) : from.folder();
        String contentId = remote.contentId(folder).orElse("");
        return new Upstream(
                remote,
                from.at(remote).in(folder),
                contentId,
                !contentId.isEmpty() && contentId.equals(record.contentId()));
    }

    /** Fetches it into an empty folder. */
    Sums stage(Path into) throws IOException {
        return Installer.stage(remote, origin.folder(), into);
    }

    /** A node that has moved may leave a folder behind, with a note in it. */
    private static boolean isGone(Remote remote, String folder, Sums downloaded) throws IOException {
        List<String> paths = remote.paths(folder);
        boolean wasNode = downloaded.all().keySet().stream().anyMatch(FileNames::isDefinition);
        if (paths.isEmpty()) {
            return !folder.isEmpty() && !remote.knows(folder);
        }
        return !folder.isEmpty()
                && wasNode
                && !paths.contains(folder)
                && paths.stream().noneMatch(path -> FileNames.isDefinition(name(path)));
    }

    /** Returns the recorded folder if nothing matches, so that the fetch says what is wrong with it. */
    private static String movedTo(Remote remote, SourceRecord record) throws IOException {
        String recorded = record.origin().folder();
        SortedSet<String> folders = new TreeSet<>();
        for (String path : remote.paths("")) {
            for (int end = FileNames.isDefinition(name(path)) ? path.lastIndexOf('/') : 0;
                    end > 0;
                    end = path.lastIndexOf('/', end - 1)) {
                folders.add(path.substring(0, end));
            }
        }
        List<String> named = folders.stream()
                .filter(folder -> name(folder).equals(name(recorded)))
                .toList();
        List<String> matches =
                named.size() == 1 ? named : withContent(remote, named.isEmpty() ? List.copyOf(folders) : named, record);
        if (matches.size() != 1 && named.size() > 1) {
            throw new MyTeamException("'" + Printable.path(recorded) + "' is no longer in "
                    + Printable.line(record.origin().repo()) + ", and " + named.size()
                    + " folders there have its name: "
                    + named.stream().limit(MAX_NAMED).map(Printable::path).collect(Collectors.joining(", "))
                    + ". Write the right one after 'roster:' in its " + Install.RECORD + ", and update again.");
        }
        return matches.size() == 1 ? matches.get(0) : recorded;
    }

    private static List<String> withContent(Remote remote, List<String> folders, SourceRecord record)
            throws IOException {
        List<String> same = new ArrayList<>();
        for (String folder : record.contentId().isEmpty() ? List.<String>of() : folders) {
            if (remote.contentId(folder).equals(Optional.of(record.contentId()))) {
                same.add(folder);
            }
        }
        return same;
    }

    private static String name(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
