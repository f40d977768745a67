package dev.myteam.internal.author.pack;

import dev.myteam.internal.author.validate.Rule;
import dev.myteam.internal.author.validate.ValidationReport;
import dev.myteam.internal.author.validate.Validator;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.nodes.NodeOrFolder;
import dev.myteam.internal.nodes.definition.Definition;
import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.Publication.Item;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A skill that is fit to hand to any agent: valid as portable, with its files chosen.
 *
 * @param contents with the definition as {@code SKILL.md}, however it is spelled on disk
 */
public record PortableSkill(String name, String description, Contents contents) {
    /**
     * Prepares what the user typed, and passes its warnings to the catalog; see {@link NodeOrFolder#find}.
     *
     * @throws MyTeamException with every error, if it has any
     */
    public static PortableSkill of(Catalog catalog, String typed) throws IOException {
        NodeFolder node = NodeOrFolder.find(catalog, typed);
        String definitionName = node.definitionName(Kind.SKILL)
                .orElseThrow(() -> new MyTeamException(
                        "Not a skill: " + Printable.line(typed) + "\nIt has no " + Validator.PORTABLE_FILE
                                + "; give the folder of one skill.",
                        "myteam tree --all"));
        Contents chosen = Contents.of(catalog, node.file(""));
        Set<Path> packed = new HashSet<>();
        List<Item> files = new ArrayList<>();
        for (Item file : chosen.files()) {
            packed.add(node.file(file.path()));
            boolean isDefinition = file.path().equals(definitionName);
            files.add(isDefinition ? new Item(Validator.PORTABLE_FILE, file.content(), false) : file);
        }
        Path definitionFile = node.file(definitionName);
        if (!packed.contains(definitionFile)) {
            throw new MyTeamException(
                    node.display(definitionName) + " is ignored by git, so it would be left out; change that rule");
        }
        ValidationReport report = Validator.check(node, Validator.Options.PORTABLE)
                .only(found -> packed.contains(found.file()))
                .only(found -> !found.file().equals(definitionFile)
                        || (found.rule() != Rule.FILE_NAME && found.rule() != Rule.UNREVEALED));
        report.refuseErrors(Shell.myteam("validate", "--portable", typed));
        report.brief().forEach(catalog.diagnostics()::relay);
        Definition definition = Definition.read(node.read(definitionName), node.display(definitionName));
        return new PortableSkill(
                definition.name(), definition.description().strip(), new Contents(files, chosen.leftOut()));
    }

    /** Returns the name of its archive. */
    public String fileName() {
        return name + ".skill";
    }

    /** Writes the archive, with one top folder, and returns what it holds. */
    public Contents pack(Path archive) throws IOException {
        Contents packed = contents.without(archive);
        if (packed.files().stream().noneMatch(file -> file.path().equals(Validator.PORTABLE_FILE))) {
            throw new MyTeamException("the archive would replace the skill's own definition; give -o another file");
        }
        Zip.write(
                archive,
                packed.files().stream()
                        .map(file -> Zip.Entry.of(name + "/", file))
                        .toList());
        return packed;
    }
}
