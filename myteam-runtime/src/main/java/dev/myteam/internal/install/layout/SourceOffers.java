package dev.myteam.internal.install.layout;

import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.text.Names;
import dev.myteam.internal.base.text.NearNames;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.Offer;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What {@code add} lists and chooses in a repository: its own nodes, and the plugins that its marketplace points to. */
final class SourceOffers {
    private static final int MAX_COPIES_NAMED = 3;
    private static final int MAX_NAMED = 10;

    private final SourceNodes nodes;
    private final SkillSource spelling;
    private final Diagnostics diagnostics;
    private final Choice choice;
    private final String top;

    SourceOffers(SourceNodes nodes, SkillSource spelling, String name, Diagnostics diagnostics) throws IOException {
        this.nodes = nodes;
        this.spelling = spelling;
        this.diagnostics = diagnostics;
        this.top = nodes.files().real(spelling.folder()).orElse(spelling.folder());
        this.choice = new Choice(nodes, top, name);
    }

    List<Offer> all() throws IOException {
        checkTop();
        return Stream.concat(
                        published(nodes.in(top), new ArrayList<>()).stream().map(this::offer),
                        remotePlugins().map(RemotePlugin::offer))
                .sorted(Comparator.comparing(Offer::id))
                .toList();
    }

    List<Offer> choose(List<String> skills, List<String> roles) throws IOException {
        SortedMap<String, Offer> chosen = new TreeMap<>();
        for (String name :
                Stream.concat(spelling.skill().stream(), skills.stream()).toList()) {
            named(name, false).forEach(offer -> chosen.put(offer.id(), offer));
        }
        for (String name : roles) {
            named(name, true).forEach(offer -> chosen.put(offer.id(), offer));
        }
        if (chosen.isEmpty()) {
            everything().forEach(node -> chosen.put(node.id(), offer(node)));
        }
        return List.copyOf(chosen.values());
    }

    Optional<SourceNode> node(String id) throws IOException {
        return nodes.at(id.equals(".") ? "" : id);
    }

    Optional<RemotePlugin> remotePlugin(String id) {
        return nodes.plugins().remote().stream()
                .filter(plugin -> plugin.id().equals(id))
                .findFirst();
    }

    private List<SourceNode> everything() throws IOException {
        checkTop();
        List<String> notes = new ArrayList<>();
        List<SourceNode> found = nodes.in(top);
        List<SourceNode> published = published(found, notes);
        if (!nodes.layout().isNode(top)) {
            notes.addAll(leftOutBeside(published));
        }
        List<SourceNode> unusable = nodes.unusable(top);
        if (!unusable.isEmpty()) {
            notes.add("left out, because a sub-agent needs a header that can be read, and a command needs a text: "
                    + paths(unusable));
        }
        List<SourceNode> unusual = nodes.unusual(top, found);
        if (!unusual.isEmpty()) {
            notes.add("left out, because no manifest lists them and they lie in no usual place: "
                    + paths(unusual)
                    + "; give --skill a path or a folder to take them");
        }
        List<Plugin> empty = new ArrayList<>();
        for (Plugin plugin : nodes.plugins().local()) {
            if (TreePaths.isWithin(plugin.root(), top)
                    && !plugin.powers().isEmpty()
                    && nodes.of(plugin).isEmpty()) {
                empty.add(plugin);
            }
        }
        notes.addAll(empty.size() == 1 ? List.of(empty.get(0).whyEmpty()) : Plugin.powersLeftOut(empty));
        remotePlugins().forEach(plugin -> plugin.refusal().ifPresent(notes::add));
        long elsewhere =
                remotePlugins().filter(plugin -> plugin.refusal().isEmpty()).count();
        if (elsewhere > 0 && !published.isEmpty()) {
            notes.add("its marketplace also points to " + (elsewhere == 1 ? "a plugin" : elsewhere + " plugins")
                    + " elsewhere; --list shows such plugins, and --skill takes one");
        }
        notes.forEach(diagnostics::warn);
        if (!published.isEmpty()) {
            return published;
        }
        nodes.plugins().notes().forEach(diagnostics::warn);
        if (remotePlugins().findAny().isPresent()) {
            throw new MyTeamException(
                    "the plugins of " + spelling.shown() + " all lie elsewhere; name one with --skill", listCommand());
        }
        throw new MyTeamException("no skill, role or command found in " + spelling.shown()
                + "; a skill is a folder with a SKILL.md. Check the path, or name one with --skill");
    }

