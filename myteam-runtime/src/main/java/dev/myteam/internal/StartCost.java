package dev.myteam.internal;

import dev.myteam.internal.agents.deliver.Arrival;
import dev.myteam.internal.agents.deliver.Delivery;
import dev.myteam.internal.base.text.Tokens;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.nodes.loader.NodeLoad;
import dev.myteam.internal.nodes.render.Guidance;
import dev.myteam.internal.nodes.render.Renderer;
import dev.myteam.model.HeldException;
import dev.myteam.model.Kind;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * About how many tokens a team costs an agent at the start of a session. No loader is run to find out.
 *
 * @param rootRole what {@code myteam get role} prints
 * @param delivered the names and descriptions that an agent finds in its own folders
 * @param shares each node's part of the two, the largest first. The root's is all of its text but the entries for others
 * @param guessed whether the root role has a custom loader, and was counted as if it had none
 */
public record StartCost(int rootRole, int delivered, List<Share> shares, boolean guessed) {
    private static final StartCost NOTHING = new StartCost(0, 0, List.of(), false);

    /** What one node adds. */
    public record Share(NodePath path, int tokens) {}

    /** Counts the root role and all that is delivered, in the project and for the user. */
    public static StartCost of(Team team) throws IOException {
        StartCost root = ofRootRole(team.catalog().quiet());
        Map<NodePath, Integer> shares = new TreeMap<>();
        root.shares().forEach(share -> shares.put(share.path(), share.tokens()));
        int delivered = 0;
        for (Arrival arrival : Delivery.arrivals(team)) {
            shares.merge(arrival.path(), arrival.tokens(), Integer::sum);
            delivered += arrival.tokens();
        }
        return new StartCost(root.rootRole(), delivered, largestFirst(shares), root.guessed());
    }

    /** Counts the root role alone. One that is missing or held costs nothing. */
    static StartCost ofRootRole(Catalog catalog) {
        Optional<NodeFolder> root = catalog.find(NodePath.ROOT).filter(folder -> folder.is(Kind.ROLE));
        try {
            return root.isPresent() ? count(root.get()) : NOTHING;
        } catch (HeldException held) {
            return NOTHING;
        }
    }

    public int total() {
        return rootRole + delivered;
    }

    /** Returns the shares summed for each child of the root and all below it, the largest first. */
    public List<Share> branches() {
        Map<NodePath, Integer> sums = new TreeMap<>();
        for (Share share : shares) {
            NodePath path = share.path();
            sums.merge(path.isRoot() ? path : NodePath.ROOT.child(path.namespace()), share.tokens(), Integer::sum);
        }
        return largestFirst(sums);
    }

    private static StartCost count(NodeFolder root) {
        root.refuseIfHeld();
        NodeLoad load = new NodeLoad(root, Kind.ROLE, Guidance.SHELL);
        boolean guessed = load.hasCustomLoader();
        String text = guessed ? Renderer.render(root, Kind.ROLE, Guidance.SHELL) : load.text();
        int total = Tokens.estimate(text);
        Map<NodePath, Integer> shares = new TreeMap<>();
        Renderer.entriesIn(text, root).forEach((path, entry) -> shares.put(path, Tokens.estimate(entry)));
        int listed = shares.values().stream().mapToInt(Integer::intValue).sum();
        shares.put(NodePath.ROOT, Math.max(0, total - listed));
        return new StartCost(total, 0, largestFirst(shares), guessed);
    }

    private static List<Share> largestFirst(Map<NodePath, Integer> shares) {
        return shares.entrySet().stream()
                .map(share -> new Share(share.getKey(), share.getValue()))
                .filter(share -> share.tokens() > 0)
                .sorted(Comparator.comparingInt(Share::tokens).reversed())
                .toList();
    }
}
