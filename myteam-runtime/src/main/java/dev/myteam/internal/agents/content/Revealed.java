package dev.myteam.internal.agents.content;

import dev.myteam.internal.agents.dialect.Offered;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.nodes.loader.NodeLoad;
import dev.myteam.internal.nodes.render.Guidance;
import dev.myteam.internal.nodes.render.Step;
import dev.myteam.internal.nodes.tools.DeclaredTool;
import dev.myteam.internal.nodes.tools.Launcher;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.model.HeldException;
import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What {@code get} adds to a node's instructions, worded for a file that is read in any clone and from any folder. */
final class Revealed {
    private Revealed() {}

    /** Returns whether only {@code myteam get} can give a node's text, because its loader adds to it. */
    static boolean needsLoader(NodeFolder node) {
        if (!node.names().contains(FileNames.LOADER)) {
            return false;
        }
        Path own = Folders.real(node.file(""));
        return stockSteps(node)
                .map(steps -> steps.stream()
                        .anyMatch(step -> step instanceof Step.Block
                                || step instanceof Step.Verbatim
                                || step instanceof Step.Notes
                                || (step instanceof Step.Instructions other
                                        && !Folders.real(other.folder()).equals(own))))
                .orElse(true);
    }

    /** Returns its instructions, with the text that its provider generates. */
    static String instructions(Offered node) {
        String own = node.definition().instructions();
        return node.node()
                .catalog()
                .registry()
                .generatedText(node.path())
                .filter(generated -> !generated.isBlank())
                .map(generated -> Text.chomp(own) + "\n\n" + Text.chomp(generated) + "\n")
                .orElse(own);
    }

    /**
     * Returns the sections for its children and declared tools, or the empty string.
     *
     * @param file gives the path at which a child's definition can be read, if it can
     */
    static String sections(Offered parent, Function<Offered, Optional<String>> file) {
        return section(
                        "Skills",
                        "When one of these fits your task, load it and follow it too.",
                        children(parent, Kind.SKILL, file))
                + section(
                        "Roles",
                        "Hand work that belongs to one of these to a sub-agent, and have it load the role first.",
                        children(parent, Kind.ROLE, file))
                + section(
                        "Tools",
                        "Run a tool by its launcher, from the project's folder. If that is missing, run `"
                                + Launcher.INSTALL + "`.",
                        tools(parent.node()));
    }

    /** Returns a text with more after it, past one blank line. */
    static String followedBy(String text, String more) {
        return more.isEmpty() ? text : Text.chomp(text) + "\n" + more;
    }

    static String oneLine(String text) {
        return Printable.line(text.strip().replaceAll("\\s+", " "));
    }

    private static List<String> children(Offered parent, Kind kind, Function<Offered, Optional<String>> file) {
        List<String> ignored = ignored(parent.node());
        List<String> lines = new ArrayList<>();
        for (NodeFolder below : parent.node().children(kind)) {
            try {
                if (below.hold().isEmpty() && !ignored.contains(below.path().name())) {
                    Offered child = Offered.read(below, kind);
                    Optional<String> readable = below.isGroup()
                                    || needsLoader(below)
                                    || !instructions(child)
                                            .equals(child.definition().instructions())
                            ? Optional.empty()
                            : file.apply(child);
                    lines.add(oneLine("`" + child.command() + "`"
                            + readable.map(path -> ", or read `" + path + "`").orElse("")
                            + (child.description().isBlank() ? "" : ": " + child.description())));
                }
            } catch (HeldException held) {
                // Nothing of it may be shown, and approving it delivers again.
            } catch (MyTeamException unreadable) {
                below.catalog().warn(unreadable.getMessage());
            }
        }
        return lines;
    }

    private static List<String> tools(NodeFolder node) {
        List<String> lines = new ArrayList<>();
        for (String file : DeclaredTool.filesOf(node)) {
            try {
                DeclaredTool tool = DeclaredTool.read(node, file);
                lines.add(oneLine("`" + Launcher.FOLDER + "/" + tool.name() + "`: "
                        + tool.manifest().description()));
            } catch (MyTeamException unreadable) {
                node.refuseIfHeld();
                node.catalog().warn(unreadable.getMessage());
            }
        }
        return lines;
    }

    private static List<String> ignored(NodeFolder node) {
        List<String> names = new ArrayList<>();
        for (Step step :
                node.names().contains(FileNames.LOADER) ? stockSteps(node).orElse(List.of()) : List.<Step>of()) {
            if (step instanceof Step.Listing listing) {
                names.addAll(listing.ignore());
            }
        }
        return names;
    }

    private static Optional<List<Step>> stockSteps(NodeFolder node) {
        return new NodeLoad(node, Kind.SKILL, Guidance.SHELL).stockSteps();
    }

    private static String section(String title, String advice, List<String> lines) {
        return lines.isEmpty() ? "" : "\n## " + title + "\n\n" + advice + "\n\n- " + String.join("\n- ", lines) + "\n";
    }
}
