package dev.myteam.provider.github;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A repository on GitHub. Both parts are safe to print and to put in a URL. */
record RepositoryName(String owner, String name) {
    private static final Pattern SPELLING = Pattern.compile(
            "(?:github:|https?://(?:www\\.)?github\\.com/)?(\\w[\\w-]{0,99})/([\\w.-]{1,100}?)(?:\\.git)?/?",
            Pattern.CASE_INSENSITIVE);

    static Optional<RepositoryName> parse(String spelling) {
        Matcher parts = SPELLING.matcher(spelling);
        if (!parts.matches() || parts.group(2).equals(".") || parts.group(2).equals("..")) {
            return Optional.empty();
        }
        return Optional.of(new RepositoryName(parts.group(1), parts.group(2)));
    }

    /** Also takes a web address on the host that {@code GH_HOST} names. One that ends in {@code .git} is left to git. */
    static Optional<RepositoryName> parse(String spelling, Map<String, String> environment) {
        return parse(spelling)
                .or(() -> enterpriseHost(environment)
                        .map(host -> "https://" + host + "/")
                        .filter(start -> spelling.regionMatches(true, 0, start, 0, start.length())
                                && !GitUrl.endsInGit(spelling))
                        .flatMap(start -> parse("github:" + spelling.substring(start.length()))));
    }

    /** Returns the host in {@code GH_HOST}, unless that is github.com. */
    static Optional<String> enterpriseHost(Map<String, String> environment) {
        return Variable.firstOf(environment, "GH_HOST")
                .map(variable -> variable.value().toLowerCase(Locale.ROOT).replaceAll("^https://|/+$", ""))
                .filter(host -> !host.matches("(www\\.|api\\.)?github\\.com"));
    }

    static boolean isOnPublicHost(String spelling) {
        return spelling.matches("(?is)https?://(www\\.)?github\\.com/.*");
    }

    static RepositoryName of(String spelling, Map<String, String> environment) throws IOException {
        return parse(spelling, environment)
                .orElseThrow(() -> new IOException(
                        "'" + RemoteText.printable(spelling) + "' is not a GitHub repository. Write it as OWNER/REPO"));
    }

    @Override
    public String toString() {
        return owner + "/" + name;
    }
}
