package dev.myteam.internal.install.layout;

import dev.myteam.internal.install.Offer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Says which nodes in a folder of a source a typed name or path stands for. */
final class Choice {
    private final SourceNodes nodes;
    private final String top;
    private final String topName;
    private final Collection<SourceNode> candidates;

    /** Takes the folder to choose in, and the name of a node that is the whole source. */
    Choice(SourceNodes nodes, String top, String topName) throws IOException {
        this.nodes = nodes;
        this.top = top;
        this.topName = topName;
        this.candidates = nodes.candidates(top);
    }

    String nameOf(SourceNode node) {
        return node.path().isEmpty() ? topName : node.name();
    }

    Collection<SourceNode> candidates() {
        return candidates;
    }

    /** Returns the nodes of a type whose folder or file has this name, the likeliest first. */
    List<SourceNode> named(String name, Offer.Type type) throws IOException {
        List<SourceNode> named = new ArrayList<>();
        for (SourceNode node : candidates) {
            if (node.type() == type && nameOf(node).equals(name) && nodes.isUsable(node)) {
                named.add(node);
            }
        }
        if (named.size() > 1) {
            nodes.fetchHeaders(named);
            List<SourceNode> internal = new ArrayList<>();
            for (SourceNode node : named) {
                if (nodes.isInternal(node)) {
                    internal.add(node);
                }
            }
            named.removeAll(internal.size() < named.size() ? internal : List.of());
        }
        return named;
    }

    /** Returns the nodes whose header has this name, in any letter case. It reads every header, so ask last. */
    List<SourceNode> namedInHeader(String name, Predicate<SourceNode> wanted) throws IOException {
        List<SourceNode> possible = candidates.stream().filter(wanted).toList();
        nodes.fetchHeaders(possible);
        List<SourceNode> named = new ArrayList<>();
        for (SourceNode node : possible) {
            if (nodes.definition(node).name().equalsIgnoreCase(name)) {
                named.add(node);
            }
        }
        return named;
    }

    /** Returns what the plugin of this name publishes. */
    List<SourceNode> ofPlugin(String name) throws IOException {
        Optional<Plugin> plugin = nodes.plugins().local().stream()
                .filter(local -> local.name().equals(name))
                .findFirst();
        return plugin.isPresent() ? nodes.of(plugin.get()) : List.of();
    }

    /** Returns the node at a path, or all that a folder publishes. The path starts at the chosen folder or at the source's top. */
    List<SourceNode> at(String typed) throws IOException {
        for (String base : List.of(top, "")) {
            Optional<String> path = TreePaths.resolve(base, typed.replace('\\', '/'));
            for (String ending : path.isPresent() ? List.of("", ".md", ".agent.md") : List.<String>of()) {
                String given = path.get() + ending;
                Optional<SourceNode> node = nodes.at(given);
                Optional<String> real =
                        node.isPresent() ? Optional.empty() : nodes.files().real(given);
                List<SourceNode> found =
                        real.isPresent() ? nodes.in(real.get()) : node.stream().toList();
                if (!found.isEmpty()) {
                    return found;
                }
            }
        }
        return List.of();
    }
}
