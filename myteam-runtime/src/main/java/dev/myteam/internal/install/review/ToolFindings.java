package dev.myteam.internal.install.review;

import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.review.ReviewFinding.Rank;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.tools.Manifest;
import dev.myteam.internal.nodes.tools.Runtimes;
import dev.myteam.internal.nodes.tools.RuntimesFile;
import dev.myteam.internal.nodes.tools.ToolRuntime;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.internal.trust.ReviewFile;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Says which runtime and variables each declared tool would get, were it approved. */
final class ToolFindings {
    private final List<ReviewFile> files;
    private final Catalog catalog;
    private final NodePath above;
    private final List<ReviewFinding> findings = new ArrayList<>();
    // A folder sorts before those below it, and so wins over them.
    private final SortedMap<String, Map<String, ToolRuntime>> ownRuntimes = new TreeMap<>();

    /** Looks at files that would lie below the node {@code above}. */
    ToolFindings(List<ReviewFile> files, Catalog catalog, NodePath above) {
        this.files = files;
        this.catalog = catalog;
        this.above = above;
    }

    List<ReviewFinding> find() throws IOException {
        for (ReviewFile file : files) {
            if (FileFindings.name(file.path()).equals(FileNames.RUNTIMES)) {
                readRuntimes(file);
            }
        }
        for (ReviewFile file : files) {
            if (("/" + FileFindings.folder(file.path())).endsWith("/" + FileNames.TOOLS + "/")
                    && FileNames.isManifest(FileFindings.name(file.path()))) {
                readManifest(file);
            }
        }
        return findings;
    }

    private void readRuntimes(ReviewFile file) throws IOException {
        try {
            Map<String, ToolRuntime> runtimes =
                    RuntimesFile.parse(bytes(file), Printable.path(file.path()), Diagnostics.NONE);
            ownRuntimes.put(FileFindings.folder(file.path()), runtimes);
            for (ToolRuntime runtime : runtimes.values()) {
                int line = Integer.parseInt(
                        runtime.where().substring(runtime.where().lastIndexOf(':') + 1));
                String text = runtime.isHighTrust() ? "declares a high-trust runtime" : "declares a runtime";
                findings.add(new ReviewFinding(
                        file.path(),
                        line,
                        "runtime",
                        runtime.isHighTrust() ? Rank.HIGH : Rank.MEDIUM,
                        text,
                        describe(runtime)));
            }
        } catch (MyTeamException e) {
            findings.add(new ReviewFinding(
                    file.path(), 1, "runtime", Rank.MEDIUM, "cannot be read", Printable.line(e.getMessage())));
        }
    }

    private void readManifest(ReviewFile file) throws IOException {
        try {
            Manifest manifest = Manifest.parse(bytes(file), Printable.path(file.path()), Diagnostics.NONE);
            String needs =
                    manifest.requiresEnv().isEmpty() ? "" : "; requires " + String.join(", ", manifest.requiresEnv());
            String starts = Shell.command(Stream.concat(Stream.of(manifest.target()), manifest.args().stream())
                    .toList());
            findings.add(new ReviewFinding(
                    file.path(),
                    manifest.source().line("runtime"),
                    "tool",
                    Rank.MEDIUM,
                    "declares a tool, which also inherits its caller's variables",
                    Printable.line("runs " + starts + " in " + runtimeOf(file, manifest.runtime()) + needs)));
        } catch (MyTeamException e) {
            findings.add(new ReviewFinding(
                    file.path(), 1, "tool", Rank.MEDIUM, "cannot be read", Printable.line(e.getMessage())));
        }
    }

    private String runtimeOf(ReviewFile manifest, String name) {
        ToolRuntime outer = Runtimes.visibleAt(catalog, above).get(name);
        if (outer != null) {
            return "the project's " + describe(outer);
        }
        return ownRuntimes.entrySet().stream()
                .filter(declared -> manifest.path().startsWith(declared.getKey()))
                .flatMap(declared -> Stream.ofNullable(declared.getValue().get(name)))
                .map(runtime -> "its own " + describe(runtime))
                .findFirst()
                .orElse("runtime " + name + ", which nothing declares");
    }

    private static String describe(ToolRuntime runtime) {
        return "runtime " + runtime.name() + " (" + runtime.describeCommand() + ") with " + runtime.describeVariables();
    }

    private static byte[] bytes(ReviewFile file) throws IOException {
        return Unreviewed.bytes(file).orElseThrow(() -> new MyTeamException("it is past the limit of 8 MiB"));
    }
}
