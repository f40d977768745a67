package dev.myteam.internal.install.build;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.install.Origin;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Which libraries the user asked for, as typed or as recorded. */
sealed interface LibraryRequest {
    /** A vendor's scheme, as in {@code gitlab:kit}, and a host with a port or a repository are not coordinates. */
    Pattern COORDINATES = Pattern.compile(
            "(?!.*\\.\\.|.*\\.git$|[^:]*:\\d+$)(\\w[\\w.-]++):(\\w[\\w.+-]*+)(?::(\\w[\\w.+-]*+(?::\\w[\\w.+-]*+)?))?");

    /** Returns what the record keeps. */
    Origin origin(Path project);

    /** Returns the names that its folder may take, best first. */
    List<String> names();

    /** All the libraries of a build. */
    record WholeBuild(BuildFile file) implements LibraryRequest {
        @Override
        public Origin origin(Path project) {
            return at(fromProject(file.path(), project), Optional.empty());
        }

        @Override
        public List<String> names() {
            String tool = file.isMaven() ? "maven" : "gradle";
            return List.of(tool, tool + "-" + Folders.name(Folders.parent(file.path())));
        }
    }

    /**
     * One artifact.
     *
     * @param version with any {@code :CLASSIFIER}; empty to follow the build, or else the latest release
     */
    record OneArtifact(String group, String artifact, Optional<String> version) implements LibraryRequest {
        @Override
        public Origin origin(Path project) {
            return at(group + ":" + artifact, version);
        }

        @Override
        public List<String> names() {
            return List.of(artifact, group + "-" + artifact);
        }
    }

    /** One jar on this machine. */
    record OneFile(Path jar) implements LibraryRequest {
        @Override
        public Origin origin(Path project) {
            return at(fromProject(jar, project), Optional.empty());
        }

        @Override
        public List<String> names() {
            return List.of(LooseJar.describe(jar).artifact().artifact());
        }
    }

    /** Reads a spelling, with relative paths from a folder. It is empty for any other kind of source. */
    static Optional<LibraryRequest> parse(String typed, Path folder) {
        Matcher coordinates = COORDINATES.matcher(typed);
        boolean isJar = typed.toLowerCase(Locale.ROOT).endsWith(".jar");
        if (coordinates.matches() && !isJar) {
            String group = coordinates.group(1);
            Optional<String> version = Optional.ofNullable(coordinates.group(3));
            boolean isGroup = version.isPresent() || group.matches(".*[.-].*") || group.equals(coordinates.group(2));
            return isGroup ? Optional.of(new OneArtifact(group, coordinates.group(2), version)) : Optional.empty();
        } else if (typed.matches("(?s)[^/\\\\]{2,}:.*") || !(isJar || BuildFile.isNamed(typed))) {
            return Optional.empty();
        }
        Path typedPath = new Environment(Map.of(), folder).resolve(typed);
        Path path = Folders.real(Folders.parent(typedPath)).resolve(Folders.name(typedPath));
        return Files.isDirectory(path)
                ? Optional.empty()
                : Optional.of(isJar ? new OneFile(path) : new WholeBuild(new BuildFile(path)));
    }

    private static Origin at(String repo, Optional<String> ref) {
        return new Origin(repo, ".", ref, Optional.empty());
    }

    private static String fromProject(Path file, Path project) {
        return file.startsWith(project)
                ? "./" + Environment.slashed(project.relativize(file))
                : Environment.slashed(file);
    }
}
