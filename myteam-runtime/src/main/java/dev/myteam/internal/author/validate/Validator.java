package dev.myteam.internal.author.validate;

import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.nodes.NodeOrFolder;
import dev.myteam.internal.nodes.NodeWalk;
import dev.myteam.internal.nodes.definition.Definition;
import dev.myteam.internal.nodes.loader.LoaderFolders;
import dev.myteam.internal.nodes.loader.StockLoader;
import dev.myteam.internal.nodes.render.Step;
import dev.myteam.internal.registry.project.Project;
import dev.myteam.internal.trust.AddedRecord;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.internal.trust.Install;
import dev.myteam.model.HeldException;
import dev.myteam.model.Kind;
import dev.myteam.spi.NodePath;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Checks every node at and below a folder, in one walk that keeps a single branch in memory. All content comes through
 * the gate, so no finding quotes what was not approved.
 */
public final class Validator {
    /** The one spelling of a definition that every agent finds. */
    public static final String PORTABLE_FILE = "SKILL.md";

    /** The most characters that Agent Skills allows in a description. */
    public static final int MAX_DESCRIPTION = 1024;

    /** The most characters that it allows in {@code compatibility}. */
    public static final int MAX_COMPATIBILITY = 500;

    private final NodeFolder top;
    private final Catalog catalog;
    private final Options options;
    private final boolean prose;
    private final List<Finding> all = new ArrayList<>();
    private final Deque<Visited> branch = new ArrayDeque<>();
    private final Set<String> held = new HashSet<>();
    private final ToolCheck tools = new ToolCheck();
    private final RequiresCheck requires = new RequiresCheck();
    private Optional<Path> fetchedTop = Optional.empty();
    private int nodes;

    /**
     * How to validate.
     *
     * @param portable whether skills must suit every agent that reads Agent Skills. Roles are myteam's alone
     * @param allowTodos whether a body may hold a template's mark
     */
    public record Options(boolean portable, boolean allowTodos) {
        public static final Options PLAIN = new Options(false, false);
        public static final Options PORTABLE = new Options(true, false);
    }

    /** A node on the way down, with the check of its files. A group owns no files. */
    private record Visited(Parent parent, Optional<FileCheck> files) {}

    private Validator(NodeFolder top, Options options, boolean prose) {
        this.prose = prose;
        this.top = top;
        this.catalog = top.catalog();
        this.options = options;
    }

    /** Checks the project's own nodes, its approved installs and its settings. With no project there is nothing to find. */
    public static ValidationReport project(Catalog catalog, Options options) {
        // What a load would warn of is a finding here, and is not said twice.
        return catalog.quiet()
                .find(NodePath.ROOT)
                .map(root -> check(root, options))
                .orElse(new ValidationReport(0, List.of()));
    }

    /** Checks what the user typed; see {@link NodeOrFolder#find}. The project's own folder stands for the project. */
    public static ValidationReport check(Catalog catalog, String typed, Options options) {
        NodeFolder top = NodeOrFolder.find(catalog, typed);
        boolean isProject = top.path().isRoot()
                || (!top.isNode()
                        && top.folder().isPresent()
                        && top.folder().equals(catalog.project().map(Project::folder)));
        return isProject ? project(catalog, options) : check(top, options);
    }

    /** Checks a folder and all below it. An install below that is held costs a warning, and is not read. */
    public static ValidationReport check(NodeFolder top, Options options) {
        return check(top, options, true);
    }

    /** As {@link #project}, but only for what stops or disturbs a load: every error, and the flaws of headers. */
    public static List<Finding> faults(Catalog catalog) {
        return catalog.quiet()
                .find(NodePath.ROOT)
                .map(root -> check(root, Options.PLAIN, false).findings())
                .orElse(List.of());
    }

    private static ValidationReport check(NodeFolder top, Options options, boolean prose) {
        Validator validator = new Validator(top, options, prose);
        validator.walk();
        // An edit that was found further down holds the top too.
        top.refuseIfHeld();
        return new ValidationReport(validator.nodes, validator.all);
    }

    private void walk() {
        branch.push(new Visited(parentOfTop(), Optional.empty()));
        NodeWalk.walk(top, this::visit);
        requires.run(top);
        if (top.folder().isEmpty()) {
            return;
        }
        Findings findings = findings(top.file(""), false);
        if (top.path().isRoot()) {
            new ProjectCheck(top, findings).run();
        } else if (nodes == 0 && all.isEmpty()) {
            findings.add(Rule.NO_DEFINITION, 1, "no role.md or SKILL.md is at or below this folder; add one");
        }
    }

