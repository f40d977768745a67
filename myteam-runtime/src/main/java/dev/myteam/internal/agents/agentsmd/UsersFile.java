package dev.myteam.internal.agents.agentsmd;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.base.fs.AtomicFile;
import dev.myteam.internal.base.fs.SmallFile;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Text;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * A text file of the user's as it is now, for an edit that keeps every other byte, whatever the encoding.
 *
 * <p>Unless the file is marked as UTF-16 or UTF-32, its text has one character for each byte. So whatever is added to it
 * goes through {@link #spelled}.
 */
public final class UsersFile {
    private static final int MAX_BYTES = 64 << 20;

    private final Path file;
    private final String shown;
    private final boolean exists;
    private final Charset charset;
    private final String mark;
    private final String text;

    private UsersFile(Path file, String shown, boolean exists, byte[] bytes) {
        this.file = file;
        this.shown = shown;
        this.exists = exists;
        // Latin-1 maps bytes to characters one to one, so a file that is not valid UTF-8 comes back unharmed.
        Charset marked = Text.markedCharset(bytes);
        this.charset = marked.equals(UTF_8) ? ISO_8859_1 : marked;
        String whole = new String(bytes, charset);
        this.mark = whole.startsWith(spelled("\uFEFF")) ? spelled("\uFEFF") : "";
        this.text = whole.substring(mark.length());
        if (!Arrays.equals(whole.getBytes(charset), bytes)) {
            throw new MyTeamException(shown + " cannot be rewritten as " + charset + " without loss; save it as UTF-8");
        }
    }

    /** Reads a file, which has the text {@code whenMissing} if it does not exist. */
    public static UsersFile read(Path file, String whenMissing, Environment environment) throws IOException {
        boolean exists = Files.exists(file);
        byte[] bytes = exists ? SmallFile.read(file, MAX_BYTES) : whenMissing.getBytes(UTF_8);
        return new UsersFile(file, Printable.line(environment.display(file)), exists, bytes);
    }

    public Path path() {
        return file;
    }

    /** Returns its name in messages. */
    public String shown() {
        return shown;
    }

    public boolean exists() {
        return exists;
    }

    public String text() {
        return text;
    }

    /** Returns the first line end of a text, or LF. */
    public static String lineEnd(String text) {
        int feed = text.indexOf('\n');
        return feed > 0 && text.charAt(feed - 1) == '\r' ? "\r\n" : feed < 0 && text.contains("\r") ? "\r" : "\n";
    }

    /** Returns a text as it must be put into this file's. */
    public String spelled(String plain) {
        return charset.equals(ISO_8859_1) ? new String(plain.getBytes(UTF_8), ISO_8859_1) : plain;
    }

    /** Writes a new text, unless it is the same. */
    public void save(String changed) throws IOException {
        if (!changed.equals(text)) {
            AtomicFile.write(file, bytes(changed));
        }
    }

    /** Returns what the file would hold with a new text. */
    public byte[] bytes(String changed) {
        return (mark + changed).getBytes(charset);
    }
}
