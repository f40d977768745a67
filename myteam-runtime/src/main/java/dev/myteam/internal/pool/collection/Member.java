package dev.myteam.internal.pool.collection;

import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.model.Child;
import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.nio.file.Path;
import java.util.Locale;

/**
 * A skill in a collection. It has a folder and a definition, but may be held.
 *
 * @param name its folder's name, or the name it was linked as; two members may share it
 */
public record Member(String name, NodeFolder node) implements Comparable<Member> {
    public NodePath path() {
        return node.path();
    }

    public Path folder() {
        return node.folder().orElseThrow();
    }

    /** Returns its {@code SKILL.md}, in whatever letter case that has. */
    public Path definitionFile() {
        return node.file(node.definitionName(Kind.SKILL).orElseThrow());
    }

    /** Reads how it is listed: if it is held, by path alone. One that cannot be read costs a warning. */
    public Child listing() {
        try {
            return node.asChild(Kind.SKILL);
        } catch (MyTeamException unreadable) {
            node.catalog().warn(unreadable.getMessage());
            return new Child(path(), "", "", false);
        }
    }

    /** Orders as MagicSkills lists: by name in lower case, then by folder. */
    @Override
    public int compareTo(Member other) {
        int order = name.toLowerCase(Locale.ROOT).compareTo(other.name.toLowerCase(Locale.ROOT));
        return order != 0 ? order : folder().toString().compareTo(other.folder().toString());
    }
}
