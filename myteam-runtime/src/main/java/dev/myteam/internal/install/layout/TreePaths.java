package dev.myteam.internal.install.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Works on the {@code /}-separated paths of a source or an install, whose top is the empty path. */
final class TreePaths {
    private TreePaths() {}

    static String name(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    static String parent(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    static String join(String folder, String path) {
        return folder.isEmpty() || path.isEmpty() ? folder + path : folder + "/" + path;
    }

    static List<String> names(String path) {
        return path.isEmpty() ? List.of() : List.of(path.split("/", -1));
    }

    /** Returns a path and each folder above it, ending with the top. */
    static List<String> upwards(String path) {
        List<String> paths = new ArrayList<>(List.of(path));
        for (String above = path; !above.isEmpty(); ) {
            above = parent(above);
            paths.add(above);
        }
        return paths;
    }

    /** Returns whether a path is a folder or lies below it. */
    static boolean isWithin(String path, String folder) {
        return folder.isEmpty()
                || (path.startsWith(folder)
                        && (path.length() == folder.length() || path.charAt(folder.length()) == '/'));
    }

    /** Returns where a relative path leads from a folder, or empty if it is absolute or climbs above the top. */
    static Optional<String> resolve(String folder, String relative) {
        if (relative.startsWith("/")) {
            return Optional.empty();
        }
        String reached = folder;
        for (String name : names(relative)) {
            if (name.equals("..")) {
                if (reached.isEmpty()) {
                    return Optional.empty();
                }
                reached = parent(reached);
            } else if (!name.equals(".")) {
                reached = join(reached, name);
            }
        }
        return Optional.of(reached);
    }

    /** Returns the way from a folder to a path, which is {@code .} for the folder itself. */
    static String relative(String folder, String path) {
        String up = "";
        String common = folder;
        for (; !isWithin(path, common); common = parent(common)) {
            up = join(up, "..");
        }
        String way = join(up, path.substring(Math.min(path.length(), common.isEmpty() ? 0 : common.length() + 1)));
        return way.isEmpty() ? "." : way;
    }
}
