package dev.myteam.internal.install.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.trust.Digests;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A file that is a well-known licence word for word, but for its title, spacing and copyright lines.
 *
 * @param copyright the lines that are its own, which a reviewer must still see
 */
record KnownLicence(String name, String copyright) {
    private static final int MAX_TEXT = 40_000;
    private static final int MAX_COPYRIGHT = 500;
    private static final int OPENING = 400;
    private static final int DIGITS = 32;
    private static final Pattern HINT = Pattern.compile("Copyright|Licen[sc]e|LICEN[SC]E|Creative Commons");
    private static final Pattern COPYRIGHT =
            Pattern.compile("(?:Copyright|©) (?:\\(c\\)|[^a-z]).*|with Reserved Font Name.*");
    private static final Pattern TITLE = Pattern.compile(
            "(?i)#* ?\\(?(?:The )?(?:MIT|ISC|BSD [23]-Clause) License\\)?(?: \\(MIT\\))?|All rights reserved\\.");

    /** By the start of the digest of their {@linkplain #normalised words}. A licence has several where copies differ. */
    private static final Map<String, String> NAMES = Map.ofEntries(
            Map.entry("eaf9b7a559ea4e12a265565be41d1c5b", "MIT"),
            Map.entry("06002487a4d5a8e4c62a6d88d4582451", "ISC"),
            Map.entry("13370ab0e3ad8656e71d885393258cf6", "Apache-2.0"),
            Map.entry("c3716932c5840f8354d59b26fad06bc5", "Apache-2.0"),
            Map.entry("59b87cb6f6feaae3bfcbd7b166f5d420", "OFL-1.1"),
            Map.entry("d0e684648025777e363f2adca6c55da5", "BSD-2-Clause"),
            Map.entry("116443edf44de504963df2202ee3cb07", "BSD-3-Clause"),
            Map.entry("be53b2105ec07efdb4c9f7b4db551a14", "BSD-3-Clause"),
            Map.entry("fe386e92b5ed8df45ee348a2d2004c0f", "GPL-2.0"),
            Map.entry("8d2cd31590be50b6ad265b5d0348972e", "GPL-3.0"),
            Map.entry("9a5fc091c1f1ebdee9eaec474ea74fa4", "LGPL-2.1"),
            Map.entry("8b83090034ea0dd3eb2290a2eae03912", "LGPL-3.0"),
            Map.entry("bef3d7160c17ef8d4fb303f48441ed43", "MPL-2.0"),
            Map.entry("d4a25392c65e979503169eeb12862d07", "CC0-1.0"),
            Map.entry("2e350136f1ea7277a30c2507d850a742", "CC-BY-SA-4.0"));

    static Optional<KnownLicence> of(String text) {
        if (text.length() > MAX_TEXT
                || !HINT.matcher(text)
                        .region(0, Math.min(text.length(), OPENING))
                        .find()) {
            return Optional.empty();
        }
        StringBuilder words = new StringBuilder();
        StringBuilder copyright = new StringBuilder();
        for (String line : text.split("\n", -1)) {
            String stripped = line.strip();
            if (COPYRIGHT.matcher(stripped).matches()) {
                copyright.append(stripped).append(' ');
            } else if (!TITLE.matcher(stripped).matches()) {
                words.append(stripped);
            }
        }
        String digest = Digests.exact(normalised(words.toString()).getBytes(UTF_8));
        return Optional.ofNullable(NAMES.get(digest.substring(0, DIGITS)))
                .filter(name -> copyright.length() <= MAX_COPYRIGHT)
                .map(name -> new KnownLicence(name, copyright.toString().strip()));
    }

    private static String normalised(String words) {
        return words.replace(" ", "")
                .replace("\t", "")
                .replace("https:", "http:")
                .replace('{', '[')
                .replace('}', ']')
                .replace('\'', '"');
    }
}
