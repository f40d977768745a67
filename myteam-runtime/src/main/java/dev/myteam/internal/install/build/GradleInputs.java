package dev.myteam.internal.install.build;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.GitIgnored;
import dev.myteam.internal.base.host.Environment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The files in a project that can decide which versions Gradle resolves. */
final class GradleInputs {
    private static final Pattern BESIDE_A_SCRIPT = Pattern.compile(
            ".*\\.(gradle|gradle\\.kts|lockfile|versions\\.toml)|(gradle|versions?)\\.(properties|props|lock)");
    private static final Pattern BUILD_LOGIC =
            Pattern.compile(".*\\.(gradle|kts|kt|groovy|java|toml|properties|lockfile)");
    private static final Set<String> NOT_LOGIC = Set.of("build", "bin", "out", "test", "wrapper");
    private static final int MAX_DEPTH = 12;

    private final Path project;
    private final Environment environment;
    private final Set<Path> files = new HashSet<>();

    GradleInputs(Path project, Environment environment) {
        this.project = project;
        this.environment = environment;
    }

    /** Adds a file, which need not exist. */
    void addFile(Path file) {
        files.add(Folders.real(file));
    }

    /** Adds the scripts, properties and lock files of one of the build's projects. */
    void addProject(Path folder) throws IOException {
        add(folder, BESIDE_A_SCRIPT, 0);
        addLogic(folder.resolve("gradle"));
    }

    /** Adds the sources of a folder such as {@code buildSrc}. */
    void addLogic(Path folder) throws IOException {
        add(folder, BUILD_LOGIC, MAX_DEPTH);
    }

    /** Returns those that every clone has. */
    Set<Path> files() {
        Path top = Folders.real(project);
        Set<Path> ignored = GitIgnored.in(top, environment);
        return files.stream()
                .filter(file -> file.startsWith(top) && ignored.stream().noneMatch(file::startsWith))
                .collect(Collectors.toSet());
    }

    /** Below {@code src/main}, a name such as {@code build} is only a package's. */
    private boolean isLogic(Path folder) {
        return !NOT_LOGIC.contains(Folders.name(folder))
                || Environment.slashed(project.relativize(folder)).contains("/src/main/");
    }

    private void add(Path folder, Pattern names, int depth) throws IOException {
        if (!Files.isDirectory(folder)) {
            return;
        }
        for (String name : Folders.names(folder)) {
            Path entry = folder.resolve(name);
            if (Files.isRegularFile(entry) && names.matcher(name).matches()) {
                addFile(entry);
            } else if (depth > 0
                    && !name.startsWith(".")
                    && Files.isDirectory(entry, NOFOLLOW_LINKS)
                    && isLogic(entry)) {
                add(entry, names, depth - 1);
            }
        }
    }
}
