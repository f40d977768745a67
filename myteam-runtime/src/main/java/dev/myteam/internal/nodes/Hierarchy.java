package dev.myteam.internal.nodes;

import dev.myteam.internal.base.host.Background;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.trust.Install;
import dev.myteam.internal.trust.IntactInstalls;
import dev.myteam.internal.trust.TrustReason;
import dev.myteam.internal.trust.TrustStatus;
import dev.myteam.model.HeldException;
import dev.myteam.model.Kind;
import dev.myteam.spi.NodePath;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** The whole tree of nodes, for a person to look over. Reads no definition. */
public final class Hierarchy {
    private Hierarchy() {}

    /**
     * One node.
     *
     * @param kinds {@code role}, {@code skill}, both, or {@code group}
     * @param trust {@code own} outside installs; otherwise {@code verified}, or the reason it is held
     * @param revealed whether an agent that starts at the root role can find it, one listing at a time
     */
    public record Row(NodePath path, List<String> kinds, String provider, String trust, boolean revealed) {}

    /** Returns the nodes at and below a path, parents first. From the root, {@code all} adds unlisted namespaces. */
    public static List<Row> of(Catalog catalog, NodePath path, boolean all) {
        catalog.warnOfProviders(path.namespace());
        List<NodeFolder> tops = new ArrayList<>();
        catalog.find(path).ifPresent(tops::add);
        if (path.isRoot()) {
            tops.addAll(all || tops.isEmpty() ? catalog.allNamespaces() : catalog.listedNamespaces());
        } else if (tops.isEmpty()) {
            throw new NotFound(catalog, Kind.SKILL, path).failure();
        }
        Map<Path, CompletableFuture<String>> checks = new HashMap<>();
        List<CompletableFuture<Row>> rows = new ArrayList<>();
        for (NodeFolder top : tops) {
            Set<NodePath> listers = new HashSet<>();
            Set<NodePath> groups = new HashSet<>();
            NodeWalk.walk(top, folder -> {
                NodePath here = folder.path();
                if (folder.isNode()) {
                    boolean revealed =
                            here.equals(top.path()) ? isTopRevealed(folder) : listers.contains(here.parent());
                    List<String> kinds = kinds(folder);
                    String provider = folder.provider().name();
                    rows.add(trust(folder, checks).thenApply(trust -> new Row(here, kinds, provider, trust, revealed)));
                }
                if (folder.isGroup() || (!folder.isNode() && groups.contains(here.parent()))) {
                    groups.add(here);
                }
                if (folder.isNode() || groups.contains(here)) {
                    listers.add(here);
                }
                return true;
            });
        }
        return rows.stream().map(Background::await).toList();
    }

    private static boolean isTopRevealed(NodeFolder top) {
        Catalog catalog = top.catalog();
        NodePath path = top.path();
        if (path.segments().size() == 1 && catalog.registry().isTaken(path.namespace())) {
            return catalog.listedNames().contains(path.namespace());
        }
        for (NodePath above = path.parent(); !path.isRoot(); above = above.parent()) {
            Optional<NodeFolder> node = catalog.find(above).filter(NodeFolder::isNode);
            if (node.isPresent() || above.isRoot()) {
                return node.isPresent()
                        && (above.equals(path.parent()) || node.get().isGroup());
            }
        }
        return true;
    }

    private static List<String> kinds(NodeFolder node) {
        return node.isGroup()
                ? List.of("group")
                : Stream.of(Kind.values()).filter(node::is).map(Kind::word).toList();
    }

    /** Each install is checked once, beside the walk. */
    private static CompletableFuture<String> trust(NodeFolder node, Map<Path, CompletableFuture<String>> checks) {
        Optional<Install> install = node.install();
        if (node.hold().isPresent() || install.isEmpty()) {
            return CompletableFuture.completedFuture(
                    node.hold().map(Hierarchy::trust).orElse("own"));
        }
        Environment environment = node.catalog().environment();
        return checks.computeIfAbsent(
                install.get().root(),
                root -> CompletableFuture.supplyAsync(() -> trust(root, environment), Background.THREADS));
    }

    private static String trust(Path install, Environment environment) {
        try {
            IntactInstalls.check(install, environment);
            return TrustStatus.VERIFIED.word();
        } catch (HeldException held) {
            return trust(held);
        }
    }

    private static String trust(HeldException hold) {
        return (TrustReason.of(hold) == TrustReason.REJECTED ? TrustStatus.REJECTED : TrustStatus.UNVERIFIED).word();
    }
}
