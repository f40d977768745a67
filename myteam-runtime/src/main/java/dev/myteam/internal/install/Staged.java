package dev.myteam.internal.install;

import dev.myteam.internal.trust.Sums;
import java.util.List;
import java.util.Map;

/**
 * What a {@link Source} wrote for a choice of its nodes.
 *
 * @param sums of every file and link that was written
 * @param nodes the chosen nodes, and those that they require
 * @param pins what the record must keep beside the commit, such as the commit of a plugin in another repository
 * @param notes sentences for the user that name what was left out, with no text from the files
 */
public record Staged(Sums sums, List<Node> nodes, Map<String, String> pins, List<String> notes) {
    public Staged {
        nodes = List.copyOf(nodes);
        pins = Map.copyOf(pins);
        notes = List.copyOf(notes);
    }

    /**
     * One node that was written.
     *
     * @param id the {@linkplain Offer#id offer} that brought it; a plugin brings several
     * @param folder its path from the install's top, which is empty
     */
    public record Node(String id, String folder) {}
}
