package dev.myteam.provider.github;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An address that is safe to hand to {@code git}: it names a known transport, and no part of it can pass for an option.
 *
 * @param address with any credentials; {@link #toString} has none
 */
record GitUrl(String address) {
    private static final String HOST = "(?:\\w[\\w.-]*|\\[[\\p{XDigit}:.]+\\])";
    private static final String PATH = "[^\\p{C}\\s?#]+";
    private static final Pattern GITLAB = Pattern.compile("gitlab:(\\w[\\w.-]*/\\w[\\w./-]*?)(?:\\.git)?/?");
    private static final Pattern WEB =
            Pattern.compile("(https?://)(?:([^\\p{C}\\s/?#]+)@)?(" + HOST + "(?::\\d+)?/" + PATH + ")");
    private static final Pattern OTHER = Pattern.compile(String.join(
            "|",
            "(?:ssh|git)://(?:\\w[^\\p{C}\\s/@]*@)?" + HOST + "(?::\\d+)?/" + PATH,
            "\\w[\\w.-]*@" + HOST + ":(?![-:])" + PATH,
            "file:///\\P{C}+"));
    /** GitHub's pages, which are the other source's or nobody's, and downloads that are no repository. */
    private static final Pattern NOT_A_CLONE = Pattern.compile(
            "https?://(?:www\\.)?github\\.com/.*|https?://.*\\.(?:zip|skill|tgz|tar|gz|xz|bz2|7z|md|json|html)",
            Pattern.CASE_INSENSITIVE);

    static Optional<GitUrl> parse(String spelling) {
        Matcher gitlab = GITLAB.matcher(spelling);
        if (gitlab.matches()) {
            return Optional.of(new GitUrl("https://gitlab.com/" + gitlab.group(1) + ".git"));
        }
        Matcher web = WEB.matcher(spelling);
        if (web.matches() && !NOT_A_CLONE.matcher(spelling).matches()) {
            // Git ends the credentials at the first "@", and would quote the rest of a password as the host.
            String credentials = web.group(2) == null ? "" : web.group(2).replace("@", "%40") + "@";
            return Optional.of(new GitUrl(web.group(1) + credentials + web.group(3)));
        }
        return OTHER.matcher(spelling).matches() ? Optional.of(new GitUrl(spelling)) : Optional.empty();
    }

    static boolean endsInGit(String spelling) {
        return spelling.endsWith(".git") || spelling.endsWith(".git/");
    }

    /** Returns what git said about this address, fit for an error message. */
    String printable(String gitOutput) {
        Matcher password = Pattern.compile("://[^/:@]*:([^/@]+)@").matcher(address);
        return RemoteText.printable(password.find() ? gitOutput.replace(password.group(1), "***") : gitOutput);
    }

    @Override
    public String toString() {
        return RemoteText.printable(address);
    }
}
