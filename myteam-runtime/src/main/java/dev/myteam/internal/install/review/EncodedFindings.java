package dev.myteam.internal.install.review;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.myteam.internal.install.review.ReviewFinding.Rank;
import java.util.Base64;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Finds Base64 and hexadecimal, which a model can decode and a reviewer passes over. */
final class EncodedFindings {
    private static final int MIN_TEXT = 32;
    /** Longer than any usual digest or key. */
    private static final int MIN_DATA = 200;

    private static final int SAMPLE = 400;
    private static final Pattern HEX = Pattern.compile("[0-9a-fA-F]+");
    private static final Pattern WORDS = Pattern.compile("(?=(?:\\S*+\\s){2})[ -~\t\r\n]+");

    private EncodedFindings() {}

    static void scan(ScannedText file) {
        String text = file.text();
        int start = 0;
        for (int at = 0; at <= text.length(); at++) {
            if (at < text.length() && (isDigit(text.charAt(at)) || wraps(text, start, at))) {
                continue;
            }
            if (at - start >= MIN_TEXT) {
                judge(
                        file,
                        start,
                        text.substring(start, Math.min(at, start + SAMPLE)).replace("\n", ""));
            }
            start = at + 1;
        }
    }

    private static boolean isDigit(char c) {
        return (c >= 'a' && c <= 'z') || (c >= '/' && c <= '9') || (c >= 'A' && c <= 'Z') || c == '+';
    }

    /** Encoders break their output into lines of 60 to 76 characters. */
    private static boolean wraps(String text, int start, int at) {
        return text.charAt(at) == '\n' && at - start >= 60;
    }

    private static void judge(ScannedText file, int offset, String run) {
        String whole = run.substring(0, run.length() / 4 * 4);
        boolean hex = HEX.matcher(whole).matches();
        byte[] bytes =
                hex ? HexFormat.of().parseHex(whole) : Base64.getDecoder().decode(whole);
        String decoded = new String(bytes, ISO_8859_1);
        if (WORDS.matcher(decoded).matches()) {
            file.report(offset, "encoded", Rank.HIGH, "is encoded text, which reads", decoded);
        } else if (run.length() >= MIN_DATA && Media.of(bytes).isPresent()) {
            file.report(offset, "encoded", Rank.LOW, "is an embedded font or bitmap", "");
        } else if (run.length() >= MIN_DATA && run.chars().distinct().count() >= (hex ? 12 : 40)) {
            file.report(
                    offset, "encoded", Rank.MEDIUM, "is encoded data that cannot be read", run.substring(0, MIN_TEXT));
        }
    }
}
