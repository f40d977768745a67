package dev.myteam.internal.install.lock;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.trust.ReviewFile;
import java.io.IOException;
import java.io.InputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.TreeFormatter;

/** The hash that a lock file has of a skill's folder: SHA-256 of its paths and bytes, or else git's id of its tree. */
final class LockHash {
    /** JavaScript's {@code localeCompare} puts these before digits and letters, in this order. */
    private static final String SIGNS = " _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$";

    static final Comparator<String> LOCALE_ORDER = Comparator.comparing(LockHash::letters)
            .thenComparing(
                    path -> Normalizer.normalize(path, Normalizer.Form.NFD).toLowerCase(Locale.ROOT))
            .thenComparing(Comparator.<String>reverseOrder());

    private LockHash() {}

    /** Returns whether files, by their paths in a skill, have a hash. A checkout may have changed their line ends. */
    static boolean matches(String hash, Map<String, ReviewFile> files) throws IOException {
        for (boolean asLf : List.of(false, true)) {
            String found = ObjectId.isId(hash) ? treeId(files, asLf).name() : sha256(files, asLf);
            if (found.equalsIgnoreCase(hash)) {
                return true;
            }
        }
        return false;
    }

    private static String sha256(Map<String, ReviewFile> files, boolean asLf) throws IOException {
        MessageDigest all = sha256();
        for (String path : files.keySet().stream().sorted(LOCALE_ORDER).toList()) {
            ReviewFile file = Objects.requireNonNull(files.get(path));
            if (file.type() != ReviewFile.Type.LINK && !("/" + path).contains("/node_modules/")) {
                all.update(path.getBytes(UTF_8));
                all.update(bytes(file, asLf));
            }
        }
        return HexFormat.of().formatHex(all.digest());
    }

    private static ObjectId treeId(Map<String, ReviewFile> files, boolean asLf) throws IOException {
        // Git sorts a folder as if its name ended in a slash.
        SortedMap<String, Map<String, ReviewFile>> entries = new TreeMap<>();
        files.forEach((path, file) -> {
            int end = path.contains("/") ? path.indexOf('/') + 1 : path.length();
            entries.computeIfAbsent(path.substring(0, end), any -> new HashMap<>())
                    .put(path.substring(end), file);
        });
        TreeFormatter tree = new TreeFormatter();
        try (ObjectInserter.Formatter ids = new ObjectInserter.Formatter()) {
            for (Map.Entry<String, Map<String, ReviewFile>> entry : entries.entrySet()) {
                ReviewFile file = entry.getValue().get("");
                if (file == null) {
                    tree.append(entry.getKey().replace("/", ""), FileMode.TREE, treeId(entry.getValue(), asLf));
                } else {
                    tree.append(entry.getKey(), mode(file), ids.idFor(Constants.OBJ_BLOB, bytes(file, asLf)));
                }
            }
            return ids.idFor(tree);
        }
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static FileMode mode(ReviewFile file) {
        return switch (file.type()) {
            case FILE -> FileMode.REGULAR_FILE;
            case EXECUTABLE -> FileMode.EXECUTABLE_FILE;
            case LINK -> FileMode.SYMLINK;
        };
    }

    private static byte[] bytes(ReviewFile file, boolean asLf) throws IOException {
        try (InputStream in = file.content().orElseThrow().open()) {
            byte[] bytes = in.readAllBytes();
            return asLf && !Text.isBinary(bytes)
                    ? new String(bytes, ISO_8859_1).replace("\r\n", "\n").getBytes(ISO_8859_1)
                    : bytes;
        }
    }

    /** Returns a key that sorts as a path does when accents and letter case are set aside. */
    private static String letters(String path) {
        StringBuilder key = new StringBuilder();
        Normalizer.normalize(path, Normalizer.Form.NFD)
                .replaceAll("[\\u0300-\\u036F]", "")
                .toLowerCase(Locale.ROOT)
                .chars()
                .forEach(c -> key.append((char) (SIGNS.indexOf(c) < 0 ? c : SIGNS.indexOf(c))));
        return key.toString();
    }
}
