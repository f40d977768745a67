package dev.myteam.internal.author.validate;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.IoFailure;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.build.UnpackedJar;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.NodeOrFolder;
import dev.myteam.internal.registry.JarContents;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipException;

/** Checks the nodes in a jar as its users would get them. No class is loaded. */
public final class JarValidation {
    private final Path jar;
    private final String shown;
    private final List<Finding> findings = new ArrayList<>();
    private int nodes;

    private JarValidation(Path jar, Environment environment) {
        this.jar = jar;
        this.shown = Printable.line(environment.display(jar));
    }

    /** Returns whether what the user typed is a jar, rather than a node or a folder. */
    public static boolean isJar(Catalog catalog, String typed) {
        return typed.toLowerCase(Locale.ROOT).endsWith(".jar")
                && Files.isRegularFile(catalog.environment().resolve(typed));
    }

    /** Checks a jar. A finding's file is {@code JAR!/ENTRY}. */
    public static ValidationReport check(Catalog catalog, String typed, Validator.Options options) throws IOException {
        JarValidation validation = new JarValidation(catalog.environment().resolve(typed), catalog.environment());
        validation.refuseIfFetched(catalog);
        Path folder = Folders.real(Files.createTempDirectory("myteam-validate"));
        try {
            validation.check(UnpackedJar.of(validation.jar, folder, catalog.environment()), folder, catalog, options);
        } catch (ZipException e) {
            validation.add(Rule.UNREADABLE, "", "it cannot be used: " + IoFailure.reason(e) + "; build it again");
        } finally {
            Folders.delete(folder);
        }
        return new ValidationReport(validation.nodes, validation.findings);
    }

    /** Findings quote the text, which for a jar that myteam fetched may be unreviewed. */
    private void refuseIfFetched(Catalog catalog) {
        catalog.gate().checkWhole(Folders.parent(jar));
        if (Folders.parent(Folders.real(jar)).endsWith(".myteam/.jars")) {
            throw new MyTeamException(
                    shown + " belongs to an added provider; validate its namespace instead", "myteam provider list");
        }
    }

    private void check(UnpackedJar unpacked, Path folder, Catalog catalog, Validator.Options options)
            throws IOException {
        for (String namespace : Folders.names(folder)) {
            ValidationReport report = Validator.check(NodeOrFolder.folder(catalog, folder.resolve(namespace)), options);
            nodes += report.nodes();
            report.findings().forEach(found -> findings.add(inJar(found, unpacked, folder)));
        }
        unpacked.misplaced().forEach((entry, why) -> add(Rule.UNREVEALED, entry, "no agent finds it: it " + why));
        if (unpacked.hasProviderClass()) {
            catalog.diagnostics()
                    .relay(shown + " has a provider class, which was not run. To check what it serves: "
                            + Shell.myteam("--classpath", shown, "doctor"));
        } else if (nodes == 0 && findings.stream().noneMatch(found -> found.rule() == Rule.NO_DEFINITION)) {
            add(
                    Rule.NO_DEFINITION,
                    "",
                    "it has no role or skill; put one at " + JarContents.NODES + "NAMESPACE/NAME/SKILL.md");
        }
    }

    private Finding inJar(Finding found, UnpackedJar unpacked, Path folder) {
        String path = Environment.slashed(folder.relativize(found.file()));
        String entry = unpacked.entries().getOrDefault(path, folderInJar(path, unpacked));
        // Quarkus' skill gains a header on its way, which moves its lines.
        int line = entry.endsWith("/" + Folders.name(found.file())) ? found.line() : 1;
        return new Finding(jar, place(entry), line, found.severity(), found.rule(), found.text());
    }

    private static String folderInJar(String path, UnpackedJar unpacked) {
        for (Map.Entry<String, String> file : unpacked.entries().entrySet()) {
            String rest = file.getKey().startsWith(path + "/") ? file.getKey().substring(path.length()) : "";
            if (!rest.isEmpty() && file.getValue().endsWith(rest)) {
                return file.getValue().substring(0, file.getValue().length() - rest.length());
            }
        }
        return "";
    }

    private void add(Rule rule, String entry, String text) {
        findings.add(new Finding(jar, place(entry), 1, rule.severity(false), rule, Printable.line(text)));
    }

    private String place(String entry) {
        return entry.isEmpty() ? shown : shown + "!/" + Printable.line(entry);
    }
}
