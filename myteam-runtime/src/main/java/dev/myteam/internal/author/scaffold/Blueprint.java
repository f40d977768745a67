package dev.myteam.internal.author.scaffold;

import dev.myteam.internal.author.validate.SkillName;
import dev.myteam.internal.author.validate.Validator;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.base.yaml.YamlText;
import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.util.Collection;
import java.util.Set;

/**
 * The node that {@code new} is to make.
 *
 * @param description blank to leave it for later
 * @param portable whether it is a skill for any agent: a {@code SKILL.md} that obeys Agent Skills, and no loader
 */
public record Blueprint(Kind kind, NodePath path, String description, Set<Resource> resources, boolean portable) {
    public Blueprint {
        description = description.isBlank() ? "[TODO: what it does and when it applies]" : description.strip();
        resources = Set.copyOf(resources);
    }

    /** Refuses a portable skill that would not be valid. */
    void check() {
        if (!portable) {
            return;
        }
        Collection<String> problems = SkillName.problems(path.name()).values();
        if (!problems.isEmpty()) {
            throw new MyTeamException(
                    "the name '" + Printable.path(path.name()) + "' is not portable: it "
                            + String.join(", and ", problems),
                    Shell.myteam("new", "skill", path.parent().child(SkillName.of(path.name())), "--portable"));
        }
        int length = description.codePointCount(0, description.length());
        if (length > Validator.MAX_DESCRIPTION) {
            throw new MyTeamException("the description has " + length + " characters, and a portable skill's limit is "
                    + Validator.MAX_DESCRIPTION + "; shorten it");
        }
    }

    String definitionName() {
        return portable ? Validator.PORTABLE_FILE : kind.word() + ".md";
    }

    String definition() {
        StringBuilder text = new StringBuilder("---\nname: " + YamlText.scalar(path.name()) + "\ndescription: "
                + YamlText.scalar(description) + "\n---\n\n[TODO: instructions]\n");
        for (Resource resource : Resource.values()) {
            if (resources.contains(resource)) {
                text.append("\n[TODO: ").append(resource.toWrite()).append("]\n");
            }
        }
        return text.toString();
    }
}
