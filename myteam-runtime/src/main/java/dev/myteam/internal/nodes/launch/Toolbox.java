package dev.myteam.internal.nodes.launch;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.text.NearNames;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.nodes.NodeWalk;
import dev.myteam.internal.nodes.tools.DeclaredTool;
import dev.myteam.internal.nodes.tools.Runtimes;
import dev.myteam.internal.nodes.tools.ToolRuntime;
import dev.myteam.model.HeldException;
import dev.myteam.model.MyTeamException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every tool and runtime of the project and its providers, found in one walk. */
public final class Toolbox {
    private final Catalog catalog;
    private final List<ToolEntry> tools = new ArrayList<>();
    private final List<RuntimeEntry> runtimes = new ArrayList<>();
    private final List<MyTeamException> unreadableRuntimes = new ArrayList<>();
    private final Set<Path> seen = new HashSet<>();

    /** A declared runtime, which no tool uses if an outer one has its name. */
    public record RuntimeEntry(ToolRuntime runtime, Optional<ToolRuntime> overriddenBy) {}

    public Toolbox(Catalog catalog) {
        this.catalog = catalog;
        catalog.warnOfProviders("");
        for (NodeFolder root : catalog.roots()) {
            NodeWalk.walk(root, this::visit);
        }
        refuseSharedNames();
        tools.sort(Comparator.comparing(ToolEntry::name));
    }

    /** Returns the tools, sorted by name. */
    public List<ToolEntry> tools() {
        return List.copyOf(tools);
    }

    /** Returns the tool of a name. One that waits for review does not hide one that does not. */
    public ToolEntry tool(String name) {
        return tools.stream()
                .filter(tool -> tool.name().equals(name))
                .min(Comparator.comparing(ToolEntry::isHeld))
                .orElseThrow(() -> unknown("tool", name, tools.stream().map(ToolEntry::name), "myteam tool list"));
    }

    /** Returns the runtimes, outermost first. */
    public List<RuntimeEntry> runtimes() {
        return List.copyOf(runtimes);
    }

    /** Returns the runtimes of a name, which several nodes may each declare. */
    public List<RuntimeEntry> runtimes(String name) {
        List<RuntimeEntry> named = runtimes.stream()
                .filter(entry -> entry.runtime().name().equals(name))
                .toList();
        if (named.isEmpty()) {
            Stream<String> names =
                    runtimes.stream().map(entry -> entry.runtime().name());
            throw unreadableRuntimes.stream()
                    .filter(problem -> !(problem instanceof HeldException))
                    .findFirst()
                    .orElseGet(() -> unknown("runtime", name, names, "myteam env list"));
        }
        return named;
    }

    /** Returns why each {@code runtimes.yml} that is broken or held could not be read. */
    public List<MyTeamException> unreadableRuntimes() {
        return distinct(unreadableRuntimes.stream());
    }

    Catalog catalog() {
        return catalog;
    }

    /** One mistake in a runtime is met again by each of its tools. */
    static List<MyTeamException> distinct(Stream<MyTeamException> problems) {
        Map<String, MyTeamException> byMessage = new LinkedHashMap<>();
        problems.forEachOrdered(problem -> byMessage.putIfAbsent(problem.getMessage(), problem));
        return List.copyOf(byMessage.values());
    }

    /** A node that links make reachable twice declares its tools once. */
    private boolean visit(NodeFolder node) {
        if (node.folder().isPresent()
                && (node.path().isRoot() || node.isNode())
                && seen.add(Folders.real(node.file("")))) {
            addRuntimes(node);
            DeclaredTool.filesOf(node).forEach(file -> tools.add(ToolEntry.read(node, file)));
        }
        return true;
    }

    private void addRuntimes(NodeFolder node) {
        try {
            Collection<ToolRuntime> declared = Runtimes.declaredBy(node).values();
            Map<String, ToolRuntime> outer = declared.isEmpty() || node.path().isRoot()
                    ? Map.of()
                    : Runtimes.visibleAt(catalog, node.path().parent());
            for (ToolRuntime runtime : declared) {
                runtimes.add(new RuntimeEntry(runtime, Optional.ofNullable(outer.get(runtime.name()))));
            }
        } catch (MyTeamException unreadable) {
            unreadableRuntimes.add(unreadable);
        }
    }

    /** Case is ignored, as some file systems do. An unreviewed download cannot take a tool away by using its name. */
    private void refuseSharedNames() {
        Map<String, List<String>> manifests = tools.stream()
                .filter(tool -> !tool.isHeld())
                .collect(Collectors.groupingBy(
                        Toolbox::key, Collectors.mapping(ToolEntry::manifest, Collectors.toList())));
        tools.replaceAll(tool -> {
            List<String> sharing = manifests.getOrDefault(key(tool), List.of());
            return tool.isHeld() || sharing.size() < 2
                    ? tool
                    : tool.with(new MyTeamException(String.join(" and ", sharing) + " each declare the tool "
                            + key(tool) + "; rename one of these files"));
        });
    }

    private static String key(ToolEntry tool) {
        return tool.name().toLowerCase(Locale.ROOT);
    }

    private static MyTeamException unknown(String what, String name, Stream<String> names, String next) {
        List<String> near = NearNames.near(name, names.distinct().toList());
        return new MyTeamException(
                "there is no " + what + " '" + Printable.path(name) + "'"
                        + (near.isEmpty() ? "" : "; did you mean " + String.join(" or ", near) + "?"),
                next);
    }
}
