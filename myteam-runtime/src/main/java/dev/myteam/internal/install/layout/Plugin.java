package dev.myteam.internal.install.layout;

import java.util.List;

/**
 * A plugin whose files lie in the source. Paths start at the source's top.
 *
 * @param name safe to print
 * @param skills the skills, and the folders of skills, that it declares or has by default
 * @param agents likewise its sub-agent files and their folders
 * @param commands likewise
 * @param powers what it has that is never installed, such as {@code hooks}
 * @param dependencies the names of the plugins that it says it needs
 */
record Plugin(
        String name,
        String root,
        String description,
        List<String> skills,
        List<String> agents,
        List<String> commands,
        List<String> powers,
        List<String> dependencies) {
    /** Returns what to say of it if it has no node. */
    String whyEmpty() {
        return "the plugin " + name + " has no skills, roles or commands"
                + (powers.isEmpty()
                        ? " of its own where its entry points; tell the marketplace's author"
                        : ", only " + String.join(" and ", powers) + ", which myteam does not install");
    }

    /** What decides a plugin's nodes. Many entries of a marketplace may have the same. */
    record Parts(String root, List<String> skills, List<String> agents, List<String> commands) {}

    Parts parts() {
        return new Parts(root, skills, agents, commands);
    }

    Plugin withDescription(String other) {
        return new Plugin(name, root, other, skills, agents, commands, powers, dependencies);
    }
}
