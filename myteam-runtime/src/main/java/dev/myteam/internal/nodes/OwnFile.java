package dev.myteam.internal.nodes;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.trust.InstallScan;
import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Reads a file for a caller who may have one node's files and nothing else: no dot file, and nothing of another node. */
public final class OwnFile {
    private OwnFile() {}

    /**
     * Reads a file through the gate.
     *
     * @param typed relative to the node's folder
     */
    public static byte[] read(NodeFolder node, String typed) {
        Optional<Path> real = find(node, typed);
        if (real.isEmpty()) {
            Kind kind = node.is(Kind.SKILL) ? Kind.SKILL : Kind.ROLE;
            throw new MyTeamException(
                    "'" + Printable.path(typed) + "' is not one of the files of "
                            + (node.path().isRoot()
                                    ? "the root role"
                                    : Printable.path(node.path().toString()))
                            + "; name one as its Files section lists it",
                    Catalog.getCommand(kind, node.path()));
        }
        return node.catalog().gate().read(real.get());
    }

    /** Returns the real file, or empty if the node has no such file of its own. */
    public static Optional<Path> find(NodeFolder node, String typed) {
        node.refuseIfHeld();
        List<String> parts = List.of(typed.replaceFirst("^\\./", "").split("[/\\\\]", -1));
        Optional<Path> named = node.folder().flatMap(folder -> follow(node, folder, parts));
        // Where a link leads must be the node's own as well.
        Optional<Path> real = named.flatMap(file -> {
            Path top = Folders.real(node.file(""));
            return follow(
                    node,
                    top,
                    List.of(Environment.slashed(top.relativize(Folders.real(file)))
                            .split("/", -1)));
        });
        node.refuseIfHeld();
        return real.filter(Files::isRegularFile);
    }

    private static Optional<Path> follow(NodeFolder node, Path top, List<String> parts) {
        if (NodeFiles.isSettings(node, parts.get(0))) {
            return Optional.empty();
        }
        Path here = top;
        for (String part : parts) {
            List<String> names = Files.isDirectory(here) ? node.catalog().gate().list(here) : List.of();
            if (part.startsWith(".")
                    || !names.contains(part)
                    || (!here.equals(top) && InstallScan.hasDefinition(names))) {
                return Optional.empty();
            }
            here = here.resolve(part);
        }
        return Optional.of(here);
    }
}