    /** A folder of nodes that is named by itself is a collection, and a namespace is listed only by choice. */
    private Parent parentOfTop() {
        if (NodeOrFolder.isMounted(top) && top.path().segments().size() > 1) {
            for (NodePath above = top.path().parent(); !above.isRoot(); above = above.parent()) {
                Optional<NodeFolder> node = catalog.find(above).filter(NodeFolder::isNode);
                if (node.isPresent()) {
                    return Parent.of(node.get(), Optional.empty());
                }
            }
        }
        return NodeOrFolder.isMounted(top)
                        && !catalog.registry().isTaken(top.path().namespace())
                ? new Parent(NodePath.ROOT, false, Set.of(Kind.values()))
                : Parent.group(NodePath.ROOT);
    }

    private boolean visit(NodeFolder folder) {
        while (!folder.path().startsWith(branch.element().parent().path())) {
            branch.pop();
        }
        try {
            folder.refuseIfHeld();
            noteIfFetched(folder);
            if (folder.isGroup()) {
                branch.push(new Visited(Parent.group(folder.path()), Optional.empty()));
            } else if (folder.isNode()) {
                branch.push(checkNode(folder));
            }
            if (folder.folder().isPresent()) {
                branch.element().files().ifPresent(files -> files.folder(folder));
                checkSubfolders(folder);
                if (folder.isNode() || folder.path().isRoot()) {
                    tools.run(folder, findings(folder.file(""), false));
                }
            }
            return true;
        } catch (HeldException hold) {
            if (folder.path().equals(top.path()) && !folder.path().isRoot()) {
                throw hold;
            }
            noteHeld(folder, hold);
            return false;
        }
    }

    private Visited checkNode(NodeFolder node) {
        nodes++;
        FileCheck files = new FileCheck(node, findings(node.file(""), node.is(Kind.SKILL)));
        for (Kind kind : Kind.values()) {
            node.definitionName(kind).ifPresent(name -> {
                Findings findings = findings(node.file(name), kind == Kind.SKILL);
                branch.element().parent().checkReveals(node, kind, findings);
                findings.attempt(Rule.UNREADABLE, () -> {
                    Definition definition = new DefinitionCheck(node, kind, findings).run(options.allowTodos());
                    if (prose) {
                        files.definition(definition, findings);
                        requires.note(node, definition, findings);
                    }
                });
            });
        }
        return new Visited(Parent.of(node, checkLoader(node)), Optional.of(files));
    }

    /** Returns the steps of a stock loader, whose imports are known to exist. */
    private Optional<List<Step>> checkLoader(NodeFolder node) {
        if (!node.names().contains(FileNames.LOADER)) {
            return Optional.empty();
        }
        Findings findings = findings(node.file(FileNames.LOADER), false);
        String source = findings.read(
                        Rule.UNREADABLE,
                        () -> Text.decode(node.read(FileNames.LOADER)).content())
                .orElse("");
        Optional<List<Step>> steps = StockLoader.read(source, LoaderFolders.of(node));
        if (steps.isEmpty()) {
            new LoaderCheck(source, findings).run();
        }
        return steps;
    }

    /** The walk passes over a folder that cannot be listed, so this is where it is told. */
    private void checkSubfolders(NodeFolder folder) {
        Set<String> walked =
                folder.subfolders().stream().map(below -> below.path().name()).collect(Collectors.toSet());
        for (String name : folder.names()) {
            if (folder.folderNames().contains(name) && !walked.contains(name)) {
                Path file = folder.file(name);
                findings(file, false)
                        .attempt(Rule.UNREADABLE, () -> catalog.gate().list(file));
            }
        }
    }

    private void noteHeld(NodeFolder folder, HeldException hold) {
        if (held.add(hold.install())) {
            Path install = folder.install()
                    .map(Install::root)
                    .or(folder::folder)
                    .orElse(catalog.environment().workingFolder());
            findings(install, false)
                    .add(
                            Rule.HELD,
                            1,
                            hold.install() + " is held for review, so it was not checked; run: "
                                    + hold.next().orElseThrow());
        }
    }

    private Findings findings(Path file, boolean ofSkill) {
        boolean isOwn = fetchedTop.filter(file::startsWith).isEmpty();
        return new Findings(
                all, catalog.environment(), file, new Findings.Scope(options.portable() && ofSkill, isOwn, prose));
    }

    /** Notes whether the walk has entered something that was downloaded, installed or added. */
    private void noteIfFetched(NodeFolder folder) {
        if (folder.folder().isEmpty()
                || fetchedTop.filter(folder.file("")::startsWith).isPresent()) {
            return;
        }
        boolean isFetched = folder.install().isPresent() || folder.names().contains(Install.RECORD);
        if (folder.path().equals(top.path())) {
            for (Path above = folder.file("").getParent(); above != null && !isFetched; above = above.getParent()) {
                isFetched = AddedRecord.isAt(above);
            }
        }
        fetchedTop = isFetched ? folder.folder() : Optional.empty();
    }
}
