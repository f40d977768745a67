package dev.myteam.internal.install.build;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.SmallFile;
import dev.myteam.internal.base.host.Bounded;
import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.install.maven.Library;
import dev.myteam.internal.install.maven.Resolution;
import dev.myteam.internal.registry.pins.Coordinates;
import dev.myteam.model.MyTeamException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** Asks a project's own Gradle what it resolves, through an init script. That runs the build's scripts. */
final class GradleBuild {
    private static final String TIMEOUT = "MYTEAM_GRADLE_TIMEOUT";
    private static final String SCRIPT = "libraries.gradle";
    private static final int MAX_BYTES = 16 << 20;
    private static final int MAX_LINES_SHOWN = 15;

    /** The script reads its project as its task runs, which these features forbid. As properties, any Gradle takes them. */
    private static final List<String> FEATURES_OFF = List.of(
            "-Dorg.gradle.configuration-cache=false",
            "-Dorg.gradle.unsafe.configuration-cache=false",
            "-Dorg.gradle.unsafe.isolated-projects=false",
            "-Dorg.gradle.configureondemand=false");

    private final Environment environment;
    private final Path project;
    private final GradleInputs inputs;
    private final List<Library> libraries = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();
    private final Map<Coordinates, Path> companions = new HashMap<>();
    private final Map<String, String> missingCompanions = new HashMap<>();

    GradleBuild(Path project, Environment environment) {
        this.project = project;
        this.environment = environment;
        this.inputs = new GradleInputs(project, environment);
    }

    /** Finds a jar that Gradle has downloaded, without running it. */
    static Optional<Path> cached(Coordinates jar, Environment environment) {
        String name = jar.artifact() + "-" + jar.version() + (jar.classifier().isEmpty() ? "" : "-" + jar.classifier())
                + ".jar";
        Optional<Path> folder = environment
                .get("GRADLE_USER_HOME")
                .map(environment::resolve)
                .or(() -> environment.home().map(home -> home.resolve(".gradle")))
                .map(home -> home.resolve(
                        String.join("/", "caches/modules-2/files-2.1", jar.group(), jar.artifact(), jar.version())));
        try {
            List<String> digests = folder.isPresent() ? Folders.names(folder.get()) : List.of();
            return digests.stream()
                    .map(digest -> folder.orElseThrow().resolve(digest).resolve(name))
                    .filter(Files::isRegularFile)
                    .findFirst();
        } catch (IOException neverDownloaded) {
            return Optional.empty();
        }
    }

    Resolution resolve(BuildFile build, Diagnostics diagnostics) throws IOException {
        Path folder = Folders.parent(build.path());
        List<String> command = new ArrayList<>(gradle(folder));
        String shown = Printable.line(environment.display(Path.of(command.get(command.size() - 1))));
        diagnostics.relay("Running " + shown + " to resolve the build's dependencies; this runs the build's scripts.");
        Path scratch = Files.createTempDirectory("myteam-gradle");
        try (InputStream script = Objects.requireNonNull(GradleBuild.class.getResourceAsStream(SCRIPT))) {
            Files.copy(script, scratch.resolve(SCRIPT));
            Path answers = Files.createDirectory(scratch.resolve("answers"));
            command.addAll(FEATURES_OFF);
            command.addAll(List.of(
                    "--quiet",
                    "--init-script",
                    scratch.resolve(SCRIPT).toString(),
                    "-Dmyteam.answers=" + answers,
                    "myteamLibraries"));
            run(environment.process(command).directory(folder.toFile()), shown);
            if (Folders.names(answers).isEmpty()) {
                throw new MyTeamException(
                        shown + " ended without saying what it resolves; check that it runs Gradle 4 or later");
            }
            for (String answer : Folders.names(answers)) {
                read(Text.decode(SmallFile.read(answers.resolve(answer), MAX_BYTES))
                        .content());
            }
        } finally {
            Folders.delete(scratch);
        }
        inputs.addFile(build.path());
        return new Resolution(libraries, failures, inputs.files());
    }

    /** Returns a Quarkus deployment jar, which Gradle fetched from the build's repositories. */
    Path companion(Coordinates jar) {
        Path file = companions.get(jar);
        if (file == null) {
            throw new MyTeamException("cannot fetch " + jar + ": "
                    + missingCompanions.getOrDefault(jar.toString(), "Gradle did not find it"));
        }
        return file;
    }

    /** Takes one project's answer: lines of a kind and its fields, with tabs between. */
    void read(String answer) throws IOException {
        for (String line : answer.lines().toList()) {
            String[] field = line.split("\t", -1);
            switch (field[0] + field.length) {
                case "jar7" ->
                    libraries.add(
                            new Library(coordinates(field), environment.resolve(field[5]), field[6].equals("true")));
                case "companion6" -> companions.put(coordinates(field), environment.resolve(field[5]));
                case "file2" -> libraries.add(LooseJar.describe(environment.resolve(field[1])));
                case "failure3" -> failures.add(Printable.line("cannot resolve " + field[1] + ": " + field[2]));
                case "missing3" -> missingCompanions.put(field[1], Printable.line(field[2]));
                case "script2" -> inputs.addFile(environment.resolve(field[1]));
                case "project2" -> inputs.addProject(environment.resolve(field[1]));
                case "logic2" -> inputs.addLogic(environment.resolve(field[1]));
                default ->
                    throw new MyTeamException(
                            "Gradle's answer has a line that cannot be read: " + Printable.path(line));
            }
        }
    }

    private static Coordinates coordinates(String[] field) {
        return new Coordinates(field[1], field[2], field[3], field[4]);
    }

    /** A wrapper that lost its permission in a zip file or a checkout is still a shell script. */
    private List<String> gradle(Path folder) {
        boolean isWindows = File.separatorChar == '\\';
        for (Path above = folder; above != null && above.startsWith(project); above = above.getParent()) {
            Path wrapper = above.resolve(isWindows ? "gradlew.bat" : "gradlew");
            if (Files.isRegularFile(wrapper)) {
                return isWindows || Files.isExecutable(wrapper)
                        ? List.of(wrapper.toString())
                        : List.of("sh", wrapper.toString());
            }
        }
        return List.of(environment
                .findProgram("gradle")
                .or(() -> environment.findProgram("gradle.bat"))
                .orElseThrow(
                        () -> new MyTeamException(
                                "this project has no gradlew, and there is no gradle on the PATH; add the wrapper, or install Gradle"))
                .toString());
    }

    private void run(ProcessBuilder gradle, String shown) throws IOException {
        long seconds = environment.number(TIMEOUT, 600);
        Bounded.Result result = Bounded.run(gradle, Duration.ofSeconds(seconds), MAX_BYTES);
        if (result.timedOut()) {
            throw new MyTeamException(shown + " was stopped after " + seconds + " seconds; raise " + TIMEOUT);
        } else if (result.exitCode() != 0) {
            String said = (result.stderr().isBlank() ? result.stdout() : result.stderr())
                    .replaceFirst("(?s)^.*?FAILURE: [^\n]*", "")
                    .replaceFirst("(?s)\\* Try:.*", "")
                    .replaceAll("://[^/\\s]*@", "://");
            throw new MyTeamException(
                    shown + " failed with exit code " + result.exitCode() + ", so nothing was changed. Fix the build:\n"
                            + said.lines()
                                    .filter(line -> !line.isBlank() && !line.startsWith("\tat "))
                                    .limit(MAX_LINES_SHOWN)
                                    .map(Printable::text)
                                    .collect(Collectors.joining("\n")));
        }
    }
}
