package dev.myteam.internal.install.layout;

import dev.myteam.internal.registry.Registry;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Names the folder of a source's install. */
final class InstallNames {
    /** Words that say nothing of where the nodes came from. */
    private static final Set<String> COMMON = Set.of(
            "skills",
            "skill",
            "agents",
            "agent",
            "subagents",
            "roles",
            "commands",
            "prompts",
            "plugins",
            "plugin",
            "marketplace",
            "docs",
            "latest",
            "download",
            "tools",
            "agent-skills",
            "claude-skills",
            "claude-plugins",
            "claude",
            "myteam",
            "main",
            "master",
            Registry.BUILTINS,
            Registry.POOL);

    private InstallNames() {}

    /** Returns the names that it may take, best first. The owner may be empty. */
    static List<String> of(String name, String owner) {
        String own = tidied(name).isEmpty() ? "added" : tidied(name);
        if (tidied(owner).isEmpty()) {
            return List.of(own);
        }
        String qualified = tidied(owner) + "-" + own;
        return COMMON.contains(own.toLowerCase(Locale.ROOT)) ? List.of(qualified) : List.of(own, qualified);
    }

    private static String tidied(String name) {
        return name.replaceAll("[^\\p{L}\\p{N}._-]+", "-").replaceAll("^[.-]+|[.-]+$", "");
    }
}
