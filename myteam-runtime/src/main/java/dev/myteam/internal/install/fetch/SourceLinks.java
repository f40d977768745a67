package dev.myteam.internal.install.fetch;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Follows symbolic links inside a source, as a checkout of it would. */
final class SourceLinks {
    private static final int MAX_HOPS = 40;
    private static final int MAX_TARGET_BYTES = 4096;
    private static final Pattern FOREIGN = Pattern.compile("(?s)|/.*|[A-Za-z]:.*|.*[\\\\\\x00].*");

    private final Remote remote;
    private final Map<String, List<String>> listings = new HashMap<>();
    private final Map<String, Optional<String>> targets = new HashMap<>();

    /** Gives the target of the link at a path, or empty if no link is there. */
    interface Targets {
        Optional<String> at(String path) throws IOException;
    }

    SourceLinks(Remote remote) {
        this.remote = remote;
    }

    /** Returns the path that {@code path} leads to, which need not exist. Empty if it leaves the top or goes in a circle. */
    static Optional<String> follow(String path, Targets targets) throws IOException {
        Deque<String> ahead = new ArrayDeque<>(Arrays.asList(path.split("/", -1)));
        Deque<String> reached = new ArrayDeque<>();
        for (int hops = 0; !ahead.isEmpty(); ) {
            String name = ahead.removeFirst();
            if (name.equals("..")) {
                if (reached.pollLast() == null) {
                    return Optional.empty();
                }
            } else if (!name.isEmpty() && !name.equals(".")) {
                reached.addLast(name);
                Optional<String> target = targets.at(String.join("/", reached));
                if (target.isPresent()) {
                    if (++hops > MAX_HOPS || FOREIGN.matcher(target.get()).matches()) {
                        return Optional.empty();
                    }
                    reached.removeLast();
                    String[] steps = target.get().split("/", -1);
                    for (int i = steps.length - 1; i >= 0; i--) {
                        ahead.addFirst(steps[i]);
                    }
                }
            }
        }
        return Optional.of(String.join("/", reached));
    }

    Optional<String> follow(String path) throws IOException {
        return follow(path, this::target);
    }

    /** Saves asking the source again for a link that it has sent. */
    void remember(String link, String target) {
        targets.put(link, Optional.of(target));
    }

    /** Returns the files and links at or below a path. */
    List<String> below(String path) throws IOException {
        List<String> paths = listings.get(path);
        if (paths == null) {
            paths = remote.paths(path);
            listings.put(path, paths);
        }
        return paths;
    }

    private Optional<String> target(String path) throws IOException {
        if (!targets.containsKey(path)
                && below(path).equals(List.of(path))
                && remote.size(path) <= MAX_TARGET_BYTES
                && remote.contentId(path).isEmpty()) {
            MemorySink sink = new MemorySink(0, remote.limits());
            remote.send(Set.of(path), sink);
            targets.put(path, Optional.ofNullable(sink.links().get(path)));
        }
        return targets.getOrDefault(path, Optional.empty());
    }
}
