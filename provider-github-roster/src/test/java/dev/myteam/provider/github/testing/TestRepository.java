package dev.myteam.provider.github.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A real git repository for a test, on the branch {@code main}, untouched by the machine's git configuration. */
public final class TestRepository {
    private final Path folder;

    TestRepository(Path folder) {
        this.folder = folder.toAbsolutePath();
    }

    /** Makes an empty repository in {@code folder}, creating that if need be. */
    public static TestRepository create(Path folder) {
        var repository = new TestRepository(folder);
        repository.edit("", Files::createDirectories);
        repository.git("init", "--quiet", "--template=", "--initial-branch=main");
        return repository;
    }

    /** Returns the working tree. */
    public Path folder() {
        return folder;
    }

    /** Returns a {@code file://} URL, which the git source handles. */
    public String url() {
        return "file://" + folder.toUri().getRawPath().replaceFirst("/$", "");
    }

    public TestRepository write(String path, String text) {
        return write(path, text.getBytes(UTF_8));
    }

    public TestRepository write(String path, byte[] content) {
        return edit(path, file -> Files.write(file, content));
    }

    /** Writes a file with mode 755. */
    public TestRepository executable(String path, String text) {
        return write(path, text).edit(path, file -> file.toFile().setExecutable(true));
    }

    public TestRepository link(String path, String target) {
        return edit(path, link -> Files.createSymbolicLink(link, Path.of(target)));
    }

    /** Adds a submodule that is not checked out. */
    public TestRepository submodule(String path) {
        git("update-index", "--add", "--cacheinfo", "160000," + "1".repeat(40) + "," + path);
        return edit(path, Files::createDirectories);
    }

    /** Has real git-lfs store the files that match a pattern. */
    public TestRepository trackLargeFiles(String pattern) {
        git("lfs", "install", "--local");
        git("lfs", "track", pattern);
        return this;
    }

    /** Deletes a file, or a folder with all that is in it. */
    public TestRepository delete(String path) {
        return edit(path, TestRepository::deleteTree);
    }

    /** Copies the content of {@code source}, with links and modes, to {@code path}, which is empty for the root. */
    public TestRepository copy(Path source, String path) {
        return edit(path, target -> {
            try (Stream<Path> files = Files.walk(source)) {
                for (Path file : files.toList()) {
                    Path relative = source.relativize(file);
                    if (!relative.startsWith(".git") && !Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
                        Path copy = target.resolve(relative);
                        Files.createDirectories(copy.getParent());
                        Files.copy(file, copy, LinkOption.NOFOLLOW_LINKS, StandardCopyOption.REPLACE_EXISTING);
                    }
                }
            }
        });
    }

    /** Commits everything in the working tree, ignored files included. */
    public TestRepository commit() {
        git("add", "--all", "--force");
        git("commit", "--quiet", "--allow-empty", "--message=Change the files");
        return this;
    }

    /** Returns the id of the newest commit on the present branch. */
    public String head() {
        return git("rev-parse", "HEAD");
    }

    /** Starts a branch here and switches to it. The default branch is whichever is checked out. */
    public TestRepository branch(String name) {
        git("switch", "--quiet", "--create", name);
        return this;
    }

    public TestRepository switchTo(String branch) {
        git("switch", "--quiet", branch);
        return this;
    }

    /** Puts an annotated tag on the newest commit. */
    public TestRepository tag(String name) {
        git("tag", "--annotate", "--message=" + name, name);
        return this;
    }

    /** Returns a file's bytes as they were committed. */
    public byte[] read(String ref, String path) {
        return blob(ref + ":" + path);
    }

    byte[] blob(String name) {
        return run(Map.of(), new byte[0], "cat-file", "blob", name);
    }

    /** Runs git here and returns its output, stripped. Throws {@link IllegalStateException} if it fails. */
    public String git(String... arguments) {
        return git(Map.of(), new byte[0], arguments);
    }

    String git(Map<String, String> environment, byte[] input, String... arguments) {
        return new String(run(environment, input, arguments), UTF_8).strip();
    }

    private byte[] run(Map<String, String> environment, byte[] input, String... arguments) {
        var command = new ArrayList<>(List.of("git", "-c", "gc.auto=0", "-c", "maintenance.auto=false"));
        command.addAll(List.of("-c", "user.name=Test", "-c", "user.email=test@example.invalid"));
        command.addAll(List.of("-c", "core.looseCompression=0", "-c", "core.quotePath=false"));
        command.addAll(List.of(arguments));
        var builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        builder.environment().putAll(Map.of("GIT_CONFIG_GLOBAL", "/dev/null", "GIT_CONFIG_NOSYSTEM", "1"));
        builder.environment().putAll(environment);
        try {
            File errors = File.createTempFile("git", ".stderr");
            try {
                Process process = builder.redirectError(errors).start();
                try (var stdin = process.getOutputStream()) {
                    stdin.write(input);
                }
                byte[] output = process.getInputStream().readAllBytes();
                if (process.onExit().join().exitValue() != 0) {
                    throw new IllegalStateException(
                            "git " + String.join(" ", arguments) + ": " + Files.readString(errors.toPath()));
                }
                return output;
            } finally {
                Files.delete(errors.toPath());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void deleteTree(Path root) throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    private interface Edit {
        void apply(Path path) throws IOException;
    }

    private TestRepository edit(String path, Edit edit) {
        try {
            Path target = folder.resolve(path);
            Files.createDirectories(target.getParent());
            edit.apply(target);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
