package dev.myteam.internal.author.scaffold;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.myteam.internal.base.fs.AtomicFile;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.nodes.OwnPath;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What {@code new} did.
 *
 * @param created the files and folders it made, the definition first
 * @param hiddenBy the outermost folder above it that is no node, so that no listing leads here
 */
public record NewNode(List<Path> created, Optional<NodePath> hiddenBy) {
    /** Makes a node. A plain folder that is already there becomes the node, and nothing in it is overwritten. */
    public static NewNode create(Team team, Blueprint blueprint) throws IOException {
        NodePath path = blueprint.path();
        Path folder = OwnPath.folder(team, path);
        blueprint.check();
        Catalog catalog = team.catalog();
        Optional<NodeFolder> existing = catalog.find(path).filter(found -> found.isNode() && !found.isGroup());
        if (existing.isPresent() || Files.isRegularFile(folder)) {
            throw new MyTeamException(
                    Printable.line(team.environment().display(folder)) + " already exists; choose another path",
                    "myteam tree");
        }
        // The definition comes last, so that an interrupted run can be run again.
        List<Path> created = new ArrayList<>();
        if (!blueprint.portable()) {
            Template loader = blueprint.kind() == Kind.ROLE ? Template.ROLE_LOADER : Template.SKILL_LOADER;
            addFile(folder.resolve(FileNames.LOADER), loader, created);
        }
        for (Resource resource : Resource.values()) {
            Path resourceFolder = folder.resolve(resource.folder());
            if (blueprint.resources().contains(resource) && !Files.isDirectory(resourceFolder)) {
                created.add(Files.createDirectories(resourceFolder));
            }
        }
        if (blueprint.resources().contains(Resource.SCRIPTS)) {
            addFile(folder.resolve(".gitignore"), Template.GITIGNORE, created);
        }
        Path definition = folder.resolve(blueprint.definitionName());
        AtomicFile.write(definition, blueprint.definition());
        created.add(0, definition);
        catalog.gate()
                .installOf(folder)
                .ifPresent(install -> catalog.warn("this adds to the download " + Printable.line(install.label())
                        + ", which is held until it is reviewed again"));
        return new NewNode(List.copyOf(created), hiddenBy(catalog, path));
    }

    private static void addFile(Path file, Template template, List<Path> created) throws IOException {
        if (!Files.exists(file, NOFOLLOW_LINKS)) {
            AtomicFile.write(file, template.text());
            created.add(file);
        }
    }

    private static Optional<NodePath> hiddenBy(Catalog catalog, NodePath path) {
        NodePath hiddenBy = null;
        for (NodePath above = path.parent(); !above.isRoot(); above = above.parent()) {
            hiddenBy = catalog.find(above).filter(NodeFolder::isNode).isPresent() ? hiddenBy : above;
        }
        return Optional.ofNullable(hiddenBy);
    }
}
