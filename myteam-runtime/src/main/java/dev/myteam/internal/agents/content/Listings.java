package dev.myteam.internal.agents.content;

import dev.myteam.internal.author.pack.Contents;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.spi.Publication;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Remembers each folder's {@link Contents} during one delivery, since listing one asks git and several agents want it. */
public final class Listings {
    private final Catalog catalog;
    private final Map<Path, Contents.Within> boundaries = new HashMap<>();
    private final Map<Path, List<Publication.Item>> known = new HashMap<>();

    public Listings(Catalog catalog) {
        this.catalog = catalog;
    }

    /**
     * Returns the files of a real folder that may be handed on.
     *
     * @param boundary the real folder that its links may lead into
     */
    List<Publication.Item> of(Path folder, Path boundary) throws IOException {
        List<Publication.Item> files = known.get(folder);
        if (files == null) {
            files = boundaries
                    .computeIfAbsent(boundary, root -> new Contents.Within(catalog, root))
                    .of(folder)
                    .files();
            known.put(folder, files);
        }
        return files;
    }
}
