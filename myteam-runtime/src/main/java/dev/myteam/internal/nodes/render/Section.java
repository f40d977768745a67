package dev.myteam.internal.nodes.render;

/** The three listings that reveal what a node leads to. */
public enum Section {
    ROLES("Team Members"),
    SKILLS("Skills"),
    TOOLS("Tools");

    final String title;

    Section(String title) {
        this.title = title;
    }
}
