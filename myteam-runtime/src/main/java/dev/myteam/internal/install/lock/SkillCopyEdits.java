package dev.myteam.internal.install.lock;

import dev.myteam.internal.trust.AddedRecord;
import dev.myteam.internal.trust.InstallScan;
import dev.myteam.internal.trust.ReviewFile;
import dev.myteam.internal.trust.Sums;
import dev.myteam.internal.trust.Sums.Sum;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells what the user did to the other tool's copy of a skill. All paths start at the skill's folder. */
public final class SkillCopyEdits {
    /** What the other tool hashes but does not copy. */
    private static final Pattern UNCOPIED =
            Pattern.compile("(?s)(?:.*/)?(?:metadata\\.json|__(?:pycache|pypackages)__(?:/.*)?)");

    private final String hash;
    private final Map<String, ReviewFile> upstream;
    private final Map<String, ReviewFile> files = new TreeMap<>();
    private final List<String> leftBehind = new ArrayList<>();

    /** Compares a copy with the source's files as they are now, and with the lock file's hash of what was copied. */
    public SkillCopyEdits(Path copy, Map<String, ReviewFile> upstream, String hash) throws IOException {
        this.hash = hash;
        this.upstream = upstream;
        Map<String, Sum> known = InstallScan.ofUnlisted(copy).content().all();
        upstream.forEach((path, file) -> known.putIfAbsent(path, new Sum(file.digest(), false)));
        InstallScan scan = InstallScan.of(copy, Sums.of(known));
        leftBehind.addAll(scan.userFiles());
        for (ReviewFile file : ReviewFile.in(copy, scan.content())) {
            if (file.type() == ReviewFile.Type.LINK) {
                leftBehind.add(file.path());
            } else if (!file.path().matches("(?s)(.*/)?(\\.DS_Store|Thumbs\\.db)")) {
                files.put(file.path(), file);
            }
        }
        leftBehind.removeIf(UNCOPIED.asMatchPredicate());
        upstream.forEach((path, file) -> {
            if (UNCOPIED.matcher(path).matches()) {
                files.putIfAbsent(path, file);
            }
        });
    }

    /**
     * Returns the skill's files with the user's edits, if there are any.
     *
     * @param throughLink gives the digest of the file that a path leads to through one of the source's links
     */
    public Optional<Map<String, ReviewFile>> edited(Function<String, Optional<String>> throughLink) throws IOException {
        Map<String, ReviewFile> edited = new TreeMap<>(files);
        upstream.forEach((path, file) -> {
            // The other tool copies a link's target in its place.
            List<ReviewFile> copied = files.values().stream()
                    .filter(each -> file.type() == ReviewFile.Type.LINK && AddedRecord.isWithin(each.path(), path))
                    .toList();
            if (file.type() == ReviewFile.Type.LINK
                    && copied.stream()
                            .allMatch(each -> throughLink.apply(each.path()).equals(Optional.of(each.digest())))) {
                copied.forEach(each -> edited.remove(each.path()));
                edited.put(path, file);
            }
        });
        if (LockHash.matches(hash, edited) || LockHash.matches(hash, files)) {
            return Optional.empty();
        }
        if (sourceHasChanged()) {
            // A file that the copy lacks is then more likely new in the source than deleted by the user.
            upstream.forEach((path, file) -> {
                if (edited.keySet().stream()
                        .noneMatch(own -> AddedRecord.isWithin(own, path) || AddedRecord.isWithin(path, own))) {
                    edited.put(path, file);
                }
            });
        }
        return digests(edited).equals(digests(upstream)) ? Optional.empty() : Optional.of(edited);
    }

    /** Returns whether the source no longer has the files that were copied. */
    public boolean sourceHasChanged() throws IOException {
        return !LockHash.matches(hash, upstream);
    }

    /** Returns what the user added that is no part of a skill's text, such as an env file or a link. */
    public List<String> leftBehind() {
        return List.copyOf(leftBehind);
    }

    /** Returns the digest of each file, by which two versions are compared. */
    public static Map<String, String> digests(Map<String, ReviewFile> files) {
        return files.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, file -> file.getValue().digest()));
    }
}
