package dev.myteam.internal.author.validate;

import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.nodes.NodeOrFolder;
import dev.myteam.internal.nodes.render.Section;
import dev.myteam.internal.nodes.render.Step;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.model.Kind;
import dev.myteam.spi.NodePath;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A node, as those below it see it.
 *
 * @param lists the kinds of child that loading it shows
 */
record Parent(NodePath path, boolean isGroup, Set<Kind> lists) {
    private static final Set<Kind> BOTH = Set.of(Kind.values());

    /** Returns a folder that is taken to show the nearest nodes below it, as a group does. */
    static Parent group(NodePath path) {
        return new Parent(path, true, BOTH);
    }

    /** Returns a node that has these steps in a stock loader. The standard layout and custom loaders may list anything. */
    static Parent of(NodeFolder node, Optional<List<Step>> steps) {
        return new Parent(node.path(), node.isGroup(), steps.map(Parent::listed).orElse(BOTH));
    }

    /** Notes a node, of which this is the nearest one above, if no listing shows it. */
    void checkReveals(NodeFolder node, Kind kind, Findings findings) {
        NodePath above = node.path().parent();
        if (!isGroup && !above.equals(path)) {
            String remedy =
                    NodeOrFolder.isMounted(node) && !node.catalog().registry().isTaken(above.namespace())
                            ? "run: " + Shell.myteam("new", "skill", above)
                            : "give that a skill.md";
            findings.add(Rule.UNREVEALED, 1, "no listing leads here, because the folder above is no node; " + remedy);
        } else if (lists.stream().noneMatch(node::is)) {
            findings.add(
                    Rule.UNREVEALED,
                    1,
                    "no listing leads here; call list_" + kind.word() + "s in the " + FileNames.LOADER + " above");
        }
    }

    private static Set<Kind> listed(List<Step> steps) {
        Set<Kind> kinds = EnumSet.noneOf(Kind.class);
        for (Step step : steps) {
            if (step instanceof Step.Listing listing && listing.section() != Section.TOOLS) {
                kinds.add(listing.section() == Section.ROLES ? Kind.ROLE : Kind.SKILL);
            }
        }
        return kinds;
    }
}
