package dev.myteam.internal.nodes.render;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.registry.Registry;
import dev.myteam.spi.NodePath;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** One thing that a load prints. A layout, a stock loader and a custom loader's calls all come down to these. */
public sealed interface Step {
    /** The instructions of the node in a folder. */
    record Instructions(Path folder) implements Step {}

    /** A text as a block, without its frontmatter. */
    record Block(String text) implements Step {}

    /** What a custom loader printed by itself. */
    record Verbatim(String text) implements Step {}

    /** The guidance for one kind of section. */
    record Explain(Section section) implements Step {}

    /**
     * A section for a folder.
     *
     * @param base what the paths shown start from
     * @param ignore names to leave out
     * @param namespaces whether the advertised namespaces follow; when empty, they do for the root role's folder
     */
    record Listing(Section section, Path folder, Path base, List<String> ignore, Optional<Boolean> namespaces)
            implements Step {}

    /**
     * A drawing of a folder.
     *
     * @param glob the files to show; unless it is {@code *}, folders with none of them are dropped
     * @param exclude globs for names to leave out
     */
    record Tree(Path root, String heading, String glob, int maxLevels, List<String> exclude, boolean useGitignore)
            implements Step {
        /** Returns the project tree as a role shows it. */
        public static Tree of(Path root) {
            return new Tree(root, Folders.name(root), "*", Integer.MAX_VALUE, List.of(".*", "_*"), true);
        }
    }

    /** Notes about versions, which the provider of {@code builtins} generates. */
    enum Notes implements Step {
        UPGRADE_NOTICE("upgrade-notice"),
        MIGRATIONS("migration"),
        RELEASES("changelog");

        private final String name;

        Notes(String name) {
            this.name = name;
        }

        NodePath path() {
            return NodePath.ROOT.child(Registry.BUILTINS).child(name);
        }
    }
}
