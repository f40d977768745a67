package dev.myteam.cli.author;

import dev.myteam.internal.author.pack.Contents;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.spi.Publication;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Shows which files are handed to others, and which are not. */
public record Listing(Contents contents) {
    /** Returns a line for each file, as it will be found in {@code folder}, and a line of what is left out. */
    public String text(String folder) {
        StringBuilder text = new StringBuilder();
        for (String path : paths()) {
            text.append(Printable.line(folder.isEmpty() ? path : folder + "/" + path))
                    .append('\n');
        }
        if (!contents.leftOut().isEmpty()) {
            text.append("Left out: ")
                    .append(Printable.line(String.join(", ", contents.leftOut())))
                    .append('\n');
        }
        return text.toString();
    }

    /** Returns the given fields, then the two lists. */
    public Object json(Object... keysAndValues) {
        Map<String, @Nullable Object> object = Json.object(keysAndValues);
        object.put("files", paths());
        object.put("left_out", contents.leftOut());
        return object;
    }

    private List<String> paths() {
        return contents.files().stream().map(Publication.Item::path).toList();
    }
}
