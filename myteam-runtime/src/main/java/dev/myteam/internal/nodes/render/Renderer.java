package dev.myteam.internal.nodes.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.Children;
import dev.myteam.internal.nodes.NodeFiles;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.nodes.PluginRoot;
import dev.myteam.internal.nodes.definition.Definition;
import dev.myteam.internal.nodes.render.Page.Entry;
import dev.myteam.internal.nodes.tools.NodeTools;
import dev.myteam.internal.registry.project.Project;
import dev.myteam.model.Child;
import dev.myteam.model.Kind;
import dev.myteam.model.Tool;
import dev.myteam.spi.NodePath;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Renders one node. A loader's steps may name any folder, and what is in it still comes through the gate. */
public final class Renderer {
    private static final int MAX_FILES = 50;

    private final NodeFolder node;
    private final Kind kind;
    private final Guidance guidance;
    private final Catalog catalog;
    private final Page page = new Page();
    private final IdentityHashMap<Step.Listing, List<Entry>> listings = new IdentityHashMap<>();
    private boolean printedOwnInstructions;

    private Renderer(NodeFolder node, Kind kind, Guidance guidance) {
        this.node = node;
        this.kind = kind;
        this.guidance = guidance;
        this.catalog = node.catalog();
    }

    /** Returns what a loader's steps print. The Files section follows whenever they print the node's own instructions. */
    public static String render(NodeFolder node, Kind kind, Guidance guidance, List<Step> steps) {
        Renderer renderer = new Renderer(node, kind, guidance);
        for (Step step : steps) {
            if (!(step instanceof Step.Explain explain && renderer.isLeftEmpty(explain.section(), steps))) {
                renderer.print(step);
            }
        }
        return renderer.finish();
    }

    /** Returns a node with no loader, in the standard layout for its kind. */
    public static String render(NodeFolder node, Kind kind, Guidance guidance) {
        Renderer renderer = new Renderer(node, kind, guidance);
        renderer.printInstructions(node);
        if (node.path().isRoot()) {
            renderer.print(Step.Notes.UPGRADE_NOTICE);
        }
        Optional<Project> project = node.catalog().project();
        if (kind == Kind.ROLE && project.isPresent()) {
            renderer.print(Step.Tree.of(project.get().folder()));
        }
        for (Section section : Section.values()) {
            List<Entry> entries =
                    entries(section, node, NodePath.ROOT, List.of(), node.path().isRoot());
            if (kind == Kind.ROLE && !entries.isEmpty()) {
                renderer.print(new Step.Explain(section));
            }
            renderer.page.section(section.title, entries);
        }
        String whole = renderer.finish();
        boolean isPaged = node.isGroup() && (node.page() > 1 || GroupPages.bytes(whole) > GroupPages.MAX_BYTES);
        return isPaged ? new Renderer(node, kind, guidance).groupPage() : whole;
    }

    /** Returns the entries that the root role's text has for its children, by their paths. */
    public static Map<NodePath, String> entriesIn(String text, NodeFolder root) {
        Map<NodePath, String> entries = new HashMap<>();
        int from = 0;
        for (Kind kind : List.of(Kind.ROLE, Kind.SKILL)) {
            for (Child child : Children.of(root, kind)) {
                String entry = Entry.of(child, NodePath.ROOT).text();
                int at = text.indexOf(entry, from);
                if (at >= 0 || text.contains(entry)) {
                    entries.merge(child.path(), entry, String::concat);
                    from = Math.max(from, at);
                }
            }
        }
        return entries;
    }

    private String groupPage() {
        printGenerated(node.path());
        List<Entry> tools = entries(Section.TOOLS, node, NodePath.ROOT, List.of(), false);
        return GroupPages.render(node, guidance, page.toString(), tools);
    }

    private void print(Step step) {
        if (step instanceof Step.Verbatim verbatim) {
            page.verbatim(verbatim.text());
        } else if (step instanceof Step.Block block) {
            page.block(Definition.read(block.text().getBytes(UTF_8), "print_text_block")
                    .instructions());
        } else if (step instanceof Step.Instructions instructions) {
            printInstructions(at(instructions.folder()));
        } else if (step instanceof Step.Explain explain) {
            page.block(guidance.explain(explain.section()));
        } else if (step instanceof Step.Listing listing) {
            page.section(listing.section().title, entries(listing));
        } else if (step instanceof Step.Tree tree) {
            page.verbatim(drawing(tree));
        } else if (step instanceof Step.Notes notes) {
            printGenerated(notes.path());
        }
    }

    /** A number of entries in the settings, or a loader's own choice of files or depth, asks for the plain drawing. */
    private String drawing(Step.Tree tree) {
        OptionalInt entries = catalog.config().projectTree();
        if (entries.isPresent() && entries.getAsInt() == 0) {
            return "";
        }
        TreeNames names = new TreeNames(tree, catalog.environment());
        boolean isChosen = entries.isPresent() || !tree.glob().equals("*") || tree.maxLevels() != Integer.MAX_VALUE;
        return isChosen
                ? ProjectTree.draw(tree, names, entries.orElse(ProjectTree.DEFAULT_ENTRIES))
                : ProjectOutline.draw(tree, names);
    }

