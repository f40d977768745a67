package dev.myteam.internal.install.build;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.build.LibraryRequest.OneArtifact;
import dev.myteam.internal.install.build.LibraryRequest.OneFile;
import dev.myteam.internal.install.build.LibraryRequest.WholeBuild;
import dev.myteam.internal.install.maven.Library;
import dev.myteam.internal.install.maven.MavenBuild;
import dev.myteam.internal.install.maven.Resolution;
import dev.myteam.internal.registry.pins.Coordinates;
import dev.myteam.internal.registry.project.Project;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.Progress;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the jars that a request stands for. Maven's classes are loaded, and Gradle is run, only if it needs them. */
final class LibraryFinder implements Closeable {
    private final Path project;
    private final Environment environment;
    private final Diagnostics diagnostics;
    private final Progress progress;
    private @Nullable MavenBuild maven;
    private @Nullable GradleBuild gradle;

    LibraryFinder(Path project, Environment environment, Diagnostics diagnostics, Progress progress) {
        this.project = project;
        this.environment = environment;
        this.diagnostics = diagnostics;
        this.progress = progress;
    }

    Resolution resolve(LibraryRequest request) throws IOException {
        if (request instanceof WholeBuild build) {
            return resolve(build.file());
        } else if (request instanceof OneArtifact one) {
            return resolve(one);
        }
        Path jar = ((OneFile) request).jar();
        if (!Files.isRegularFile(jar)) {
            throw new MyTeamException(
                    Printable.line(environment.display(jar)) + " does not exist; give the path of a jar");
        }
        return new Resolution(List.of(LooseJar.describe(jar)), List.of(), Set.of());
    }

    /** Finds the very artifacts that a record names. A POM is read only for its repositories, and Gradle is not run. */
    Resolution asPinned(LibraryRequest request, Collection<Coordinates> artifacts) throws IOException {
        if (request instanceof OneFile) {
            return resolve(request);
        }
        Optional<BuildFile> build =
                request instanceof WholeBuild whole ? Optional.of(whole.file()) : followed((OneArtifact) request);
        List<Library> libraries = new ArrayList<>();
        List<String> failures = new ArrayList<>();
        try {
            build.filter(BuildFile::isMaven).ifPresent(this::read);
        } catch (MyTeamException unreadable) {
            diagnostics.warn(unreadable.getMessage());
        }
        for (Coordinates artifact : new LinkedHashSet<>(artifacts)) {
            try {
                libraries.add(new Library(artifact, jar(artifact), true));
            } catch (MyTeamException e) {
                failures.add(e.getMessage());
            }
        }
        return new Resolution(libraries, failures, Set.of());
    }

    /** Returns one jar, from where the build gets its own. */
    Path jar(Coordinates artifact) {
        if (gradle != null) {
            return gradle.companion(artifact);
        }
        return GradleBuild.cached(artifact, environment)
                .filter(unused -> !artifact.version().endsWith("SNAPSHOT"))
                .orElseGet(() -> maven(project).fetch(artifact));
    }

    @Override
    public void close() {
        if (maven != null) {
            maven.close();
        }
    }

    private Resolution resolve(BuildFile build) throws IOException {
        if (build.isMaven()) {
            return read(build).resolve();
        }
        build.check(project, environment);
        gradle = new GradleBuild(project, environment);
        return gradle.resolve(build, diagnostics);
    }

    private MavenBuild read(BuildFile pom) {
        pom.check(project, environment);
        MavenBuild build = maven(Folders.parent(pom.path()));
        build.read(pom.path());
        return build;
    }

    private Resolution resolve(OneArtifact one) throws IOException {
        String id = one.group() + ":" + one.artifact();
        Optional<BuildFile> build = followed(one);
        Resolution all = build.isPresent() ? resolve(build.get()) : new Resolution(List.of(), List.of(), Set.of());
        List<Library> used = all.libraries().stream()
                .filter(each -> each.artifact().id().equals(id))
                .toList();
        List<String> failures = all.failures().stream()
                .filter(failure -> failure.contains(id + ":"))
                .toList();
        if (!used.isEmpty() || !failures.isEmpty()) {
            return new Resolution(used, failures, all.inputs());
        }
        gradle = null;
        String version = one.version().orElseGet(() -> maven(project).latestRelease(one.group(), one.artifact()));
        if (one.version().isEmpty()) {
            diagnostics.relay("Taking " + id + ":" + Printable.line(version) + ", the latest release."
                    + (build.isEmpty() && BuildFile.in(project).isPresent()
                            ? " Gradle is asked for its version only once its build file is added."
                            : ""));
        }
        Coordinates asked = Coordinates.of(id + ":" + version);
        Coordinates artifact = GradleBuild.cached(asked, environment).isPresent()
                ? asked
                : maven(project).relocated(asked);
        if (!artifact.equals(asked)) {
            diagnostics.warn(Printable.line(asked + " has moved to " + artifact) + ", which was taken in its place");
        }
        return new Resolution(List.of(new Library(artifact, jar(artifact), true)), List.of(), Set.of());
    }

    /** Returns the build that decides an artifact's version. Reading a POM runs nothing, so it need not have been added. */
    private Optional<BuildFile> followed(OneArtifact one) {
        return one.version().isPresent()
                ? Optional.empty()
                : BuildFile.added(Project.at(project), environment).stream()
                        .findFirst()
                        .or(() -> BuildFile.in(project).filter(BuildFile::isMaven));
    }

    private MavenBuild maven(Path folder) {
        if (maven == null) {
            maven = new MavenBuild(folder, environment, diagnostics, progress);
        }
        return maven;
    }
}
