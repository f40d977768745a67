package dev.myteam.cli.benchmark;

import dev.myteam.cli.testing.Sandbox;
import dev.myteam.cli.testing.TestJar;
import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the benchmark runs on. Each project has a HOME of its own, and is set up by the commands that a user would run. */
final class Projects implements AutoCloseable {
    private static final int SHELF = 100;

    private final List<Sandbox> sandboxes = new ArrayList<>();

    private final Path build;

    /** {@code build} is the folder whose {@code bin/myteam} sets the projects up and runs in them. */
    Projects(Path build) {
        this.build = build;
    }

    ProcessBuilder emptyJvm(List<String> options) throws IOException {
        Sandbox sandbox = sandbox();
        Path bin = Path.of(System.getProperty("java.home"), "bin");
        sandbox.write("Empty.java", "public class Empty { public static void main(String[] arguments) {} }");
        Sandbox.finish(sandbox.process(bin.resolve("javac").toString(), "Empty.java"), "")
                .ok();
        List<String> command = new ArrayList<>(List.of(bin.resolve("java").toString(), "-cp", ".", "Empty"));
        command.addAll(1, options);
        return sandbox.process(command.toArray(new String[0]));
    }

    ProcessBuilder openskills() throws IOException {
        Sandbox sandbox = sandbox();
        writeTea(sandbox, ".claude/skills");
        return sandbox.process(System.getProperty("openskills"), "read", "tea");
    }

    /** Returns a team whose skill {@code tea} has a stock loader and 14 children, beside some unrelated nodes. */
    Sandbox team(int unrelated) throws IOException {
        Sandbox sandbox = sandbox();
        sandbox.launch("init").ok();
        sandbox.launch("new", "skill", "tea").ok();
        Folders.delete(sandbox.file(".myteam/tea/skill.md"));
        writeTea(sandbox, ".myteam");
        writeShelves(sandbox, ".myteam", unrelated);
        return sandbox;
    }

    Sandbox gitProject() throws IOException {
        Sandbox sandbox = team(0);
        for (int i = 0; i < 300; i++) {
            sandbox.write((i < 250 ? "src/part" + i / 25 : "build") + "/File" + i + ".java", "");
        }
        sandbox.write(".gitignore", "build/\n");
        sandbox.git("init", "-q");
        sandbox.git("add", ".");
        sandbox.git("commit", "-qm", "Start");
        return sandbox;
    }

    Sandbox install() throws IOException {
        Sandbox sandbox = team(0);
        writeShelves(sandbox, "../source/roster", 2_000);
        sandbox.launch("download", "roster", "--repo", "../source", "--approve").ok();
        return sandbox;
    }

    /** Returns a team with jars that each have a provider class of their own. */
    Sandbox jars(int count) throws IOException {
        Sandbox sandbox = team(0);
        for (int i = 0; i < count; i++) {
            TestJar.serving("Vendor" + i, "vendor" + i)
                    .skill("skills/sql", "Writes SQL")
                    .writeTo(sandbox.file(".myteam/.providers/vendor" + i + ".jar"));
        }
        return sandbox;
    }

    Sandbox tool() throws IOException {
        Sandbox sandbox = team(0);
        sandbox.write(".env", "TOKEN=hello\n");
        sandbox.write(".myteam/hello.sh", "echo hello\n");
        sandbox.write(
                ".myteam/runtimes.yml",
                "runtimes:\n  sh:\n    kind: interpreter\n    path: /bin/sh\n    env_files: [.env]\n");
        sandbox.write(".myteam/tools/hello.yml", "description: Greets\nruntime: sh\nentry: hello.sh\n");
        sandbox.launch("tool", "install-launchers").ok();
        return sandbox;
    }

    Sandbox pool(int skills) throws IOException {
        Sandbox sandbox = sandbox();
        for (int i = 0; i < skills; i++) {
            writeSkill(sandbox, "../source/skills/skill-" + i);
        }
        sandbox.launch("install", "../source", "--approve").ok();
        return sandbox;
    }

    private static void writeTea(Sandbox sandbox, String parent) throws IOException {
        writeSkill(sandbox, parent + "/tea");
        for (int i = 0; i < 14; i++) {
            writeSkill(sandbox, parent + "/tea/kind-" + i);
        }
    }

    static void writeShelves(Sandbox sandbox, String parent, int nodes) throws IOException {
        for (int i = 0; i < nodes; i++) {
            writeSkill(sandbox, parent + "/shelf-" + i / SHELF + (i % SHELF == 0 ? "" : "/skill-" + i));
        }
    }

    /** Writes a skill of about 3 KB. */
    static void writeSkill(Sandbox sandbox, String folder) throws IOException {
        String name = Folders.name(Path.of(folder));
        String body = IntStream.rangeClosed(1, 40)
                .mapToObj(step -> "- Step " + step + ": warm the pot, measure the leaves, pour the water and wait.\n")
                .collect(Collectors.joining());
        sandbox.write(
                folder + "/SKILL.md",
                "---\nname: " + name + "\ndescription: Brews " + name
                        + ". Use when someone asks for a cup of it, or for a pot.\n---\n" + body);
    }

    /** Returns a new, empty sandbox, which lasts until the benchmark ends. */
    Sandbox sandbox() {
        sandboxes.add(new Sandbox().launching(build));
        return sandboxes.get(sandboxes.size() - 1);
    }

    @Override
    public void close() throws IOException {
        for (Sandbox sandbox : sandboxes) {
            sandbox.close();
        }
    }
}