    /** Repositories keep copies of their nodes in each agent's dot folder and format; one of each is enough. */
    private List<SourceNode> published(List<SourceNode> found, List<String> notes) throws IOException {
        List<SourceNode> published = withoutAliases(found, notes);
        published.sort(Comparator.comparing(SourceOffers::isToml).thenComparing(SourceOffers::isInAgentFolder));
        Map<String, SourceNode> firsts = new HashMap<>();
        List<SourceNode> kept = new ArrayList<>();
        Map<SourceNode, SourceNode> copies = new LinkedHashMap<>();
        for (SourceNode node : published) {
            SourceNode first = firsts.computeIfAbsent(node.type() + node.name(), any -> node);
            boolean isCopy = (isToml(node) && !isToml(first))
                    || (isInAgentFolder(node)
                            && !first.path().split("/", 2)[0].equals(node.path().split("/", 2)[0]));
            if (isCopy) {
                copies.put(node, first);
            } else {
                kept.add(node);
            }
        }
        if (copies.size() > MAX_COPIES_NAMED) {
            notes.add(copies.size() + " nodes in "
                    + copies.keySet().stream()
                            .map(copy -> Printable.path(copy.id().split("/", 2)[0]))
                            .distinct()
                            .collect(Collectors.joining(", "))
                    + " are left out, because others have the same names; to have one too, name its path");
        } else {
            copies.forEach((copy, first) -> notes.add(Printable.path(copy.id()) + " is left out, because "
                    + Printable.path(first.id()) + " has the same name; to have both, name its path"));
        }
        return kept;
    }

    /** An agent's dot folder may hold only links to the definitions of other nodes, and stale ones to none. */
    private List<SourceNode> withoutAliases(List<SourceNode> found, List<String> notes) throws IOException {
        Set<String> definitions = found.stream().map(SourceNode::file).collect(Collectors.toSet());
        List<SourceNode> kept = new ArrayList<>();
        List<SourceNode> aliases = new ArrayList<>();
        List<SourceNode> stale = new ArrayList<>();
        for (SourceNode node : found) {
            if (!isInAgentFolder(node) || !nodes.files().isLink(node.file())) {
                kept.add(node);
                continue;
            }
            Optional<String> target = nodes.files().real(node.file());
            (target.isEmpty() ? stale : definitions.contains(target.get()) ? aliases : kept).add(node);
        }
        if (!aliases.isEmpty()) {
            notes.add("left out, because each only links to a node that is taken: " + paths(aliases));
        }
        if (!stale.isEmpty()) {
            notes.add("left out, because each is a link to nothing in the source: " + paths(stale));
        }
        return kept;
    }

    private static String paths(List<SourceNode> some) {
        return Names.some(some.stream().map(node -> Printable.path(node.id())).toList(), MAX_NAMED);
    }

    private static boolean isToml(SourceNode node) {
        return TomlPrompt.isNamed(node.file());
    }

    /** What is left out inside a node is named when the node is staged. */
    private List<String> leftOutBeside(List<SourceNode> published) throws IOException {
        List<String> leftOut = new ArrayList<>(nodes.files().leftOut(top));
        for (int i = 0; i < published.size() && !leftOut.isEmpty(); i++) {
            leftOut.removeAll(nodes.files().leftOut(published.get(i).path()));
        }
        return leftOut;
    }

    private void checkTop() throws IOException {
        if (!top.isEmpty() && !nodes.files().exists(top)) {
            throw new MyTeamException(Stream.concat(
                            Stream.of(spelling.shown() + " not found; check the path"),
                            nodes.files().leftOut(top).stream())
                    .collect(Collectors.joining("\n")));
        }
    }

    private static boolean isInAgentFolder(SourceNode node) {
        return node.path().startsWith(".");
    }

