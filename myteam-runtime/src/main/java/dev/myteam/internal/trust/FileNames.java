package dev.myteam.internal.trust;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.model.Kind;
import java.nio.file.Files;
import java.nio.file.Path;

/** The file names that mean something in a node. Adding one to an install changes what loads or runs. */
public final class FileNames {
    public static final String LOADER = "load.py";
    public static final String INFO = "info.md";
    public static final String RUNTIMES = "runtimes.yml";
    public static final String TOOLS = "tools";
    /** Makes its folder a Python package. */
    static final String PACKAGE = "__init__.py";

    private FileNames() {}

    public static boolean isDefinition(String name, Kind kind) {
        return name.equalsIgnoreCase(kind == Kind.ROLE ? "role.md" : "skill.md");
    }

    public static boolean isDefinition(String name) {
        return isDefinition(name, Kind.ROLE) || isDefinition(name, Kind.SKILL);
    }

    /** Returns whether a file beside a definition is a loader or a bare tool. */
    public static boolean isScript(String name) {
        return name.endsWith(".py") && !name.startsWith(".");
    }

    /** Returns whether a file in a {@code tools} folder declares a tool. */
    public static boolean isManifest(String name) {
        return (name.endsWith(".yml") || name.endsWith(".yaml")) && !name.startsWith(".");
    }

    static boolean isGeneratedName(String name) {
        return name.equals("node_modules") || name.equals("__pycache__");
    }

    /** Returns whether a folder was filled by a package manager or an interpreter, and so is no place to look for nodes. */
    public static boolean isGenerated(Path folder) {
        return isGeneratedName(Folders.name(folder))
                || (Files.exists(folder.resolve("pyvenv.cfg")) && !Files.exists(folder.resolve(PACKAGE)));
    }
}
