package dev.myteam.internal.install.layout;

import dev.myteam.internal.Teams;
import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.install.Staged;
import dev.myteam.internal.registry.ProviderSources;
import dev.myteam.spi.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A source in a real folder, and what was last staged from it. */
final class Kit {
    final List<String> warnings = new ArrayList<>();
    private final Path temp;
    private Path install;

    Kit(Path temp) {
        this.temp = temp;
        this.install = temp;
    }

    Kit file(String path, String text) throws IOException {
        Files.writeString(place(path), text);
        return this;
    }

    Kit skill(String folder, String body, String... fields) throws IOException {
        String header = "name: " + TreePaths.name(folder) + "\ndescription: Does it.\n" + String.join("\n", fields);
        return file(TreePaths.join(folder, "SKILL.md"), "---\n" + header.strip() + "\n---\n" + body + "\n");
    }

    Kit agent(String path, String body) throws IOException {
        return file(path, "---\nname: agent\ndescription: Reviews.\ntools: Read, Grep\n---\n" + body + "\n");
    }

    /** Writes JSON that is given with single quotes. */
    Kit json(String path, String text) throws IOException {
        return file(path, text.replace('\'', '"'));
    }

    Kit link(String path, String target) throws IOException {
        Files.createSymbolicLink(place(path), Path.of(target));
        return this;
    }

    RepositorySource open() throws IOException {
        return open("./kit");
    }

    RepositorySource open(String typed) throws IOException {
        Environment environment =
                new Environment(Map.of("HOME", temp.resolve("home").toString()), temp);
        ProviderSources none = new ProviderSources(List.of(), List.of(), List.of());
        return RepositorySource.open(
                Teams.of(environment, Optional.empty(), none, new Diagnostics(warnings::add)),
                typed,
                Optional.empty(),
                Progress.NONE);
    }

    /** Returns each offer as its type and id. */
    List<String> offers() throws IOException {
        try (RepositorySource source = open()) {
            return source.offers().stream()
                    .map(offer -> offer.type() + " " + offer.id())
                    .toList();
        }
    }

    Staged stage(String... skills) throws IOException {
        install = Files.createTempDirectory(temp, "install");
        try (RepositorySource source = open()) {
            return source.stage(source.choose(List.of(skills), List.of()), Map.of(), install);
        }
    }

    /** Stages a choice, and returns the paths that were written. */
    List<String> files(String... skills) throws IOException {
        return List.copyOf(stage(skills).sums().all().keySet());
    }

    String read(String staged) throws IOException {
        return Files.readString(install.resolve(staged));
    }

    private Path place(String path) throws IOException {
        Path file = temp.resolve("kit").resolve(path);
        Files.createDirectories(file.getParent());
        return file;
    }
}
