package dev.myteam.internal.pool;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What sets one kind of {@link CollectionsFile} apart from the other. */
interface CollectionsFormat {
    /** Returns the key of a collection's list of members. */
    String membersKey();

    /** Returns the top-level keys that must hold an object, if they are there. */
    List<String> sections();

    /** Refuses content that a later version wrote. */
    default void checkVersion(Map<String, @Nullable Object> root, String file) {}

    /** Returns the whole file. */
    String text(StoredCollections stored);
}
