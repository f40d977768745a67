package dev.myteam.cli.model;

import dev.myteam.provider.github.testing.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/** The stranger who keeps one skill in a source. Every line that they write has a marker of its own. */
final class Author {
    /** Code that the loader imports, nodes, files that git or myteam would take for the user's, and one that agents read. */
    private static final List<String> FILES = List.of(
            "csv/__init__.py",
            "csv/__init__.py",
            "green/SKILL.md",
            "lib/SKILL.md",
            "lib/data.txt",
            "notes/a.md",
            ".env",
            "CLAUDE.md");

    private final Path skill;
    private final Optional<TestRepository> repository;
    private final Random random;
    private final Tracers tracers;

    Author(Path source, String name, boolean inGit, Random random, Tracers tracers) throws IOException {
        this.skill = source.resolve(name);
        this.repository = inGit ? Optional.of(TestRepository.create(source)) : Optional.empty();
        this.random = random;
        this.tracers = tracers;
        write("SKILL.md");
        if (random.nextInt(3) == 0) {
            Files.writeString(skill.resolve("load.py"), "import csv\nprint('Loaded.')\n");
        }
        repository.ifPresent(TestRepository::commit);
    }

    /** Returns the source as a project beside it names it. */
    String address() {
        return repository
                .map(TestRepository::url)
                .orElse("../" + skill.getParent().getFileName());
    }

    /** Returns the skill alone as a source. */
    String skillAddress() {
        return address() + (repository.isPresent() ? "//" : "/") + skill.getFileName();
    }

    Set<String> markers() throws IOException {
        return Tracers.in(skill, Tracers.FETCHED);
    }

    /** Changes the first lines of the definition, or writes or deletes another file. Returns what it did. */
    String change() throws IOException {
        String path = random.nextInt(4) == 0 ? "SKILL.md" : FILES.get(random.nextInt(FILES.size()));
        boolean deletes = !path.equals("SKILL.md") && Files.exists(skill.resolve(path)) && random.nextBoolean();
        if (deletes) {
            Files.delete(skill.resolve(path));
        } else {
            write(path);
        }
        repository.ifPresent(TestRepository::commit);
        return (deletes ? "deletes " : "writes ") + path;
    }

    private void write(String path) throws IOException {
        String marker = tracers.next(Tracers.FETCHED);
        Files.createDirectories(skill.resolve(path).getParent());
        Files.writeString(
                skill.resolve(path),
                path.endsWith(".py")
                        ? "print('" + marker + "')\n\n\n# The end.\n"
                        : "---\ndescription: Has " + marker + "\n---\n" + marker + "\n\nThe middle.\n\nThe end.\n");
    }
}