    private void printInstructions(NodeFolder source) {
        boolean own = source.path().equals(node.path());
        Kind sourceKind = own ? kind : source.is(Kind.ROLE) ? Kind.ROLE : Kind.SKILL;
        if (source.definitionName(sourceKind).isPresent()) {
            page.block(PluginRoot.expand(source.definition(sourceKind).instructions(), source));
        } else if (own) {
            page.block(
                    "`" + Printable.line(node.path().toString()) + "` is a group. Load whatever below fits your task.");
        }
        if (own) {
            printGenerated(node.path());
            printedOwnInstructions = true;
        }
    }

    private void printGenerated(NodePath path) {
        Optional<String> generated = catalog.registry().generatedText(path);
        if (generated.isPresent() && !generated.get().isBlank()) {
            page.block(guidance.reword(generated.get()));
        }
    }

    /** Guidance for a section that the steps leave empty would be paid for, and lead nowhere. */
    private boolean isLeftEmpty(Section section, List<Step> steps) {
        boolean listed = false;
        for (Step step : steps) {
            if (step instanceof Step.Listing listing && listing.section() == section) {
                listed = true;
                if (!entries(listing).isEmpty()) {
                    return false;
                }
            }
        }
        return listed;
    }

    private List<Entry> entries(Step.Listing listing) {
        List<Entry> entries = listings.get(listing);
        if (entries == null) {
            NodeFolder folder = at(listing.folder());
            // Paths are relative to a base inside the team folder. From anywhere else, only the full node path would
            // load.
            NodePath base = inTeam(Folders.real(listing.base())).orElse(NodePath.ROOT);
            base = folder.path().startsWith(base) ? base : NodePath.ROOT;
            boolean namespaces = listing.namespaces()
                    .orElse(folder.path().equals(base) && (listing.section() == Section.SKILLS || base.isRoot()));
            entries = entries(listing.section(), folder, base, listing.ignore(), namespaces);
            listings.put(listing, entries);
        }
        return entries;
    }

    private static List<Entry> entries(
            Section section, NodeFolder folder, NodePath base, List<String> ignore, boolean namespaces) {
        List<Entry> entries = new ArrayList<>();
        if (section == Section.TOOLS) {
            for (Tool tool : NodeTools.of(folder)) {
                if (!ignore.contains(tool.name())) {
                    entries.add(new Entry(tool.path(), tool.description()));
                }
            }
            return entries;
        }
        for (Child child : Children.of(folder, section == Section.ROLES ? Kind.ROLE : Kind.SKILL, namespaces)) {
            if (!isIgnored(child.path(), folder.path(), ignore)) {
                entries.add(Entry.of(child, base));
            }
        }
        return entries;
    }

    /** A name stands for a child, and for the nodes by which an added source is listed. */
    private static boolean isIgnored(NodePath child, NodePath parent, List<String> ignore) {
        return ignore.contains(child.name())
                || (child.startsWith(parent)
                        && !child.equals(parent)
                        && ignore.contains(
                                child.segments().get(parent.segments().size())));
    }

    private String finish() {
        List<String> files = printedOwnInstructions ? NodeFiles.of(node, MAX_FILES + 1) : List.of();
        if (!files.isEmpty()) {
            List<String> lines = new ArrayList<>();
            for (String file : files) {
                lines.add(lines.size() < MAX_FILES ? Printable.line(file) : "... and more");
            }
            page.section(
                    "Files",
                    List.of(new Entry(
                            node.display(""), guidance.explainFiles(node.path()) + String.join("\n", lines))));
        }
        node.refuseIfHeld();
        return page.toString();
    }

    /** Returns the node that a loader means by a folder: its own, one below that, or one of the project's. */
    private NodeFolder at(Path folder) {
        Path real = Folders.real(folder);
        Path own = Folders.real(node.file(""));
        if (real.equals(own)) {
            return node;
        }
        Optional<NodePath> path = real.startsWith(own) ? Optional.of(below(node.path(), own, real)) : inTeam(real);
        Optional<NodeFolder> found = path.flatMap(catalog::find);
        return found.orElseGet(() -> node.beside(real));
    }

    private Optional<NodePath> inTeam(Path real) {
        Optional<Project> project = catalog.project();
        Path team = project.isPresent() ? Folders.real(project.get().teamFolder()) : null;
        return team != null && real.startsWith(team) ? Optional.of(below(NodePath.ROOT, team, real)) : Optional.empty();
    }

    private static NodePath below(NodePath path, Path folder, Path inside) {
        return Catalog.parse("./" + path + "/" + Environment.slashed(folder.relativize(inside)));
    }
}
