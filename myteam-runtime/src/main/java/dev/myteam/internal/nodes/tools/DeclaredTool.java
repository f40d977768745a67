package dev.myteam.internal.nodes.tools;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.NearNames;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.internal.trust.Gate;
import dev.myteam.internal.trust.Install;
import dev.myteam.spi.NodePath;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A manifest in its node, read through the gate.
 *
 * @param file the manifest, relative to the node
 */
public record DeclaredTool(NodeFolder node, String file, Manifest manifest) {
    /** Returns a node's manifests, relative to it and sorted, without opening any. */
    public static List<String> filesOf(NodeFolder node) {
        if (!node.names().contains(FileNames.TOOLS) || !Files.isDirectory(node.file(FileNames.TOOLS))) {
            return List.of();
        }
        List<String> files = new ArrayList<>();
        for (String name : node.catalog().gate().list(node.file(FileNames.TOOLS))) {
            String file = FileNames.TOOLS + "/" + name;
            if (FileNames.isManifest(name) && !Files.isDirectory(node.file(file))) {
                files.add(file);
            }
        }
        return files;
    }

    /** Reads one of {@link #filesOf}. */
    public static DeclaredTool read(NodeFolder node, String file) {
        return new DeclaredTool(
                node,
                file,
                Manifest.parse(
                        node.read(file), node.display(file), node.catalog().diagnostics()));
    }

    public String name() {
        return manifest.name();
    }

    /** Returns the manifest as a path that works from the working folder. */
    public String display() {
        return node.display(file);
    }

    /**
     * Returns its runtime, once all that does not depend on this machine is found in order: its install is whole and
     * approved, its runtime is declared, and it starts only what it may.
     */
    public ToolRuntime check() {
        gate().checkWhole(node.file(""));
        gate().checkWhole(node.file(file));
        ToolRuntime runtime = runtime();
        if (manifest.start() == Manifest.Start.ENTRY) {
            checkEntry();
        } else if (!isProjectsOwn()) {
            throw manifest.targetError(
                    "is allowed only in the project's own tools; ship a script, and name it as 'entry'");
        } else if (manifest.start() == Manifest.Start.MODULE && runtime.kind() == RuntimeKind.INTERPRETER) {
            throw manifest.targetError("needs a Python runtime; change the runtime's kind, or use 'entry'");
        }
        return runtime;
    }

    /** Returns the runtime that it names. */
    public ToolRuntime runtime() {
        Map<String, ToolRuntime> visible = Runtimes.visibleAt(node.catalog(), node.path());
        ToolRuntime runtime = visible.get(manifest.runtime());
        if (runtime == null) {
            String hint = visible.isEmpty()
                    ? ""
                    : ", or use the nearest, '" + NearNames.nearest(manifest.runtime(), visible.keySet()) + "'";
            throw manifest.source()
                    .error(
                            "runtime",
                            "there is no runtime '" + Printable.path(manifest.runtime())
                                    + "'; declare it in .myteam/runtimes.yml" + hint);
        }
        return runtime;
    }

    /** Returns the real path of the script that its {@code entry} names. */
    public Path entry() {
        try {
            return Folders.real(node.file(manifest.target()));
        } catch (InvalidPathException e) {
            throw manifest.targetError("cannot be a path here: " + e.getReason());
        }
    }

    private void checkEntry() {
        Path entry = entry();
        if (!isProjectsOwn() && !entry.startsWith(boundary())) {
            throw manifest.targetError("leaves the install or provider that declares it; name a file inside");
        }
        gate().checkWhole(entry);
        if (!Files.isRegularFile(entry)) {
            throw manifest.targetError("is not a file; give its path from " + node.display(""));
        }
        Install install = gate().installOf(entry).orElse(null);
        if (install != null
                && install.approved()
                        .get(Environment.slashed(install.root().relativize(entry)))
                        .isEmpty()) {
            throw manifest.targetError("is not among the approved files of its install; name one that is");
        }
    }

    private boolean isProjectsOwn() {
        return node.provider().isFallback() && install().isEmpty();
    }

    private Optional<Install> install() {
        return node.install().isPresent() ? node.install() : gate().installOf(node.file(file));
    }

    /** Returns the real folder of its install, or else of the mount that it lies in. */
    private Path boundary() {
        if (install().isPresent()) {
            return install().get().root();
        }
        Path top = node.file("");
        for (NodePath path = node.path().parent(); !path.isRoot(); path = path.parent()) {
            Optional<NodeFolder> above = node.catalog().find(path);
            if (above.isEmpty() || !above.get().folder().equals(Optional.of(Folders.parent(top)))) {
                break;
            }
            top = Folders.parent(top);
        }
        return Folders.real(top);
    }

    private Gate gate() {
        return node.catalog().gate();
    }
}
