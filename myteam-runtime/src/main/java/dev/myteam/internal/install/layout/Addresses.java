package dev.myteam.internal.install.layout;

import dev.myteam.internal.install.fetch.Sources;
import java.util.regex.Pattern;

/** Checks and completes the addresses that a marketplace or a lock file gives. */
public final class Addresses {
    private static final Pattern REMOTE = Pattern.compile(
            "(?:https?|ssh|git)://[^\\s/-]\\S*|\\w[\\w.-]*@\\w[\\w.-]*:[^\\s-]\\S*|\\w[\\w-]*/[\\w.-]+");

    private Addresses() {}

    /** Returns whether it is a web or ssh address or {@code OWNER/REPO}, and so no place on this machine. */
    public static boolean isRemote(String address) {
        return REMOTE.matcher(address).matches() && !Sources.isLocal(address);
    }

    /** Returns the spelling of what is known to be a git repository. Without {@code .git}, most would be taken for sites. */
    public static String ofRepository(String address) {
        return address.matches("(?s)https?://.*") && !SkillSource.isRepository(address)
                ? address.replaceFirst("/+$", "") + ".git"
                : address;
    }
}
