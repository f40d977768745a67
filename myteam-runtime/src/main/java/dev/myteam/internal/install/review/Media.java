package dev.myteam.internal.install.review;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** The fonts and bitmaps, told by their first bytes. Ask only about what is not text, since text can start with anything. */
enum Media {
    FONT("a font", "\\x00\\x01\\x00\\x00\\x00|OTTO\\x00|true\\x00|ttcf\\x00|wOF[F2]"),
    BITMAP(
            "a bitmap",
            "\\x89PNG\\r\\n|\\xFF\\xD8\\xFF|GIF8[79]a|RIFF.{4}WEBP|BM.{4}\\x00{4}|\\x00\\x00\\x01\\x00"
                    + "|II\\*\\x00|MM\\x00\\*|.{4}ftyp(?:avif|heic)");

    private static final int HEAD = 16;

    private final String words;
    private final Pattern start;

    Media(String words, String start) {
        this.words = words;
        this.start = Pattern.compile(start, Pattern.DOTALL);
    }

    static Optional<Media> of(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD), ISO_8859_1);
        return Arrays.stream(values())
                .filter(media -> media.start.matcher(head).lookingAt())
                .findFirst();
    }

    /** Returns what to call one, such as "a font". */
    String words() {
        return words;
    }
}
