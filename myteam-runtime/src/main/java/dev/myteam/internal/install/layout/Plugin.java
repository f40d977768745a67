package dev.myteam.internal.install.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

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

    /** Returns a sentence for each set of powers, which names all the plugins that have it. */
    static List<String> powersLeftOut(Collection<Plugin> plugins) {
        Map<List<String>, List<String>> byPowers = plugins.stream()
                .filter(plugin -> !plugin.powers.isEmpty())
                .collect(Collectors.groupingBy(
                        Plugin::powers, LinkedHashMap::new, Collectors.mapping(Plugin::name, Collectors.toList())));
        List<String> sentences = new ArrayList<>();
        byPowers.forEach((powers, names) -> sentences.add((names.size() == 1
                        ? "the plugin " + names.get(0) + " has "
                        : "the plugins " + String.join(", ", names) + " have ")
                + String.join(" and ", powers) + ", which myteam does not install"));
        return sentences;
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