    /** A node's name comes before a plugin's, so that a name never brings more than was meant. */
    private List<Offer> named(String name, boolean isRole) throws IOException {
        Predicate<SourceNode> fits = node -> !isRole || node.type() == Offer.Type.ROLE;
        List<SourceNode> found = first(choice.named(name, isRole ? Offer.Type.ROLE : Offer.Type.SKILL), name);
        if (found.isEmpty()) {
            found = choice.ofPlugin(name.replaceFirst("^" + RemotePlugin.ID, "")).stream()
                    .filter(fits)
                    .toList();
        } else if (!isRole && choice.ofPlugin(name).size() > 1) {
            diagnostics.warn("'" + name + "' is taken to be the skill; --skill " + RemotePlugin.ID + name
                    + " takes the whole plugin of that name");
        }
        Optional<RemotePlugin> plugin = remotePlugins()
                .filter(entry -> entry.name().equals(name) || entry.id().equals(name))
                .findFirst();
        if (found.isEmpty() && plugin.isPresent()) {
            return List.of(plugin.get().offer());
        }
        if (found.isEmpty() && !isRole) {
            found = first(choice.named(name, Offer.Type.COMMAND), name);
        }
        if (found.isEmpty()) {
            found = choice.at(name).stream().filter(fits).toList();
        }
        if (found.isEmpty()) {
            found = first(choice.namedInHeader(name, node -> isRole == (node.type() == Offer.Type.ROLE)), name);
        }
        if (found.isEmpty() && isRole) {
            found = first(
                    nodes.looseRoles(
                            top, file -> TreePaths.name(PromptFile.stem(file)).equals(name)),
                    name);
        }
        if (found.isEmpty()) {
            throw notFound(name, isRole);
        }
        return found.stream().map(this::offer).toList();
    }

    private List<SourceNode> first(List<SourceNode> named, String name) {
        List<String> others = named.stream()
                .skip(1)
                .filter(node -> !isInAgentFolder(node))
                .map(node -> Printable.path(node.id()))
                .toList();
        if (!others.isEmpty()) {
            diagnostics.warn("'" + Printable.line(name) + "' is taken to be "
                    + Printable.path(named.get(0).id()) + "; for another of that name, give its path: "
                    + String.join(", ", others));
        }
        return named.stream().limit(1).toList();
    }

    private MyTeamException notFound(String name, boolean isRole) throws IOException {
        String problem = "no " + (isRole ? "role" : "skill") + " '" + Printable.line(name) + "' in " + spelling.shown();
        if (!choice.named(name, isRole ? Offer.Type.SKILL : Offer.Type.ROLE).isEmpty()) {
            return new MyTeamException(
                    problem + "; it is a " + (isRole ? "skill" : "role"),
                    Shell.myteam("add", spelling.typed(), isRole ? "--skill" : "--role", name));
        }
        for (Plugin plugin : nodes.plugins().local()) {
            if (plugin.name().equals(name)) {
                return new MyTeamException(
                        isRole ? "the plugin " + name + " has no roles" : plugin.whyEmpty(), listCommand());
            }
        }
        List<String> leftOut = nodes.files().leftOutAs(name);
        if (!leftOut.isEmpty()) {
            return new MyTeamException(problem + "\n" + String.join("\n", leftOut), listCommand());
        }
        List<String> near = NearNames.near(
                name,
                Stream.of(
                                choice.candidates().stream().map(choice::nameOf),
                                nodes.plugins().local().stream().map(Plugin::name),
                                remotePlugins().map(RemotePlugin::name))
                        .flatMap(names -> names)
                        .distinct()
                        .toList());
        String hint = near.stream().map(Printable::path).collect(Collectors.joining(", "));
        return new MyTeamException(problem + (near.isEmpty() ? "" : "\nDid you mean: " + hint), listCommand());
    }

    private String listCommand() {
        return Shell.myteam("add", spelling.typed(), "--list");
    }

    private Stream<RemotePlugin> remotePlugins() {
        return top.isEmpty() ? nodes.plugins().remote().stream() : Stream.empty();
    }

    private Offer offer(SourceNode node) {
        return new Offer(
                node.type(),
                node.id(),
                choice.nameOf(node),
                nodes.pluginOf(node).map(Plugin::name).orElse(""),
                Offer.Reach.DIRECT,
                () -> nodes.definition(node).description());
    }
}
