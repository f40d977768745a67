package dev.myteam.internal.install;

import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.trust.Incoming;
import dev.myteam.internal.trust.Install;
import dev.myteam.model.MyTeamException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Says what is wrong with an install's record, and the way out that loses nothing. Quotes none of a damaged file. */
public final class RecordDamage {
    private RecordDamage() {}

    /** Returns the failure for a {@code .source.yml} that cannot be read. */
    static MyTeamException unreadable(Path root, Environment environment, Exception cause) {
        Path file = root.resolve(Install.RECORD);
        String shown = Printable.line(environment.display(file));
        if (Install.isInConflict(root, Install.RECORD)) {
            return new MyTeamException(
                    shown + " has git's conflict markers, from a merge that is not finished. Take one side of it whole."
                            + " That changes no other file, and what that side did not approve stays held.",
                    Shell.command(List.of("git", "checkout", sideOfSums(root), "--", shown)),
                    cause);
        } else if (!Files.exists(file) && Files.exists(root.resolve(Incoming.FOLDER))) {
            return new MyTeamException(
                    shown + " is gone, as after a branch switch, but fetched files that nobody approved are still"
                            + " there. Go back to the branch that has it, or remove the folder. If the files are your"
                            + " own, delete " + Incoming.FOLDER + " in it.",
                    SafeDelete.command(root, environment),
                    cause);
        }
        return new MyTeamException(
                shown + " is unreadable. Restore it from version control, or remove the install and fetch it again.",
                SafeDelete.command(root, environment),
                cause);
    }

    /** Returns the failure for an added source's record that git has put over a held download. */
    static MyTeamException mixed(Path root, Environment environment) {
        return new MyTeamException(
                Printable.line(Install.label(root, environment)) + " " + Install.MIXED
                        + ". Remove the folder, which makes a backup, and then check it out or add it again.",
                SafeDelete.command(root, environment));
    }

    /** Returns the failure for a {@code .source.sums} that is not the one its record names. */
    public static MyTeamException mismatch(Path root, Environment environment) {
        String label = Printable.line(Install.label(root, environment));
        String how = "does not match the checksum in " + Install.RECORD
                + ", as after a merge that took them from two branches";
        if (!Files.exists(root.resolve(Install.DOWNLOADED_SUMS))) {
            how = "is missing";
        } else if (Install.isInConflict(root, Install.DOWNLOADED_SUMS)) {
            how = "has git's conflict markers";
        }
        return new MyTeamException(
                label + "/" + Install.DOWNLOADED_SUMS + " " + how
                        + ", so your edits cannot be told from upstream's files."
                        + "\nrestore writes that list again and keeps your edits; update --force takes upstream's version"
                        + " after a backup.",
                Shell.myteam("restore", label));
    }

    /** The side that names the list which the merge left is the one that fits the files best. */
    private static String sideOfSums(Path root) {
        String checksum = Install.listed(root, Install.DOWNLOADED_SUMS).fingerprint();
        String side = "";
        Set<String> naming = new HashSet<>();
        for (String line : Install.listed(root, Install.RECORD).text().lines().toList()) {
            if (line.startsWith("<<<<<<<") || line.startsWith("=======")) {
                side = line.startsWith("<") ? "--ours" : "--theirs";
            } else if (line.startsWith("|||||||") || line.startsWith(">>>>>>>")) {
                side = "";
            } else if (line.contains(checksum) && !side.isEmpty()) {
                naming.add(side);
            }
        }
        return naming.equals(Set.of("--theirs")) ? "--theirs" : "--ours";
    }
}
