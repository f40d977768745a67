package dev.myteam.cli.model;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/** A team's working tree, with the two programs that act on it and a log of all that was done. */
final class Checkout {
    private static final String GIT_CONFIG = """
            [user]
            name = Test
            email = test@example.com
            [init]
            defaultBranch = main
            templateDir =
            [maintenance]
            auto = false
            [core]
            fsync = none
            """;

    private static final Set<String> MERGING = Set.of("merge", "cherry-pick", "rebase", "revert", "pop");

    private final Sandbox box;
    private final Optional<String> launcher;
    private final Random random;
    private final List<String> log = new ArrayList<>();
    private final List<String> branches = new ArrayList<>(List.of("main"));
    private Path folder;
    private int clones;
    private int merges;

    /** Makes the repository. With no launcher, commands run in this JVM. */
    Checkout(Sandbox box, Optional<String> launcher, Random random) throws IOException {
        this.box = box;
        this.launcher = launcher;
        this.random = random;
        this.folder = box.project();
        box.set("GIT_CONFIG_GLOBAL", box.write("../gitconfig", GIT_CONFIG).toString())
                .set("GIT_CONFIG_NOSYSTEM", "1");
        box.write(".myteam/role.md", "Lead.\n");
        box.write(".gitignore", random.nextBoolean() ? "" : "lib/\n.env\n");
        git("init");
    }

    Path folder() {
        return folder;
    }

    /** Returns how often git has merged changes, by any command. */
    int merges() {
        return merges;
    }

    void note(String line) {
        log.add(line);
    }

    String log() {
        return String.join("\n", log);
    }

    Outcome myteam(String... arguments) throws IOException {
        if (launcher.isEmpty()) {
            return box.run(arguments);
        }
        List<String> command = new ArrayList<>(List.of(launcher.get()));
        command.addAll(List.of(arguments));
        return Sandbox.finish(box.process(command.toArray(String[]::new)), "");
    }

    void commit() throws IOException {
        git("add", "--all");
        git("commit", "-m", "Save");
    }

    /** Does one of the things that people do with git. Git may refuse, as it does for them. */
    void useGit() throws IOException {
        switch (random.nextInt(21)) {
            case 0, 1, 2 -> commit();
            case 3 -> git("commit", "--all", "-m", "Save what is tracked");
            case 4, 5 -> git("stash");
            case 6 -> git("stash", "--include-untracked");
            case 7 -> finish(git("stash", "pop"));
            case 8 -> git("reset", "--hard", random.nextBoolean() ? "HEAD" : "HEAD~1");
            case 9 -> git("clean", "-fd");
            case 10 -> branch();
            case 11, 12 -> git("switch", random.nextBoolean() ? "--force" : "--quiet", anyBranch());
            case 13, 14 -> merge(anyBranch());
            case 15 -> pick("cherry-pick", anyBranch());
            case 16 -> pick("revert", "--no-edit", "HEAD");
            case 17 -> pick("rebase", anyBranch());
            case 18 -> git("restore", "--source", random.nextBoolean() ? "HEAD" : anyBranch(), ".");
            case 19 -> git("checkout", anyBranch(), "--", ".");
            default -> cloneIt();
        }
    }

    /** Starts a branch, and returns the one that it left. */
    String branch() throws IOException {
        String left = current();
        branches.add("b" + log.size());
        git("switch", "--create", branches.get(branches.size() - 1));
        return left;
    }

    void merge(String branch) throws IOException {
        finish(git("merge", "--no-edit", branch));
    }

    /** Returns what git printed. */
    String git(String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of("git"));
        command.addAll(List.of(arguments));
        note(String.join(" ", command));
        merges += command.stream().anyMatch(MERGING::contains) ? 1 : 0;
        Process process = box.process(command.toArray(String[]::new))
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        process.onExit().join();
        return output;
    }

    /** Replays commits. After a conflict it commits what it has, and leaves the rest. */
    private void pick(String... command) throws IOException {
        String branch = current();
        String output = git(command);
        if (output.contains("CONFLICT")) {
            finish(output);
            git(command[0], "--quit");
            git("switch", "--force-create", branch);
        }
    }

    private String current() throws IOException {
        return Files.readString(folder.resolve(".git/HEAD")).strip().replace("ref: refs/heads/", "");
    }

    /** Settles each conflict by itself, as someone in a hurry does: one side, the other, or the markers left in. */
    private void finish(String output) throws IOException {
        if (output.contains("CONFLICT")) {
            for (String path :
                    git("diff", "--name-only", "--diff-filter=U").lines().toList()) {
                int choice = random.nextInt(7);
                if (choice > 0) {
                    git("checkout", choice % 2 == 0 ? "--ours" : "--theirs", "--", path);
                }
            }
            commit();
        }
    }

    /** A teammate carries on, on a machine that has no copies or backups. */
    private void cloneIt() throws IOException {
        Path clone = box.root().resolve("clone" + ++clones);
        git("clone", "-c", "core.autocrlf=" + random.nextBoolean(), ".", clone.toString());
        if (Files.isDirectory(clone.resolve(".myteam"))) {
            folder = clone;
            box.cd(clone)
                    .set("XDG_DATA_HOME", box.root().resolve("data" + clones).toString());
        }
    }

    private String anyBranch() {
        return branches.get(random.nextInt(branches.size()));
    }
}
