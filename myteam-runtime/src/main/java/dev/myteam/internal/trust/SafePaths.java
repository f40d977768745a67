package dev.myteam.internal.trust;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Refuses the paths and links that would leave their folder, or mean something else on another system. */
public final class SafePaths {
    private static final int MAX_DEPTH = 64;
    private static final int MAX_HOPS = 40;
    private static final Pattern ROOTED = Pattern.compile("(?s)/.*|[A-Za-z]:.*");

    private SafePaths() {}

    public static void check(String path) {
        String[] names = path.split("/", -1);
        if (names.length > MAX_DEPTH) {
            throw refusal(path, "is past the limit of " + MAX_DEPTH + " folders deep");
        }
        if (!isPlain(path)) {
            throw refusal(path, "is not a plain path inside the folder");
        }
    }

    /** Returns whether a path from a list that anyone may have edited stays inside its folder. */
    static boolean isPlain(String path) {
        for (String name : path.split("/", -1)) {
            if (!NodePath.isSegment(name) || ROOTED.matcher(name).matches()) {
                return false;
            }
        }
        return true;
    }

    /** Checks each path, and that no two would be one file where letter case and composed letters do not count. */
    public static void checkAll(Collection<String> paths) {
        Set<String> files = new HashSet<>(paths);
        Map<String, String> spellings = new HashMap<>();
        for (String path : new TreeSet<>(paths)) {
            check(path);
            for (int end = path.length(); end > 0; end = path.lastIndexOf('/', end - 1)) {
                String part = path.substring(0, end);
                String other = spellings.putIfAbsent(folded(part), part);
                if (other != null && !other.equals(part)) {
                    throw refusal(
                            part,
                            "and '" + Printable.path(other) + "' differ only in case or in how an accent is stored");
                } else if (end < path.length() && files.contains(part)) {
                    throw refusal(path, "lies below '" + Printable.path(part) + "', which is not a folder");
                }
            }
        }
    }

    /** Follows each link as the system would, through the others, and refuses one that steps outside at any point. */
    public static void checkLinks(SortedMap<String, String> targets) {
        Map<String, String> links = new HashMap<>();
        targets.forEach((path, target) -> links.put(folded(path), target));
        for (String link : targets.keySet()) {
            Deque<String> ahead = new ArrayDeque<>(Arrays.asList(link.split("/", -1)));
            Deque<String> reached = new ArrayDeque<>();
            int hops = 0;
            while (!ahead.isEmpty()) {
                String name = ahead.removeFirst();
                if (name.equals("..")) {
                    if (reached.pollLast() == null) {
                        throw refusal(link, "is a link that leaves the folder");
                    }
                } else if (!name.isEmpty() && !name.equals(".")) {
                    reached.addLast(name);
                    String target = links.get(folded(String.join("/", reached)));
                    if (target != null) {
                        checkTarget(link, target, ++hops);
                        reached.removeLast();
                        String[] steps = target.split("/", -1);
                        for (int i = steps.length - 1; i >= 0; i--) {
                            ahead.addFirst(steps[i]);
                        }
                    }
                }
            }
        }
    }

    private static void checkTarget(String link, String target, int hops) {
        if (target.isEmpty() || ROOTED.matcher(target).matches() || target.contains("\\") || target.contains("\0")) {
            throw refusal(link, "is a link that leaves the folder");
        } else if (hops > MAX_HOPS) {
            throw refusal(link, "is a link that leads in a circle");
        }
    }

    public static MyTeamException refusal(String path, String why) {
        return new MyTeamException("refused: '" + Printable.path(path) + "' " + why
                + ". Nothing was written; ask the source's author to fix it.");
    }

    private static String folded(String path) {
        return Sums.composed(path).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }
}
