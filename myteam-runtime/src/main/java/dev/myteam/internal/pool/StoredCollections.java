package dev.myteam.internal.pool;

import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The content of a {@link CollectionsFile}, to read or to change. It is edited in place, so unknown keys, and values that
 * mean nothing to us, are written back as they were.
 *
 * <p>What a member means depends on the file: see {@link OwnFormat} and {@link MagicSkillsRegistry#stored}.
 */
public final class StoredCollections {
    /** The collection that stands for the whole pool. */
    public static final String POOL = "Allskills";

    static final String COLLECTIONS = "collections";
    static final String LINKS = "links";

    private final Map<String, @Nullable Object> root;
    private final String membersKey;
    private final String file;

    StoredCollections(Map<String, @Nullable Object> root, CollectionsFormat format, String file) {
        this.root = root;
        this.membersKey = format.membersKey();
        this.file = file;
    }

    /** Checks the outline of a parsed file. */
    static StoredCollections of(@Nullable Object json, CollectionsFormat format, String file) throws IOException {
        if (!(json instanceof Map)) {
            throw new IOException("it is not a JSON object");
        }
        Map<String, @Nullable Object> root = object(json);
        format.checkVersion(root, file);
        for (String key : format.sections()) {
            if (root.get(key) != null && !(root.get(key) instanceof Map)) {
                throw new IOException("\"" + key + "\" is not an object");
            }
        }
        return new StoredCollections(root, format, file);
    }

    /** Returns the names of the collections, in stored order. */
    public List<String> names() {
        List<String> names = new ArrayList<>();
        for (String name : object(root.get(COLLECTIONS)).keySet()) {
            if (has(name)) {
                names.add(name);
            }
        }
        return names;
    }

    public boolean has(String collection) {
        return object(root.get(COLLECTIONS)).get(collection) instanceof Map;
    }

    /** Returns a collection's members as they are stored, in order. None if there is no such collection. */
    public List<String> members(String collection) {
        List<String> members = new ArrayList<>();
        for (Object member : list(fields(collection).get(membersKey))) {
            if (member instanceof String text && !text.isBlank() && text.indexOf('\0') < 0) {
                members.add(text);
            }
        }
        return members;
    }

    public Optional<String> get(String collection, Setting setting) {
        return fields(collection).get(setting.key()) instanceof String text && !text.isEmpty()
                ? Optional.of(text)
                : Optional.empty();
    }

    /** Returns the folder of each link, by name. Only myteam's file has links. */
    public Map<String, String> links() {
        Map<String, String> links = new LinkedHashMap<>();
        for (Map.Entry<String, @Nullable Object> link : object(root.get(LINKS)).entrySet()) {
            if (link.getValue() instanceof String folder && !folder.isBlank() && folder.indexOf('\0') < 0) {
                links.put(link.getKey(), folder);
            }
        }
        return links;
    }

    /** Appends the members that a collection lacks, and creates it if need be. */
    public void add(String collection, Collection<String> members) {
        Map<String, @Nullable Object> fields = writable(writable(root, COLLECTIONS), collection);
        if (fields.get(membersKey) != null && !(fields.get(membersKey) instanceof List)) {
            throw misshapen(membersKey + "\" of \"" + collection, "a list");
        }
        List<@Nullable Object> stored = list(fields.get(membersKey));
        Set<@Nullable Object> known = new HashSet<>(stored);
        members.stream().filter(known::add).forEach(stored::add);
        fields.put(membersKey, stored);
    }

    /** Takes members out of a collection, and returns whether there were any. */
    public boolean remove(String collection, Predicate<String> which) {
        return list(fields(collection).get(membersKey))
                .removeIf(member -> member instanceof String text && !text.isBlank() && which.test(text));
    }

    /** Sets a value, and creates the collection if need be. The empty string restores the default. */
    public void set(String collection, Setting setting, String value) {
        add(collection, List.of());
        fields(collection).compute(setting.key(), (key, old) -> value.isEmpty() ? null : value);
    }

    public void delete(String collection) {
        object(root.get(COLLECTIONS)).remove(collection);
    }

    public void link(String name, Path folder) {
        writable(root, LINKS).put(name, folder.toString());
    }

    public void unlink(String name) {
        object(root.get(LINKS)).remove(name);
    }

    Map<String, @Nullable Object> root() {
        return root;
    }

    Map<String, @Nullable Object> fields(String collection) {
        return object(object(root.get(COLLECTIONS)).get(collection));
    }

    private Map<String, @Nullable Object> writable(Map<String, @Nullable Object> parent, String key) {
        parent.putIfAbsent(key, Json.object());
        if (!(parent.get(key) instanceof Map)) {
            throw misshapen(key, "an object");
        }
        return object(parent.get(key));
    }

    private MyTeamException misshapen(String key, String shape) {
        return new MyTeamException(file + ": \"" + Printable.line(key) + "\" is not " + shape
                + ", so nothing is changed. Fix it, or delete it.");
    }

    /** Returns a copy of a top-level object, with its keys in code point order. */
    Map<String, @Nullable Object> sorted(String section) {
        Map<String, @Nullable Object> sorted = new TreeMap<>(
                Comparator.comparing((String key) -> key.codePoints().toArray(), Arrays::compare));
        sorted.putAll(object(root.get(section)));
        return sorted;
    }

    @SuppressWarnings("unchecked") // Json makes no other kind of map.
    private static Map<String, @Nullable Object> object(@Nullable Object value) {
        return value instanceof Map<?, ?> map ? (Map<String, @Nullable Object>) map : new LinkedHashMap<>();
    }

    @SuppressWarnings("unchecked") // Json makes no other kind of list.
    private static List<@Nullable Object> list(@Nullable Object value) {
        return value instanceof List<?> list ? (List<@Nullable Object>) list : new ArrayList<>();
    }
}
