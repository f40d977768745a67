package dev.myteam.cli.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.trust.AddedRecord;
import dev.myteam.internal.trust.InstallScan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One random history of a team and one skill. The model knows only which markers a reviewer has seen and approved, and
 * holds every command to the two promises.
 */
abstract class Story {
    private static final String INSTALL = "tea";
    private static final int STEPS = 12;
    private static final Pattern BACKUP = Pattern.compile("(?im)backup.* (/\\S+)$");

    protected final Checkout checkout;
    protected final Author author;
    protected final Random random;
    protected final Set<String> approved = new HashSet<>();
    private final Tracers tracers = new Tracers();
    private Map<Path, String> lastLoaded = Map.of();

    Story(Sandbox box, Checkout checkout, Random random) throws IOException {
        this.checkout = checkout;
        this.random = random;
        this.author = new Author(box.root().resolve("kit"), "tea", random.nextInt(5) == 0, random, tracers);
    }

    /** Fetches the skill for the first time, or again. */
    abstract void fetch(boolean vouching) throws IOException;

    /** Checks what this kind of install promises of the files in the project. */
    abstract void checkFiles() throws IOException;

    void tell() throws IOException {
        if (random.nextBoolean()) {
            checkout.commit();
            checkout.branch();
        }
        fetch(random.nextInt(4) > 0);
        checkout.commit();
        for (int step = 0; step < STEPS; step++) {
            step();
            check();
        }
    }

    protected Path root() {
        return checkout.folder().resolve(".myteam").resolve(INSTALL);
    }

    protected void update(String... options) throws IOException {
        if (random.nextInt(5) > 0) {
            checkout.note("upstream " + author.change());
        }
        run(("update " + String.join(" ", options)).strip().split(" ", -1));
    }

    protected void add(boolean vouching) throws IOException {
        List<String> command =
                new ArrayList<>(List.of("add", author.skillAddress(), "--as", INSTALL, "--agent", "claude"));
        if (vouching) {
            command.add("--approve");
            // The summary may quote what was just vouched for.
            approved.addAll(author.markers());
        }
        run(command.toArray(String[]::new));
    }

    protected void fetchAnew() throws IOException {
        run(random.nextBoolean() ? new String[] {"remove", INSTALL} : new String[] {"remove", INSTALL, "--force"});
        checkout.note("upstream " + author.change());
        fetch(random.nextInt(4) == 0);
    }

    /** Reads all that a reviewer is given, and approves it. */
    private void approve() throws IOException {
        Outcome shown = checkout.myteam("trust", "show", INSTALL, "--json");
        if (shown.exitCode() != 0) {
            return;
        }
        Set<String> read = new TreeSet<>();
        if (AddedRecord.isAt(root()) || !Files.exists(root())) {
            Outcome page = checkout.myteam("trust", "show", INSTALL, "--text");
            read.addAll(Tracers.in(page.ok(), Tracers.FETCHED));
        } else {
            for (JsonNode file : shown.json().get("files")) {
                read.addAll(
                        Tracers.in(InstallScan.locate(root(), file.get("path").asText()), Tracers.FETCHED));
            }
        }
        Set<String> before = Set.copyOf(approved);
        approved.addAll(read);
        if (run(
                                        "trust",
                                        "approve",
                                        INSTALL,
                                        "--fingerprint",
                                        shown.json().get("fingerprint").asText())
                                .exitCode()
                        != 0
                && !Tracers.in(root(), Tracers.FETCHED).containsAll(read)) {
            approved.retainAll(before);
        }
    }

    private void reject() throws IOException {
        run("trust", "reject", INSTALL, "--basis", "No");
    }

    /** Runs a command that may not lose an edit, or print what is not approved. Git's part is left to git. */
    protected Outcome run(String... arguments) throws IOException {
        Set<String> edits = Tracers.in(root(), Tracers.EDIT);
        Outcome outcome = checkout.myteam(arguments);
        checkout.note("myteam " + String.join(" ", arguments) + " -> " + outcome.exitCode());
        checkOutput(outcome);
        edits.removeAll(Tracers.in(root(), Tracers.EDIT));
        for (Matcher backup = BACKUP.matcher(outcome.stdout()); backup.find(); ) {
            edits.removeAll(Tracers.in(Path.of(backup.group(1)), Tracers.EDIT));
        }
        assertThat(edits).as("edits that are lost after %s", outcome).isEmpty();
        return outcome;
    }

    protected void assertApproved(Set<String> markers, String what) {
        markers.removeAll(approved);
        assertThat(markers).as("never approved, but %s", what).isEmpty();
    }

    void step() throws IOException {
        switch (random.nextInt(24)) {
            case 0, 1, 2 -> update();
            case 3, 4, 5 -> update("--merge");
            case 6 -> update("--force");
            case 7, 8, 9 -> edit();
            case 10, 11 -> approve();
            case 12 -> reject();
            case 13 -> run(random.nextBoolean() ? new String[] {"restore"} : new String[] {"restore", INSTALL});
            case 14 -> fetchAnew();
            case 15 -> divergeAndMerge();
            default -> checkout.useGit();
        }
    }

    /** Two branches that both change the install are too rare to wait for. */
    private void divergeAndMerge() throws IOException {
        checkout.commit();
        String first = checkout.branch();
        update("--merge");
        if (random.nextBoolean()) {
            approve();
        }
        checkout.commit();
        checkout.git("switch", first);
        edit();
        approve();
        checkout.commit();
        checkout.merge("-");
        check();
        update();
    }

    private void edit() throws IOException {
        List<Path> files = Tracers.files(root()).stream()
                .filter(file -> !root().relativize(file).toString().startsWith(".source."))
                .toList();
        if (files.isEmpty()) {
            return;
        }
        Path file = files.get(random.nextInt(files.size()));
        int kind = random.nextInt(8);
        if (kind == 0) {
            Files.delete(file);
        } else {
            file = kind == 1 ? file.resolveSibling("mine.txt") : file;
            String before = Files.exists(file) ? Files.readString(file) : "";
            Files.writeString(file, before + "# " + tracers.next(Tracers.EDIT) + "\n");
        }
        checkout.note((kind == 0 ? "delete " : "edit ") + root().relativize(file));
    }

    /** Loads every node that is there, which runs its loader, unless no file has changed. */
    private void check() throws IOException {
        Path team = checkout.folder().resolve(".myteam");
        Map<Path, String> files = new HashMap<>();
        for (Path file : Tracers.files(root())) {
            files.put(file, Files.readString(file));
        }
        boolean changed = !files.equals(lastLoaded);
        lastLoaded = files;
        for (Path file : files.keySet()) {
            if (changed && file.endsWith("SKILL.md")) {
                checkOutput(checkout.myteam(
                        "get", "skill", team.relativize(file.getParent()).toString()));
            }
        }
        checkFiles();
    }

    private void checkOutput(Outcome outcome) {
        assertThat(outcome.stderr()).doesNotContain("\tat ", "a fault in myteam");
        assertApproved(Tracers.in(outcome.stdout() + outcome.stderr(), Tracers.FETCHED), "printed or run: " + outcome);
    }
}
