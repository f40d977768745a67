package dev.myteam.cli.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.spi.NamespaceProvider;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;

/** Builds a real jar, compiling its classes against {@code myteam-spi} alone. It has no directory entries. */
public final class TestJar {
    private final Map<String, byte[]> entries = new TreeMap<>();
    private final Map<String, String> sources = new TreeMap<>();
    private Path spi = Path.of(URI.create(NamespaceProvider.class
            .getProtectionDomain()
            .getCodeSource()
            .getLocation()
            .toString()));

    /** Returns a jar whose provider {@code vendor.CLASS} owns one namespace and serves it from the folder {@code skills}. */
    public static TestJar serving(String className, String namespace) {
        return new TestJar().provider(className, """
                public String name() { return "%s"; }
                public Set<String> namespaces() { return Set.of("%s"); }
                public List<Mount> mounts(String namespace, ProviderContext context) throws IOException {
                    return List.of(new Mount(NodePath.of(namespace), context.resourceFolder(getClass(), "skills")));
                }
                """.formatted(className.toLowerCase(Locale.ROOT), namespace));
    }

    /** Adds and registers the provider {@code vendor.CLASS}, given its members. */
    public TestJar provider(String className, String members) {
        return service("NamespaceProvider", className, members);
    }

    /** Adds and registers the roster source {@code vendor.CLASS}, given its members. */
    public TestJar rosterSource(String className, String members) {
        return service("RosterSource", className, members);
    }

    private TestJar service(String service, String className, String members) {
        String services = "META-INF/services/dev.myteam.spi." + service;
        file(services, new String(entries.getOrDefault(services, new byte[0]), UTF_8) + "vendor." + className + "\n");
        return source(
                "vendor." + className,
                "package vendor;\nimport dev.myteam.spi.*;\nimport java.io.*;\nimport java.util.*;\npublic class "
                        + className + " implements " + service + " {\n" + members + "}\n");
    }

    public TestJar source(String qualifiedName, String source) {
        sources.put(qualifiedName, source);
        return this;
    }

    public TestJar file(String name, String text) {
        return file(name, text.getBytes(UTF_8));
    }

    public TestJar file(String name, byte[] bytes) {
        entries.put(name, bytes);
        return this;
    }

    /** Adds every file below a folder. */
    public TestJar filesOf(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                file(folder.relativize(file).toString(), Files.readAllBytes(file));
            }
        }
        return this;
    }

    /** Compiles against another SPI than this build's, such as a release's. */
    public TestJar against(Path spi) {
        this.spi = spi;
        return this;
    }

    /** Adds a skill in a folder, with the body {@code Body of FOLDER.} */
    public TestJar skill(String folder, String description) {
        return file(
                folder + "/SKILL.md",
                "---\nname: " + Path.of(folder).getFileName() + "\ndescription: " + description + "\n---\nBody of "
                        + folder + ".\n");
    }

    /** Compiles the sources, and returns every entry for a test to damage before {@link #writeTo}. */
    public Map<String, byte[]> compiled() throws IOException {
        if (sources.isEmpty()) {
            return entries;
        }
        Path work = Files.createTempDirectory("myteam-jar");
        Path classes = Files.createDirectory(work.resolve("classes"));
        List<String> arguments =
                new ArrayList<>(List.of("-proc:none", "-cp", spi.toString(), "-d", classes.toString()));
        for (Map.Entry<String, String> source : sources.entrySet()) {
            Path file = work.resolve(source.getKey().replace('.', '/') + ".java");
            Files.createDirectories(file.getParent());
            arguments.add(Files.writeString(file, source.getValue()).toString());
        }
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int exitCode =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(new String[0]));
        assertThat(exitCode).as(messages.toString(UTF_8)).isZero();
        filesOf(classes);
        Folders.delete(work);
        sources.clear();
        return entries;
    }

    public Path writeTo(Path jar) throws IOException {
        Files.createDirectories(jar.getParent());
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, byte[]> entry : compiled().entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return jar;
    }
}
