package dev.myteam.internal.trust;

import dev.myteam.internal.base.fs.AtomicFile;
import dev.myteam.internal.base.fs.FolderSwap;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.SmallFile;
import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.ConflictMarkers;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.yaml.Settings;
import dev.myteam.model.HeldException;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A downloaded folder, as the gate sees it: where it is, and whether its record approves any content.
 *
 * <p>{@code .source.sums} lists the content as downloaded. When what was approved differs from that, after an edit, a
 * merge or an update, {@code .source.approved} lists it. Either counts only if its fingerprint is the one in the record.
 */
public final class Install {
    public static final String RECORD = ".source.yml";
    public static final String DOWNLOADED_SUMS = ".source.sums";
    public static final String APPROVED_SUMS = ".source.approved";
    /** The version of the record that this release reads and writes. */
    public static final String FORMAT = "1";

    /** What is said of a {@linkplain #seal sealed} folder. */
    public static final String SEALED = "holds myteam's backups or working files, which never load";

    /** What is said of a folder where git has put an added source's record over a held download. */
    public static final String MIXED =
            "has the record of an added source, but also files of a download that nobody approved, as after git stash";

    private static final String SEAL = "sealed";
    private static final int MAX_SUMS_BYTES = 64 << 20;

    private final Path root;
    private final Environment environment;
    private Sums approved = Sums.EMPTY;
    private @Nullable HeldException hold;
    private boolean sealed;
    private boolean lookedForLeftovers;

    private Install(Path root, Environment environment) {
        this.root = root;
        this.environment = environment;
    }

    /** Reads the record in a real folder. One that cannot be read holds the install rather than failing. */
    static Install read(Path root, Environment environment) {
        Install install = new Install(root, environment);
        try {
            install.hold = Folders.name(root).equals(FolderSwap.WORK)
                    ? install.sealed()
                    : install.judge(Settings.parse(SmallFile.read(root.resolve(RECORD)), RECORD, Diagnostics.NONE));
        } catch (IOException | MyTeamException e) {
            install.hold = install.held(TrustReason.UNREADABLE, "its " + RECORD + " " + damage(root));
        }
        return install;
    }

    private static String damage(Path root) {
        if (!Files.exists(root.resolve(RECORD))) {
            return "is gone, as after a branch switch, and " + Incoming.FOLDER
                    + " lists files there that nobody approved";
        }
        return isInConflict(root, RECORD)
                ? "has git's conflict markers; 'myteam doctor' says how to finish the merge"
                : "is unreadable; restore that file, or download it again";
    }

    /** Returns whether the gate governs a folder: it has a record or unapproved files, or a swap stages files there. */
    static boolean isRoot(Path folder) {
        return Files.exists(folder.resolve(RECORD))
                || Folders.name(folder).equals(FolderSwap.WORK)
                || Incoming.isStranded(folder);
    }

    /** Makes a folder for backups or scratch files, with a record that holds all that is ever put in it. */
    public static void seal(Path folder) throws IOException {
        if (!isRoot(folder)) {
            AtomicFile.write(
                    folder.resolve(RECORD), "format: " + FORMAT + "\n" + SEAL + ": myteam loads nothing from here\n");
        }
    }

    /** Returns whether a name at an install's root belongs to the record rather than to the content. */
    public static boolean isRecordFile(String path) {
        return path.equals(RECORD)
                || path.equals(DOWNLOADED_SUMS)
                || path.equals(APPROVED_SUMS)
                || path.equals(Incoming.FOLDER);
    }

    /** Returns its real folder. */
    public Path root() {
        return root;
    }

    /** Returns how the {@code trust} commands and {@code update} name it: {@code installed/NAME}, or its folder. */
    public String label() {
        return label(root, environment);
    }

    /** As {@link #label()}, for an install that is or would be in a folder. */
    public static String label(Path root, Environment environment) {
        Optional<Path> pool = environment.poolFolder();
        boolean pooled = pool.isPresent() && Folders.real(pool.get()).equals(Folders.real(Folders.parent(root)));
        return pooled ? poolLabel(root) : environment.display(root);
    }

    /** Returns {@code installed/NAME}, the label and node path of a folder in the pool. */
    public static String poolLabel(Path root) {
        return "installed/" + Folders.name(root);
    }

