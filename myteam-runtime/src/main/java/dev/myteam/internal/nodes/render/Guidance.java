package dev.myteam.internal.nodes.render;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.model.Kind;
import dev.myteam.spi.NodePath;

/** Tells an agent what to do with each section, in terms of how it reaches myteam. Every word is paid for on every load. */
public enum Guidance {
    /** For an agent with a shell. */
    SHELL,
    /** For an agent that calls myteam's MCP tools. */
    MCP;

    String explain(Section section) {
        return switch (section) {
            case ROLES ->
                "## Roles\n\nHand work that belongs to a listed role to a sub-agent, and tell it to " + load("role")
                        + " first, with the exact path.";
            case SKILLS ->
                "## Skills\n\nWhen a listed skill's description fits your task, " + load("skill")
                        + " and follow it as part of these instructions.";
            case TOOLS ->
                "## Tools\n\nPrefer a listed tool to a new script. Run a launcher (`.bin/NAME`) by the path shown, "
                        + "never its script: it sets up the tool's environment.";
        };
    }

    /** Returns a line that goes under the folder in the Files section, or nothing. */
    String explainFiles(NodePath node) {
        return this == SHELL ? "" : "Call `read_file` with path `" + node + "` and one of these as file:\n";
    }

    /** Rewords the shell commands that load a node, in text that myteam itself wrote. */
    public String reword(String text) {
        return this == SHELL
                ? text
                : text.replaceAll("`?myteam get (role|skill) ([^`\n]+)`?", "`get_$1` with path `$2`");
    }

    /** Tells how to find one node of many. */
    String search() {
        return this == SHELL ? "run `myteam search WORDS`" : "call `search`";
    }

    /** Returns the last line of a page that another follows. */
    String nextPage(NodePath page) {
        return "next: "
                + (this == SHELL
                        ? Catalog.getCommand(Kind.SKILL, page)
                        : "`get_skill` with path `" + Printable.line(page.toString()) + "`")
                + "\n";
    }

    private String load(String kind) {
        return this == SHELL ? "run `myteam get " + kind + " PATH`" : "call `get_" + kind + "`";
    }
}
