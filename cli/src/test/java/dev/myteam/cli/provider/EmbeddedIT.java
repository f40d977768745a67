package dev.myteam.cli.provider;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Distribution;
import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.cli.testing.TestJar;
import dev.myteam.internal.base.fs.Folders;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The library inside an application, which has providers of every kind on its own class path. */
class EmbeddedIT {
    private static final List<String> PATHS = List.of(
            "coded", "plain", "skillsjars/acme/kit/tea", "skillsjars/acme/kit/jam", "apps", "builtins", "reviewed");
    private static final String LIBRARY =
            "(myteam-(spi|runtime)|provider-(project|builtins)|snakeyaml|jackson-core)-.*";

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private final List<Path> jars = new ArrayList<>();
    private final Map<String, byte[]> application = new TreeMap<>();

    @BeforeEach
    void application() throws IOException {
        Path lib = Distribution.folder().resolve("lib");
        for (String name : Folders.names(lib)) {
            if (name.matches(LIBRARY)) {
                jars.add(Files.copy(lib.resolve(name), sandbox.file(name)));
            }
        }
        Path source = sandbox.write("App.java", """
                public class App {
                    public static void main(String[] paths) {
                        var team = dev.myteam.MyTeam.builder().diagnostics(System.err::println).build();
                        for (String path : paths) {
                            var skill = team.load(dev.myteam.model.Kind.SKILL, path);
                            System.out.println(path + " " + skill.instructions().isBlank());
                        }
                    }
                }
                """);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-cp", classpath(), source.toString()))
                .isZero();
        application.put("App.class", Files.readAllBytes(sandbox.file("App.class")));
        application.put("META-INF/myteam/apps/skill.md", "The application's own.".getBytes(UTF_8));
        jars.add(TestJar.serving("Coded", "coded").skill("skills", "With code").writeTo(sandbox.file("coded.jar")));
        jars.add(new TestJar().skill("META-INF/myteam/plain", "Without").writeTo(sandbox.file("plain.jar")));
        jars.add(new TestJar().skill("META-INF/skills/acme/kit/tea", "Tea").writeTo(sandbox.file("tea.jar")));
        // The project has added this library's skill, and the application has a later release, whose text is blank.
        new TestJar().skill("META-INF/myteam/reviewed", "Reviewed").writeTo(sandbox.file("db-1.0.jar"));
        sandbox.run("add", "db-1.0.jar", "--approve").ok();
        jars.add(new TestJar().file("META-INF/myteam/reviewed/SKILL.md", "").writeTo(sandbox.file("db-2.0.jar")));
        jars.add(new TestJar()
                .skill("META-INF/resources/skills/acme/kit/jam", "Jam")
                .writeTo(sandbox.file("jam.jar")));
    }

    @Test
    void onAPlainClassPath() throws IOException {
        writeJar(application, "");

        assertLoadsTwice("-cp", "app.jar:" + classpath(), "App");
    }

    @Test
    void inAnExecutableJarWhoseManifestNamesTheOthers() throws IOException {
        String named = jars.stream().map(Folders::name).collect(Collectors.joining("\n  "));
        writeJar(application, "Main-Class: App\nClass-Path: " + named + "\n");

        assertLoadsTwice("-jar", "app.jar");
    }

    @ParameterizedTest
    @ValueSource(strings = {"spring-boot-loader", "spring-boot-loader-classic"})
    void inASpringBootExecutableJar(String loader) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>();
        try (ZipFile launcher = new ZipFile(testDependency(loader))) {
            for (ZipEntry entry : Collections.list(launcher.entries())) {
                if (entry.getName().matches("org/.*|META-INF/services/.*")) {
                    entries.put(entry.getName(), launcher.getInputStream(entry).readAllBytes());
                }
            }
        }
        entries.put("BOOT-INF/classes/", new byte[0]);
        application.forEach((name, bytes) -> entries.put("BOOT-INF/classes/" + name, bytes));
        for (Path jar : jars) {
            entries.put("BOOT-INF/lib/" + jar.getFileName(), Files.readAllBytes(jar));
            Files.delete(jar);
        }
        writeJar(entries, "Main-Class: org.springframework.boot.loader.launch.JarLauncher\nStart-Class: App\n");

        assertLoadsTwice("-jar", "app.jar");
    }

    private void assertLoadsTwice(String... start) throws IOException {
        List<String> command = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java"));
        command.add("-XX:TieredStopAtLevel=1");
        command.addAll(List.of(start));
        command.addAll(PATHS);
        command.addAll(PATHS);
        String loaded = PATHS.stream().map(path -> path + " false\n").collect(Collectors.joining());
        for (int run = 0; run < 2; run++) {
            assertThat(Sandbox.finish(sandbox.process(command.toArray(new String[0])), ""))
                    .isEqualTo(Outcome.success(loaded + loaded));
        }
    }

    private String classpath() {
        return jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    /** Writes {@code app.jar} uncompressed, as Spring Boot needs the jars inside it to be. */
    private void writeJar(Map<String, byte[]> entries, String attributes) throws IOException {
        var manifest = new java.util.jar.Manifest(
                new ByteArrayInputStream(("Manifest-Version: 1.0\n" + attributes).getBytes(UTF_8)));
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(sandbox.file("app.jar")), manifest)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                CRC32 crc = new CRC32();
                crc.update(entry.getValue());
                ZipEntry stored = new ZipEntry(entry.getKey());
                stored.setMethod(ZipEntry.STORED);
                stored.setSize(entry.getValue().length);
                stored.setCrc(crc.getValue());
                jar.putNextEntry(stored);
                jar.write(entry.getValue());
            }
        }
    }

    private static String testDependency(String artifact) {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> new File(entry).getName().matches(artifact + "-[0-9.]+jar"))
                .findFirst()
                .orElseThrow();
    }
}