    /** Returns why it is held, going by its record and by whatever changes have been seen so far. */
    public Optional<HeldException> hold() {
        return Optional.ofNullable(hold);
    }

    /** Returns whether it is no install at all, but a folder of ours that is {@linkplain #seal held for good}. */
    public boolean isSealed() {
        return sealed;
    }

    /** Returns the approved content. Empty if the record approves none. */
    public Sums approved() {
        return approved;
    }

    /** Returns the sums that have a fingerprint, from whichever of an install's two sums files holds them. */
    public static Optional<Sums> sums(Path root, String fingerprint) {
        for (String name : List.of(APPROVED_SUMS, DOWNLOADED_SUMS)) {
            Sums sums = readSums(root.resolve(name));
            if (sums != null && sums.fingerprint().equals(fingerprint)) {
                return Optional.of(sums);
            }
        }
        return Optional.empty();
    }

    /** Returns what one of an install's two sums files says, whether or not its record agrees. */
    public static Sums listed(Path root, String file) {
        Sums sums = readSums(root.resolve(file));
        return sums == null ? Sums.EMPTY : sums;
    }

    /** Returns whether one of the record's files has git's conflict markers. */
    public static boolean isInConflict(Path root, String file) {
        return ConflictMarkers.firstLine(listed(root, file).text()) > 0;
    }

    static @Nullable Sums readSums(Path file) {
        try {
            return Files.exists(file) ? Sums.parse(SmallFile.read(file, MAX_SUMS_BYTES)) : null;
        } catch (IOException unreadable) {
            return null;
        }
    }

    /** Returns a real path inside it as the sums spell it. */
    String relative(Path real) {
        return Environment.slashed(root.relativize(real));
    }

    /** Holds it if git has left a fetched file here that the approval does not cover. Looks once. */
    void holdIfLeftOver() throws IOException {
        if (!lookedForLeftovers) {
            lookedForLeftovers = true;
            Optional<String> leftOver = Incoming.in(root).firstLeftOver(approved);
            if (leftOver.isPresent()) {
                modified(leftOver.get(), "was added by a download or an update that nobody approved");
            }
        }
    }

    /** Notes that a path is not as approved, which holds the whole install from here on. */
    HeldException modified(String path, String how) {
        if (hold == null) {
            hold = held(
                    TrustReason.MODIFIED, "it was modified after approval (" + Printable.path(path) + " " + how + ")");
        }
        return hold;
    }

    private @Nullable HeldException judge(Settings record) {
        if (!record.text("format").orElse(FORMAT).equals(FORMAT)) {
            return held(
                    TrustReason.UNREADABLE,
                    AddedRecord.isRecordedAt(root)
                            ? "it " + MIXED
                            : "its " + RECORD + " is in a format that needs a newer myteam");
        } else if (record.keys().contains(SEAL)) {
            return sealed();
        }
        Verification verification = Verification.in(record);
        TrustReason reason = verification.reason();
        if (verification.status() == TrustStatus.REJECTED) {
            String basis = verification.basis().isEmpty() ? "no reason given" : verification.basis();
            return held(TrustReason.REJECTED, "it was rejected: " + Printable.line(basis));
        } else if (verification.status() == TrustStatus.UNVERIFIED && reason == TrustReason.LEGACY) {
            return held(reason, "it is a legacy download, from before downloads were reviewed");
        } else if (verification.status() == TrustStatus.UNVERIFIED) {
            TrustReason why =
                    reason == TrustReason.UPDATED || reason == TrustReason.MODIFIED ? reason : TrustReason.DOWNLOADED;
            return held(why, "it was " + why.word() + " and is unverified");
        }
        String fingerprint = verification.fingerprint();
        Optional<Sums> sums = sums(root, fingerprint);
        approved = sums.orElse(Sums.EMPTY);
        for (String list : sums.isPresent() ? List.<String>of() : List.of(APPROVED_SUMS, DOWNLOADED_SUMS)) {
            if (isInConflict(root, list)) {
                return modified(list, "has git's conflict markers");
            }
        }
        return sums.isPresent() ? null : modified(DOWNLOADED_SUMS, "does not match the approved fingerprint");
    }

    private HeldException sealed() {
        sealed = true;
        return held(TrustReason.UNREADABLE, "it " + SEALED);
    }

    private HeldException held(TrustReason reason, String explanation) {
        return reason.holds(Printable.line(label()), explanation);
    }
}
