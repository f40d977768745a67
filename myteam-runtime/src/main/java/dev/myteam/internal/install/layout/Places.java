package dev.myteam.internal.install.layout;

import dev.myteam.internal.install.Offer;
import dev.myteam.internal.trust.FileNames;
import java.util.Collection;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/**
 * Says where a source's files lie in the install. That is where they lay, unless a chosen node would not load there, or
 * something that was not chosen would.
 */
final class Places {
    private static final Set<String> INSTRUCTIONS =
            Set.of("agents.md", "agents.override.md", "claude.md", "claude.local.md", "gemini.md", ".cursorrules");
    private static final Set<String> AGENT_FOLDERS = Set.of(
            ".agents",
            ".claude",
            ".cline",
            ".clinerules",
            ".codex",
            ".cursor",
            ".devin",
            ".gemini",
            ".github",
            ".myteam",
            ".opencode",
            ".windsurf");
    private static final Set<String> GROUP_FILES = Set.of(FileNames.LOADER, FileNames.INFO, FileNames.RUNTIMES);

    private final SourceFiles files;
    private final Set<String> chosenFolders = new HashSet<>();
    private final Set<String> leadingToChosen = new HashSet<>();

    Places(SourceFiles files, Collection<SourceNode> chosen) {
        this.files = files;
        for (SourceNode node : chosen) {
            leadingToChosen.addAll(TreePaths.upwards(TreePaths.parent(node.file())));
            if (!node.isFile()) {
                chosenFolders.add(node.path());
            }
        }
    }

    /** Returns whether agents obey a file of this name, or what is in a folder of this name, without being asked. */
    static boolean isForAgents(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return INSTRUCTIONS.contains(lower) || AGENT_FOLDERS.contains(lower);
    }

    /** Returns whether a path is part of a chosen node. What a repository keeps at its top for its own agents is not. */
    boolean isChosen(String path) {
        for (String above = path; !above.isEmpty(); above = TreePaths.parent(above)) {
            if (chosenFolders.contains(above)) {
                return true;
            }
        }
        return chosenFolders.contains("") && !isForAgents(path.split("/", 2)[0]);
    }

    boolean leadsToChosen(String folder) {
        return leadingToChosen.contains(folder);
    }

    /** Returns a node's folder, which is the same whatever else is chosen. */
    String folder(SourceNode node) {
        if (!node.isFile()) {
            return of(node.path());
        }
        String stem = PromptFile.stem(node.path());
        boolean taken = files.exists(stem) || (!node.path().equals(stem + ".md") && files.isFile(stem + ".md"));
        String name = taken ? TreePaths.name(node.path()).replace('.', '-') : node.name();
        String kind = node.type() == Offer.Type.ROLE ? "-role" : "-command";
        String folder = TreePaths.parent(node.path());
        while (files.exists(TreePaths.join(folder, name))) {
            name += kind;
        }
        return TreePaths.join(of(folder), name);
    }

    /** Returns the place of a file or folder. */
    String of(String path) {
        if (path.isEmpty()) {
            return path;
        }
        String folder = TreePaths.parent(path);
        String name = TreePaths.name(path);
        boolean isFile = files.isFile(path);
        if (isFile ? wouldAct(path) : wouldHide(path) || (isForAgents(name) && !isChosen(path))) {
            do {
                name = isFile
                        ? name.replaceFirst("(?<=.)(\\.[^.]*)?$", ".linked$1")
                        : "_" + name.replaceFirst("^\\.", "");
            } while (files.exists(TreePaths.join(folder, name)));
        }
        return TreePaths.join(of(folder), name);
    }

    /** Returns whether a file that was not chosen would load, or instruct an agent, under its own name. */
    boolean wouldAct(String file) {
        String name = TreePaths.name(file);
        return (FileNames.isDefinition(name)
                        || isForAgents(name)
                        || (GROUP_FILES.contains(name) && leadsToChosen(TreePaths.parent(file))))
                && !isChosen(file);
    }

    /** No node is looked for below a dot folder or a package manager's. */
    private boolean wouldHide(String folder) {
        String name = TreePaths.name(folder);
        return (name.startsWith(".") || name.equals("node_modules")) && leadsToChosen(folder);
    }
}
