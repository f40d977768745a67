package dev.myteam.internal.nodes.loader;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.IoFailure;
import dev.myteam.internal.base.host.Bounded;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.nodes.render.Step;
import dev.myteam.internal.registry.Registry;
import dev.myteam.internal.registry.project.Project;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Runs a {@code load.py} with Python, with our {@code myteam} package first on its path. */
final class CustomLoader {
    private static final String POLICY = "MYTEAM_LOADERS";
    private static final int MAX_OUTPUT = 64 << 20;
    private static final int DEFAULT_SECONDS = 60;

    private CustomLoader() {}

    /** What a loader printed, and how it ended. */
    record Run(List<Step> steps, int exitCode) {}

    static Run run(NodeFolder node) {
        Catalog catalog = node.catalog();
        Environment environment = catalog.environment();
        catalog.gate().checkWhole(node.file(""));
        catalog.gate().checkWhole(node.file(FileNames.LOADER));
        String file = node.display(FileNames.LOADER);
        refuseIfOnlyStock(environment, file);
        if (Environment.isInArchive(node.file(""))) {
            throw new MyTeamException(
                    file
                            + " must be unpacked before it can run, and no folder is writable; let myteam write to its cache, or to TMPDIR");
        }
        String token = "myteam-" + UUID.randomUUID();
        try {
            ProcessBuilder python = environment
                    .process(List.of(
                            python(environment, file).toString(),
                            "-B",
                            node.file(FileNames.LOADER).toString()))
                    .directory(node.file("").toFile());
            python.environment().putAll(variables(node, token));
            Bounded.Result result = Bounded.run(
                    python,
                    Duration.ofSeconds(environment.number("MYTEAM_LOADER_TIMEOUT", DEFAULT_SECONDS)),
                    MAX_OUTPUT);
            if (!result.stderr().isEmpty()) {
                catalog.diagnostics().relay(Text.chomp(result.stderr()));
            }
            if (result.timedOut()) {
                throw new MyTeamException(file + " was stopped at the limit of "
                        + environment.number("MYTEAM_LOADER_TIMEOUT", DEFAULT_SECONDS)
                        + " s; fix it, or raise MYTEAM_LOADER_TIMEOUT");
            } else if (result.truncated()) {
                throw new MyTeamException(
                        file + " printed more than the limit of " + (MAX_OUTPUT >> 20) + " MiB; fix it");
            }
            return new Run(
                    Markers.steps(result.stdout().replace("\r\n", "\n"), token, LoaderFolders.of(node)),
                    result.exitCode());
        } catch (IOException e) {
            throw new MyTeamException(
                    "cannot run " + file + ": " + IoFailure.of(e, environment).getMessage(), null, e);
        }
    }

    /** A mistyped value fails too, so that it never passes for leave to run code. */
    private static void refuseIfOnlyStock(Environment environment, String file) {
        Optional<String> policy = environment.get(POLICY);
        if (policy.isPresent() && !policy.get().equals("stock")) {
            throw new MyTeamException(POLICY + " is '" + Printable.line(policy.get()) + "'; its one value is 'stock'");
        } else if (policy.isPresent()) {
            throw new MyTeamException(file + " is a custom loader, and was not run because " + POLICY
                    + "=stock is set. Ask the user to read it, and to unset " + POLICY + " if it may run.");
        }
    }

    private static Path python(Environment environment, String file) {
        String name = environment.get("MYTEAM_PYTHON").orElse("python3");
        return environment
                .findProgram(name)
                .orElseThrow(() -> new MyTeamException(file + " is a custom loader, which needs Python, but " + name
                        + " was not found; install Python 3, or set MYTEAM_PYTHON"));
    }

    private static Map<String, String> variables(NodeFolder node, String token) throws IOException {
        Catalog catalog = node.catalog();
        Path ourPackage = catalog.registry().context().resourceFolder(CustomLoader.class, "dev/myteam/python");
        Map<String, String> variables = new HashMap<>();
        variables.put(
                "PYTHONPATH",
                // Python imports from a folder inside a jar as well.
                Environment.outside(ourPackage)
                        + catalog.environment()
                                .get("PYTHONPATH")
                                .map(rest -> File.pathSeparator + rest)
                                .orElse(""));
        variables.put("PYTHONDONTWRITEBYTECODE", "1");
        variables.put("PYTHONUTF8", "1");
        variables.put("PYTHONIOENCODING", "utf-8");
        variables.put("MYTEAM_MARKER", token);
        variables.put("MYTEAM_NODE", Folders.real(node.file("")).toString());
        catalog.project()
                .ifPresent(project -> variables.put(
                        Project.ROOT_VARIABLE, project.teamFolder().toString()));
        catalog.find(NodePath.of(Registry.BUILTINS))
                .flatMap(NodeFolder::folder)
                .ifPresent(folder -> variables.put("MYTEAM_BUILTINS", folder.toString()));
        return variables;
    }
}
