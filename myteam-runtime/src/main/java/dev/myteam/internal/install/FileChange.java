package dev.myteam.internal.install;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.trust.Sums;
import dev.myteam.internal.trust.Sums.Sum;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * How one path differs between two versions of an install.
 *
 * @param how {@code added}, {@code edited} or {@code deleted}
 */
public record FileChange(String path, String how) {
    private static final int MAX_LISTED = 20;

    /** Returns every difference, sorted by path. */
    public static List<FileChange> between(Sums before, Sums after) {
        Map<String, Sum> old = before.all();
        Map<String, Sum> now = after.all();
        return before.and(after).all().keySet().stream()
                .filter(path -> !Objects.equals(old.get(path), now.get(path)))
                .map(path -> new FileChange(
                        path, !old.containsKey(path) ? "added" : now.containsKey(path) ? "edited" : "deleted"))
                .toList();
    }

    public boolean isAddition() {
        return how.equals("added");
    }

    /** Returns the first few, each on an indented line of its own that follows a line end. */
    public static String list(List<FileChange> changes) {
        return lines(changes.stream()
                .map(change -> change.how + " " + Printable.path(change.path))
                .toList());
    }

    /** As {@link #list}, for any items that are safe to print. */
    public static String lines(List<String> items) {
        StringBuilder text = new StringBuilder();
        items.stream().limit(MAX_LISTED).forEach(item -> text.append("\n  ").append(item));
        return text + (items.size() > MAX_LISTED ? "\n  and " + (items.size() - MAX_LISTED) + " more" : "");
    }
}
