package dev.myteam.internal.install.layout;

import dev.myteam.internal.install.Offer;

/**
 * Something in a source that can become a node.
 *
 * @param path its folder, or its file if it is a sub-agent or a command
 * @param file where its header is
 */
record SourceNode(Offer.Type type, String path, String file) {
    /** Returns whether it is one file, for which the install makes a folder. */
    boolean isFile() {
        return path.equals(file);
    }

    String id() {
        return path.isEmpty() ? "." : path;
    }

    /** Returns the name of its folder, or of its file without the ending. The top has none. */
    String name() {
        return TreePaths.name(isFile() ? PromptFile.stem(path) : path);
    }
}
