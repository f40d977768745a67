package dev.myteam.internal.trust;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * The files and folders that agents take as instructions or settings without being asked, wherever they lie. Until they
 * are approved they have a harmless name on disk. Sums and reviews always use the real name.
 */
public final class AgentFiles {
    /** Makes a name harmless. */
    public static final String HELD = ".held";

    // In lower case, since an agent finds them in any case where the file system does.
    private static final Set<String> NAMES = Set.of(
            "agent.md",
            "agents.md",
            "agents.override.md",
            "claude.md",
            "claude.local.md",
            "context.md",
            "copilot-instructions.md",
            "gemini.md",
            "qwen.md",
            "opencode.json",
            "opencode.jsonc",
            ".agents",
            ".claude",
            ".cline",
            ".clinerules",
            ".codex",
            ".cursor",
            ".cursorrules",
            ".devin",
            ".gemini",
            ".junie",
            ".kiro",
            ".mcp.json",
            ".opencode",
            ".roo",
            ".windsurf",
            ".windsurfrules");
    private static final Set<String> IN_GITHUB = Set.of("agents", "hooks", "instructions", "prompts", "skills");

    private AgentFiles() {}

    /** Returns whether agents read the file at this {@code /}-separated path by themselves. */
    public static boolean isRead(String path) {
        return !partsRead(Set.of(path)).isEmpty();
    }

    /** Gives a harmless name to whichever of these paths, or of the folders above them, agents would read. */
    public static void hide(Path root, Collection<String> paths) throws IOException {
        for (String part : partsRead(paths)) {
            Path file = InstallScan.locate(root, part);
            if (Files.exists(file, NOFOLLOW_LINKS) && !Folders.name(file).endsWith(HELD)) {
                Path harmless = file.resolveSibling(Folders.name(file) + HELD);
                Path aside = harmless;
                while (Files.exists(aside, NOFOLLOW_LINKS)) {
                    aside = aside.resolveSibling(Folders.name(aside) + HELD);
                }
                if (!aside.equals(harmless)) {
                    Files.move(harmless, aside, StandardCopyOption.ATOMIC_MOVE);
                }
                Files.move(file, harmless, StandardCopyOption.ATOMIC_MOVE);
            }
        }
    }

    /** Undoes {@link #hide}. */
    public static void reveal(Path root, Collection<String> paths) throws IOException {
        for (String part : partsRead(paths)) {
            Path file = InstallScan.locate(root, part);
            if (Folders.name(file).endsWith(HELD)) {
                Files.move(
                        file, file.resolveSibling(withoutSuffix(Folders.name(file))), StandardCopyOption.ATOMIC_MOVE);
            }
        }
    }

    /** Refuses fetched paths among which one is the harmless name of another. */
    public static void checkNames(Collection<String> paths) {
        for (String part : partsRead(paths)) {
            String harmless = (part + HELD + "/").toLowerCase(Locale.ROOT);
            for (String path : paths) {
                if ((path + "/").toLowerCase(Locale.ROOT).startsWith(harmless)) {
                    throw SafePaths.refusal(path, "has the name that another of its files takes until it is approved");
                }
            }
        }
    }

    /** Returns a path with each harmless name in it replaced by the real one. */
    static String realPath(String path) {
        String real = "";
        for (String name : path.split("/", -1)) {
            String folder = real.isEmpty() ? "" : real + "/";
            real = folder + (isHarmless(folder + name) ? withoutSuffix(name) : name);
        }
        return real;
    }

    /** Returns whether the last name in a path is a harmless one. */
    static boolean isHarmless(String path) {
        return path.endsWith(HELD) && endsInName(withoutSuffix(path));
    }

    static String withoutSuffix(String harmless) {
        return harmless.substring(0, harmless.length() - HELD.length());
    }

    /** Returns whether the last name in a path is one that agents read. */
    static boolean endsInName(String path) {
        String lower = "/" + path.toLowerCase(Locale.ROOT);
        String name = lower.substring(lower.lastIndexOf('/') + 1);
        return NAMES.contains(name) || (IN_GITHUB.contains(name) && lower.endsWith("/.github/" + name));
    }

    /** The deepest come first. */
    private static SortedSet<String> partsRead(Collection<String> paths) {
        SortedSet<String> parts = new TreeSet<>(Comparator.reverseOrder());
        for (String path : paths) {
            for (int end = path.length(); end > 0; end = path.lastIndexOf('/', end - 1)) {
                if (endsInName(path.substring(0, end))) {
                    parts.add(path.substring(0, end));
                }
            }
        }
        return parts;
    }
}
