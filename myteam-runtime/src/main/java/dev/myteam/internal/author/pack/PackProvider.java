package dev.myteam.internal.author.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.author.pack.Zip.Entry;
import dev.myteam.internal.author.validate.ValidationReport;
import dev.myteam.internal.author.validate.Validator;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.nodes.NodeOrFolder;
import dev.myteam.internal.registry.JarContents;
import dev.myteam.internal.registry.Provider;
import dev.myteam.internal.registry.Registry;
import dev.myteam.internal.registry.pins.Coordinates;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.model.MyTeamException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;

/** Validates a tree of nodes, and writes it as a reproducible jar with no code. */
public final class PackProvider {
    private static final String POM = """
            <?xml version="1.0" encoding="UTF-8"?>
            <project xmlns="http://maven.apache.org/POM/4.0.0">
              <modelVersion>4.0.0</modelVersion>
              <groupId>{group}</groupId>
              <artifactId>{artifact}</artifactId>
              <version>{version}</version>
            </project>
            """;
    private static final String PROPERTIES = "groupId={group}\nartifactId={artifact}\nversion={version}\n";

    private PackProvider() {}

    /**
     * Packs a folder as the top of a namespace, and returns what the jar holds. Warnings go to the catalog.
     *
     * @param forSkillsJars whether to write it a second time, where SkillsJars' tools look
     */
    public static Contents run(
            Catalog catalog,
            String typed,
            String namespace,
            Optional<Coordinates> coordinates,
            boolean forSkillsJars,
            Path jar)
            throws IOException {
        if (!Provider.isNamespace(namespace) || Registry.isReserved(namespace)) {
            throw new MyTeamException("'" + Printable.path(namespace) + "' "
                    + (Registry.isReserved(namespace) ? "is reserved" : "cannot be a namespace")
                    + "; give --namespace one plain name of your own, such as acme");
        }
        NodeFolder top = NodeOrFolder.folder(catalog, catalog.environment().resolve(typed));
        Contents contents = Contents.of(catalog, top.file("")).without(jar);
        validate(top, contents, typed);
        List<Entry> entries = new ArrayList<>(List.of(Entry.of(JarFile.MANIFEST_NAME, manifest(coordinates))));
        coordinates.ifPresent(named -> entries.addAll(pom(named)));
        contents.files().forEach(file -> entries.add(Entry.of(JarContents.NODES + namespace + "/", file)));
        if (forSkillsJars) {
            warnIfNotPortable(top);
            contents.files().forEach(file -> entries.add(Entry.of(skillsJarsFolder(namespace, coordinates), file)));
        }
        Zip.write(jar, withFolders(entries));
        return contents;
    }

    /** What is wrong with a file that is left out does not count. */
    private static void validate(NodeFolder top, Contents contents, String typed) {
        Set<Path> packed =
                contents.files().stream().map(file -> top.file(file.path())).collect(Collectors.toSet());
        ValidationReport report = Validator.check(top, Validator.Options.PLAIN)
                .only(found -> packed.contains(found.file()) || !Files.isRegularFile(found.file()));
        report.refuseErrors(Shell.myteam("validate", typed));
        if (packed.stream().noneMatch(file -> FileNames.isDefinition(Folders.name(file)))) {
            throw new MyTeamException("every role and skill in " + Printable.line(typed)
                    + " would be left out; see what git ignores there");
        }
        report.warnings().forEach(warning -> top.catalog().diagnostics().relay(warning.toString()));
    }

    /** SkillsJars' tools hand the files to agents as they are. */
    private static void warnIfNotPortable(NodeFolder top) {
        Validator.check(top, Validator.Options.PORTABLE)
                .errors()
                .forEach(found -> top.catalog().warn("other tools may refuse " + found.shown() + ": " + found.text()));
    }

    /** SkillsJars names a vendor by its group, as a path. The namespace comes last, since the top may itself be a skill. */
    private static String skillsJarsFolder(String namespace, Optional<Coordinates> coordinates) {
        String group =
                coordinates.map(named -> named.group().replace('.', '/') + "/").orElse("");
        return JarContents.SKILLS.get(0)
                + group
                + (("/" + group).endsWith("/" + namespace + "/") ? "" : namespace + "/");
    }

    private static byte[] manifest(Optional<Coordinates> coordinates) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        coordinates.ifPresent(
                named -> manifest.getMainAttributes().put(Attributes.Name.IMPLEMENTATION_VERSION, named.version()));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        manifest.write(bytes);
        return bytes.toByteArray();
    }

    /** These are where Maven's {@code deploy-file} and {@code install-file} look. Coordinates need no escaping. */
    private static List<Entry> pom(Coordinates named) {
        String folder = "META-INF/maven/" + named.group() + "/" + named.artifact() + "/";
        Function<String, byte[]> filled = template -> template.replace("{group}", named.group())
                .replace("{artifact}", named.artifact())
                .replace("{version}", named.version())
                .getBytes(UTF_8);
        return List.of(
                Entry.of(folder + "pom.properties", filled.apply(PROPERTIES)),
                Entry.of(folder + "pom.xml", filled.apply(POM)));
    }

    /** Some class loaders find a folder only by its own entry. */
    private static List<Entry> withFolders(List<Entry> files) {
        Set<String> folders = new HashSet<>();
        List<Entry> entries = new ArrayList<>();
        for (Entry file : files) {
            for (int end = file.name().indexOf('/'); end > 0; end = file.name().indexOf('/', end + 1)) {
                if (folders.add(file.name().substring(0, end))) {
                    entries.add(Entry.folder(file.name().substring(0, end)));
                }
            }
            entries.add(file);
        }
        return entries;
    }
}
