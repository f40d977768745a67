package dev.myteam.cli.trust;

import dev.myteam.cli.console.UsageException;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.review.ReviewGroup;
import dev.myteam.internal.trust.Digests;
import dev.myteam.model.MyTeamException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The commands that carry one review from page to page and on to its approval, bound together by its fingerprint. */
record ReviewSteps(List<String> paths) {
    private static final Pattern FINGERPRINT = Pattern.compile("(?i)(?:sha256:)?([0-9a-f]{12,64})");
    private static final int DIGITS = 32;

    /** One subject goes by its own path. Several go by what was typed, which is shorter than their list. */
    static ReviewSteps of(ReviewGroup group, List<String> typed) {
        boolean one = group.subjects().size() == 1;
        return new ReviewSteps(
                one
                        ? List.of(group.subjects().get(0).path())
                        : typed.stream().map(Printable::line).toList());
    }

    String read() {
        return command("show", "--text");
    }

    String page(int number) {
        return command("show", "--text", "--page", Integer.toString(number));
    }

    String page(int number, String fingerprint) {
        return page(number) + " --fingerprint " + digits(fingerprint);
    }

    String approve(String fingerprint) {
        return command("approve", "--fingerprint", digits(fingerprint));
    }

    /** Fails unless what was typed is the start of the current fingerprint. */
    void check(String typed, String current) {
        Matcher digits = FINGERPRINT.matcher(typed);
        if (!digits.matches()) {
            throw new UsageException(
                    "--fingerprint must give 12 or more leading hex digits of the fingerprint that was reviewed",
                    read());
        } else if (!current.startsWith(Digests.PREFIX + digits.group(1).toLowerCase(Locale.ROOT))) {
            throw new MyTeamException(
                    String.join(" with ", paths)
                            + " does not have that fingerprint: it has changed since it was reviewed. Review it again.",
                    read());
        }
    }

    private String command(String verb, String... options) {
        return Shell.myteam(Stream.of(List.of("trust", verb), paths, List.of(options))
                .flatMap(List::stream)
                .toArray());
    }

    private static String digits(String fingerprint) {
        return fingerprint.substring(Digests.PREFIX.length(), Digests.PREFIX.length() + DIGITS);
    }
}
