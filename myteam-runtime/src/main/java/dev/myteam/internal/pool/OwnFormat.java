package dev.myteam.internal.pool;

import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.model.MyTeamException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The format of myteam's own {@code collections.json}, whose members are node paths. */
final class OwnFormat implements CollectionsFormat {
    private static final int VERSION = 1;

    @Override
    public String membersKey() {
        return "members";
    }

    @Override
    public List<String> sections() {
        return List.of(StoredCollections.COLLECTIONS, StoredCollections.LINKS);
    }

    @Override
    public void checkVersion(Map<String, @Nullable Object> root, String file) {
        Object format = root.get("format");
        if (format != null && !format.equals(VERSION)) {
            throw new MyTeamException(file + " is in format " + Printable.line(format.toString())
                    + ", so it is neither used nor changed. Upgrade myteam; this one knows format " + VERSION + ".");
        }
    }

    @Override
    public String text(StoredCollections stored) {
        Map<String, @Nullable Object> form =
                Json.object("format", VERSION, StoredCollections.LINKS, null, StoredCollections.COLLECTIONS, null);
        form.putAll(stored.root());
        sections().forEach(section -> form.put(section, stored.sorted(section)));
        return Json.indented(form) + "\n";
    }
}
