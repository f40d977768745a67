package dev.myteam.internal.author.pack;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.model.HeldException;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.Publication.Item;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/**
 * The files of a folder that may be handed to others: all but secrets, caches, version control and what git ignores. A
 * link that stays inside the folder stands for its target's content.
 *
 * @param files sorted by path
 * @param leftOut the paths of the others, sorted; a folder is named once, with a final {@code /}
 */
public record Contents(List<Item> files, List<String> leftOut) {
    public Contents {
        files = files.stream().sorted(Comparator.comparing(Item::path)).toList();
        leftOut = leftOut.stream().sorted().toList();
    }

    /**
     * Chooses the files of an absolute folder. Every install that it reaches is hashed whole, so they may then be read.
     *
     * @throws HeldException if any of it waits for review
     * @throws MyTeamException for a link that leaves the folder, and for whatever else could not be installed again
     */
    public static Contents of(Catalog catalog, Path folder) throws IOException {
        return new Within(catalog, folder.toRealPath()).of(folder);
    }

    /** Chooses the files of many folders below one, for which git is asked once. Their links may lead anywhere in that one. */
    public static final class Within {
        private final Catalog catalog;
        private final Path root;
        private final Exclusions exclusions;

        /** @param root a real folder */
        public Within(Catalog catalog, Path root) {
            this.catalog = catalog;
            this.root = root;
            this.exclusions = new Exclusions(catalog, root);
        }

        /** As {@link Contents#of}. */
        public Contents of(Path folder) throws IOException {
            return new ContentsWalk(catalog, folder, root, exclusions).contents();
        }
    }

    /** Returns these contents without a file, such as the archive that is being written among them. */
    public Contents without(Path file) {
        Path real = Folders.real(file);
        return new Contents(
                files.stream().filter(item -> !item.content().equals(real)).toList(), leftOut);
    }
}
