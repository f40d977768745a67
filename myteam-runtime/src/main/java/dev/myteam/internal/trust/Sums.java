package dev.myteam.internal.trust;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.base.text.Text;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The digest of every file and link in an install, as the text of {@code .source.sums}.
 *
 * <p>Each line is 64 hex digits, a space, a space for a file or {@code @} for a link, and the relative path in NFC, with
 * backslashes and line ends escaped. Lines are sorted by path, so a load finds one by bisection without parsing the rest.
 */
public final class Sums {
    public static final Sums EMPTY = new Sums("");

    private static final int PATH_COLUMN = 66;

    private final String text;

    private Sums(String text) {
        this.text = text;
    }

    /**
     * What is known of one path.
     *
     * @param digest of a file's {@linkplain Digests#content content}, or of a link's target as text
     */
    public record Sum(String digest, boolean link) {}

    /** Returns the sums of these {@code /}-separated relative paths. Their order does not matter. */
    public static Sums of(Map<String, Sum> sums) {
        SortedMap<String, Sum> sorted = new TreeMap<>();
        sums.forEach((path, sum) -> sorted.put(key(path), sum));
        StringBuilder text = new StringBuilder();
        sorted.forEach((key, sum) -> text.append(sum.digest())
                .append(sum.link() ? " @" : "  ")
                .append(key)
                .append('\n'));
        return new Sums(text.toString());
    }

    /** Reads back {@link #text()}, however it was saved. Trust the result only if its fingerprint is the expected one. */
    public static Sums parse(byte[] bytes) {
        String text = Text.decode(bytes).content();
        return new Sums(text.isEmpty() || text.endsWith("\n") ? text : text + "\n");
    }

    public String text() {
        return text;
    }

    /** Returns {@code sha256:} and the digest of the text, which covers every path and every byte. */
    public String fingerprint() {
        return Digests.PREFIX + Digests.exact(text.getBytes(UTF_8));
    }

    public Optional<Sum> get(String path) {
        String key = key(path);
        int line = firstLineFrom(key);
        return line < text.length() && keyAt(line).equals(key) ? Optional.of(sumAt(line)) : Optional.empty();
    }

    /** Returns every path with its sum, sorted. */
    public SortedMap<String, Sum> all() {
        SortedMap<String, Sum> all = new TreeMap<>();
        for (int line = 0; line < text.length(); line = nextLine(line)) {
            all.put(unescape(keyAt(line)), sumAt(line));
        }
        return all;
    }

    /** Returns its paths, sorted, without any that would leave the folder. For a list that no fingerprint vouches for. */
    public List<String> plainPaths() {
        return all().keySet().stream().filter(SafePaths::isPlain).toList();
    }

    /** Returns these sums with those of the paths that only {@code other} has. */
    public Sums and(Sums other) {
        SortedMap<String, Sum> both = other.all();
        both.putAll(all());
        return of(both);
    }

    /** Returns the names of the files, links and folders directly in a folder; the empty path is the root. */
    Set<String> namesIn(String folder) {
        String prefix = folder.isEmpty() ? "" : key(folder) + "/";
        Set<String> names = new HashSet<>();
        int line = firstLineFrom(prefix);
        while (line < text.length() && keyAt(line).startsWith(prefix)) {
            String rest = keyAt(line).substring(prefix.length());
            int slash = rest.indexOf('/');
            String name = slash < 0 ? rest : rest.substring(0, slash);
            names.add(unescape(name));
            // '0' follows '/', so this skips everything in the subfolder.
            line = Math.max(nextLine(line), slash < 0 ? 0 : firstLineFrom(prefix + name + '0'));
        }
        return names;
    }

    /** Returns a name as the sums spell it, since file systems differ over composed letters. */
    public static String composed(String path) {
        for (int i = 0; i < path.length(); i++) {
            if (path.charAt(i) > 0x7F) {
                return Normalizer.normalize(path, Normalizer.Form.NFC);
            }
        }
        return path;
    }

    private int firstLineFrom(String key) {
        int low = 0;
        int high = text.length();
        while (low < high) {
            int line = text.lastIndexOf('\n', (low + high) / 2 - 1) + 1;
            if (keyAt(line).compareTo(key) < 0) {
                low = nextLine(line);
            } else {
                high = line;
            }
        }
        return low;
    }

    private int nextLine(int line) {
        return text.indexOf('\n', line) + 1;
    }

    private String keyAt(int line) {
        int end = nextLine(line) - 1;
        return text.substring(Math.min(line + PATH_COLUMN, end), end);
    }

    private Sum sumAt(int line) {
        return new Sum(
                text.substring(line, Math.min(line + PATH_COLUMN - 2, text.length())),
                text.startsWith("@", line + PATH_COLUMN - 1));
    }

    private static String key(String path) {
        return composed(path).replace("\\", "\\b").replace("\n", "\\n").replace("\r", "\\r");
    }

    private static String unescape(String key) {
        return key.replace("\\n", "\n").replace("\\r", "\r").replace("\\b", "\\");
    }
}
