package dev.myteam.internal.nodes.render;

/** The three listings that reveal what a node leads to. */
public enum Section {
    ROLES,
    SKILLS,
    TOOLS
}
