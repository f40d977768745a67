package dev.myteam.internal.install.add;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.FileChange;
import dev.myteam.internal.install.lock.LockedSkill;
import dev.myteam.internal.install.lock.SkillCopyEdits;
import dev.myteam.internal.trust.AddedRecord;
import dev.myteam.internal.trust.InstallScan;
import dev.myteam.internal.trust.PendingVersion;
import dev.myteam.internal.trust.ReviewFile;
import dev.myteam.internal.trust.Sums;
import dev.myteam.internal.trust.Sums.Sum;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Makes a candidate take the place of another tool's copies, with the user's edits to them. */
final class Takeover {
    private final PendingVersion version;
    private final Diagnostics diagnostics;
    private final Map<String, ReviewFile> upstream = new TreeMap<>();
    private final Map<String, ReviewFile> files = new TreeMap<>();
    private final List<String> replaces = new ArrayList<>();

    /** Starts from a candidate that has only its source's files. */
    Takeover(Candidate fetched, Diagnostics diagnostics) {
        this.version = fetched.version();
        this.diagnostics = diagnostics;
        fetched.files().forEach(file -> upstream.put(file.path(), file));
        files.putAll(upstream);
    }

    /** Returns a newly fetched candidate, with the edits and copies of the pending one that it replaces. */
    static Candidate carriedOver(AddedReview current, Candidate fetched, Diagnostics diagnostics) {
        Optional<Candidate> waiting = current.waitingRecord().flatMap(any -> current.candidate());
        if (waiting.isEmpty() || waiting.get().version().replaces().isEmpty()) {
            return fetched;
        }
        Takeover takeover = new Takeover(fetched, diagnostics);
        takeover.carry(waiting.get());
        return takeover.candidate();
    }

    /** Takes the edits of a skill's copies, and has approval remove the copies and the links to them. */
    void take(LockedSkill skill, String folder, List<Path> entries, Path base) throws IOException {
        Optional<Map<String, ReviewFile>> kept = Optional.empty();
        for (Path entry : entries) {
            ReplacedCopy copy = ReplacedCopy.of(base, entry, folder);
            replaces.add(copy.text());
            if (Files.isSymbolicLink(entry)) {
                continue;
            }
            SkillCopyEdits edits = new SkillCopyEdits(entry, upstreamIn(folder), skill.hash());
            Optional<Map<String, ReviewFile>> edited = edits.edited(path -> digestThroughLinks(join(folder, path)));
            String shown = Printable.path(copy.path());
            if (edited.isPresent() && kept.isEmpty()) {
                kept = edited;
                replaceFiles(folder, edited.get());
                diagnostics.warn(shown + " was edited, so its text is kept, and is part of the review"
                        + (edits.sourceHasChanged()
                                ? ". Its source has changed too; where the two differ, your copy wins"
                                : ""));
            } else if (edited.isPresent() && !isSame(edited.get(), kept.get())) {
                diagnostics.warn(
                        shown + " has other edits than the copy that is kept; they will be only in the backup");
            }
            if (!edits.leftBehind().isEmpty()) {
                diagnostics.warn("these files of " + shown + " are not moved, and will be only in the backup: "
                        + edits.leftBehind().stream().map(Printable::path).collect(Collectors.joining(", ")));
            }
        }
    }

    /** Has the copies of a skill that is installed already removed, unless one has edits that the install lacks. */
    boolean dropIfRedundant(LockedSkill skill, String folder, List<Path> entries, Path base, Path install)
            throws IOException {
        for (Path entry : entries) {
            Optional<Map<String, ReviewFile>> edited = Files.isSymbolicLink(entry)
                    ? Optional.empty()
                    : new SkillCopyEdits(entry, upstreamIn(folder), skill.hash())
                            .edited(path -> digestThroughLinks(join(folder, path)));
            for (Map.Entry<String, ReviewFile> file : edited.orElse(Map.of()).entrySet()) {
                Path own = install.resolve(join(folder, file.getKey()));
                if (!Files.exists(own)
                        || !InstallScan.sum(own).digest().equals(file.getValue().digest())) {
                    return false;
                }
            }
        }
        for (Path entry : entries) {
            replaces.add(ReplacedCopy.of(base, entry, folder).text());
        }
        return true;
    }

    Candidate candidate() {
        Map<String, Sum> sums = new HashMap<>();
        files.forEach((path, file) -> sums.put(path, new Sum(file.digest(), file.type() == ReviewFile.Type.LINK)));
        Sums content = Sums.of(sums);
        return new Candidate(
                new PendingVersion(
                        version.record(), version.upstream(), content, version.base(), version.force(), replaces),
                content.all().keySet().stream()
                        .map(path -> Objects.requireNonNull(files.get(path)))
                        .toList());
    }

    private void carry(Candidate waiting) {
        PendingVersion before = waiting.version();
        List<ReplacedCopy> copies = ReplacedCopy.of(before).stream()
                .filter(copy -> version.record().selection().stream()
                        .anyMatch(node -> node.folder().equals(copy.folder())))
                .toList();
        copies.forEach(copy -> replaces.add(copy.text()));
        Map<String, ReviewFile> own =
                waiting.files().stream().collect(Collectors.toMap(ReviewFile::path, file -> file));
        for (FileChange edit : FileChange.between(before.upstream(), before.content())) {
            String path = edit.path();
            if (!version.force() && copies.stream().anyMatch(copy -> AddedRecord.isWithin(path, copy.folder()))) {
                files.compute(path, (any, theirs) -> own.get(path));
                if (!before.upstream().get(path).equals(version.upstream().get(path))) {
                    diagnostics.warn(Printable.path(path) + " has changed in the source, but your edited copy is kept");
                }
            }
        }
    }

    private void replaceFiles(String folder, Map<String, ReviewFile> edited) {
        files.keySet().removeIf(path -> AddedRecord.isWithin(path, folder));
        edited.forEach((inSkill, file) -> {
            String path = join(folder, inSkill);
            ReviewFile theirs = upstream.get(path);
            files.put(
                    path,
                    theirs != null && theirs.digest().equals(file.digest())
                            ? theirs
                            : new ReviewFile(path, file.digest(), file.size(), file.type(), file.content()));
        });
    }

    private Map<String, ReviewFile> upstreamIn(String folder) {
        Map<String, ReviewFile> inSkill = new TreeMap<>();
        upstream.forEach((path, file) -> {
            if (AddedRecord.isWithin(path, folder)) {
                inSkill.put(folder.isEmpty() ? path : path.substring(folder.length() + 1), file);
            }
        });
        return inSkill;
    }

    /** A staged link leads straight to a file or a folder, so one step is enough. */
    private Optional<String> digestThroughLinks(String path) {
        for (ReviewFile link : upstream.values()) {
            if (link.type() == ReviewFile.Type.LINK && AddedRecord.isWithin(path, link.path())) {
                try (InputStream target = link.content().orElseThrow().open()) {
                    String way = new String(target.readAllBytes(), UTF_8)
                            + path.substring(link.path().length());
                    String real = Environment.slashed(
                            Path.of(link.path()).resolveSibling(way).normalize());
                    return Optional.ofNullable(upstream.get(real)).map(ReviewFile::digest);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        }
        return Optional.empty();
    }

    private static boolean isSame(Map<String, ReviewFile> one, Map<String, ReviewFile> other) {
        return SkillCopyEdits.digests(one).equals(SkillCopyEdits.digests(other));
    }

    private static String join(String folder, String path) {
        return folder.isEmpty() ? path : folder + "/" + path;
    }
}
