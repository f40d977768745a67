package dev.myteam.internal.install.fetch;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A tag that names a release, such as {@code v1.2.0} or {@code tea-2.0-rc1}.
 *
 * @param series what comes before the version, which tells the releases of one repository's parts apart
 */
record ReleaseTag(String name, String series, List<Long> numbers, boolean isPreview) {
    private static final Pattern FORM = Pattern.compile("(?:(?:refs/)?tags/)?((?:[A-Za-z@][\\w./@-]{0,99}?[-_/@])??)"
            + "(?:[vV]|(?=\\d+\\.))(\\d{1,18}(?:\\.\\d{1,18}){0,5})(-[\\w.-]{1,40})?(?:\\+[\\w.-]{1,40})?");
    private static final Comparator<ReleaseTag> BY_AGE =
            Comparator.comparing(ReleaseTag::digits, Arrays::compare).thenComparing(tag -> !tag.isPreview());

    static Optional<ReleaseTag> parse(String name) {
        Matcher parts = FORM.matcher(name);
        if (!parts.matches()) {
            return Optional.empty();
        }
        List<Long> numbers =
                Arrays.stream(parts.group(2).split("\\.")).map(Long::valueOf).toList();
        return Optional.of(new ReleaseTag(name, parts.group(1), numbers, parts.group(3) != null));
    }

    /** Returns the latest finished release of this series, if it is later than this one. */
    Optional<String> newestAfter(List<String> tags) {
        return tags.stream()
                .flatMap(tag -> parse(tag).stream())
                .filter(tag -> tag.series.equals(series) && !tag.isPreview && BY_AGE.compare(tag, this) > 0)
                .max(BY_AGE.thenComparing(ReleaseTag::name))
                .map(ReleaseTag::name);
    }

    /** Pads the numbers, so that 1.2 and 1.2.0 are one version. */
    private long[] digits() {
        return Arrays.copyOf(numbers.stream().mapToLong(Long::longValue).toArray(), 6);
    }
}
