package dev.myteam.cli.benchmark;

import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;

/** A folder of real skills, in any layout, dealt out into ten sources of about the same size. */
final class Corpus {
    static final int SOURCES = 10;

    private final Path sources;
    private int dealt;

    /** Copies the skills of {@code folder} to below {@code scratch}. */
    Corpus(Path folder, Path scratch) throws IOException {
        this.sources = scratch.resolve("sources");
        deal(folder, folder);
        if (dealt < SOURCES) {
            throw new IOException(folder + " has fewer than " + SOURCES + " folders with a SKILL.md");
        }
    }

    /** Returns a project that has each source as an approved download. */
    Sandbox downloaded(Projects projects) throws IOException {
        Sandbox team = empty(projects);
        for (String name : names()) {
            team.launch("download", name, name, "--repo", sources.toString(), "--approve")
                    .ok();
        }
        return team;
    }

    /** Returns a project that has all the sources as one approved download, named {@code all}. */
    Sandbox downloadedWhole(Projects projects) throws IOException {
        Sandbox team = empty(projects);
        team.launch("download", ".", "all", "--repo", sources.toString(), "--approve")
                .ok();
        return team;
    }

    /** Returns a project that has added each source, and delivers to the usual agents. */
    Sandbox added(Projects projects) throws IOException {
        Sandbox team = empty(projects);
        for (String name : names()) {
            team.launch("add", sources.resolve(name).toString(), "--approve").ok();
        }
        return team;
    }

    /** Returns a project that has another's downloads ten times over. */
    Sandbox tenfold(Projects projects, Sandbox original) throws IOException {
        Sandbox team = empty(projects);
        for (int copy = 0; copy < 10; copy++) {
            for (String name : names()) {
                Folders.share(original.file(".myteam/" + name), team.file(".myteam/" + name + "-" + copy));
            }
        }
        return team;
    }

    private static Sandbox empty(Projects projects) throws IOException {
        Sandbox team = projects.sandbox().set("MYTEAM_JAVA_OPTS", "-Xmx256m");
        team.set("XDG_CACHE_HOME", team.root().resolve("cache").toString());
        team.launch("init").ok();
        return team;
    }

    private List<String> names() throws IOException {
        return Folders.names(sources);
    }

    private void deal(Path folder, Path top) throws IOException {
        if (Files.isRegularFile(folder.resolve("SKILL.md")) && !folder.equals(top)) {
            copy(folder, sources.resolve("part-" + dealt++ % SOURCES).resolve(top.relativize(folder)));
            return;
        }
        for (String name : Folders.names(folder)) {
            if (!name.startsWith(".") && Files.isDirectory(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                deal(folder.resolve(name), top);
            }
        }
    }

    /** Links are left out, since they may lead to another source now. */
    private static void copy(Path from, Path to) throws IOException {
        if (Files.isDirectory(from, LinkOption.NOFOLLOW_LINKS)) {
            Files.createDirectories(to);
            for (String name : Folders.names(from)) {
                copy(from.resolve(name), to.resolve(name));
            }
        } else if (!Files.isSymbolicLink(from)) {
            Files.copy(from, to);
        }
    }
}
