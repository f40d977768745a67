package dev.myteam.internal.base.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * A text file's content, however it was saved: with no byte-order mark, and every line ending in LF.
 *
 * @param guessed whether the bytes were not Unicode and were read as Windows-1252, which deserves a warning
 */
public record Text(String content, boolean guessed) {
    /** The most bytes that a definition, manifest or env file may have. */
    public static final int MAX_BYTES = 8 << 20;

    public static Text decode(byte[] bytes) {
        Text text = decodeKeepingLineEnds(bytes);
        return text.content.indexOf('\r') < 0
                ? text
                : new Text(text.content.replace("\r\n", "\n").replace('\r', '\n'), text.guessed);
    }

    /** As {@link #decode}, for a reviewer, who must see a lone CR. */
    public static Text decodeKeepingLineEnds(byte[] bytes) {
        Charset marked = markedCharset(bytes);
        String content = new String(bytes, marked);
        boolean guessed = marked.equals(UTF_8)
                && content.indexOf('\uFFFD') >= 0
                && !Arrays.equals(content.getBytes(UTF_8), bytes);
        if (guessed) {
            content = withStraysAsWindows1252(bytes);
        }
        int start = 0;
        while (content.startsWith("\uFEFF", start)) {
            start++;
        }
        return new Text(content.substring(start), guessed);
    }

    /** Keeps whatever is UTF-8, so that one pasted byte does not garble the rest of a file. */
    private static String withStraysAsWindows1252(byte[] bytes) {
        Charset windows = Charset.forName("windows-1252");
        CharsetDecoder utf8 = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (utf8.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, windows));
        }
        return out.flip().toString();
    }

    /** Returns what to tell the author of a {@linkplain #guessed() guessed} file. */
    public static String guessWarning() {
        return "not UTF-8, so it was read as Windows-1252; save it as UTF-8";
    }

    /** Returns whether the bytes are something other than text in an encoding that {@link #decode} knows. */
    public static boolean isBinary(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, 8000), markedCharset(bytes)).indexOf('\0') >= 0;
    }

    /** Returns {@code text} without the line ends it closes with. */
    public static String chomp(String text) {
        int end = text.length();
        while (end > 0 && text.charAt(end - 1) == '\n') {
            end--;
        }
        return text.substring(0, end);
    }

    /**
     * Returns the Unicode encoding that the first bytes show, or UTF-8. UTF-16 without a mark still shows itself: the files
     * we read open with ASCII, whose other half is zero.
     */
    public static Charset markedCharset(byte[] bytes) {
        if (starts(bytes, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        } else if (starts(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        } else if (starts(bytes, 0xFF, 0xFE) || isAsciiPair(bytes, 0)) {
            return StandardCharsets.UTF_16LE;
        } else if (starts(bytes, 0xFE, 0xFF) || isAsciiPair(bytes, 1)) {
            return StandardCharsets.UTF_16BE;
        }
        return UTF_8;
    }

    private static boolean isAsciiPair(byte[] bytes, int at) {
        return bytes.length >= 4
                && bytes[at] >= '\t'
                && bytes[at + 2] >= '\t'
                && bytes[1 - at] == 0
                && bytes[3 - at] == 0;
    }

    private static boolean starts(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xFF) != mark[i]) {
                return false;
            }
        }
        return true;
    }
}
