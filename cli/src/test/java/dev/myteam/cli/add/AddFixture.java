package dev.myteam.cli.add;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A git repository of skills beside an empty project, reached as a {@code file:} address. */
abstract class AddFixture {
    static final String TEA = ".myteam/kit/skills/tea/SKILL.md";
    static final String LINES = "one\ntwo\nthree\nfour\nfive\nsix\nseven\neight\nnine\n";

    @RegisterExtension
    final Sandbox box = new Sandbox();

    String kit;

    @BeforeEach
    void makeUpstream() throws IOException {
        kit = box.root().resolve("kit").toUri().toString().replaceFirst("/$", "");
        upstream("tea", LINES);
        upstream("jam", "Boil the fruit.\n");
        box.git("-C", "../kit", "init", "-q");
        publish();
        box.git("init", "-q");
    }

    static String skill(String name, String body) {
        return "---\nname: " + name + "\ndescription: Makes " + name + ".\n---\n" + body;
    }

    void upstream(String name, String body) throws IOException {
        box.write("../kit/skills/" + name + "/SKILL.md", skill(name, body));
    }

    void publish() throws IOException {
        box.git("-C", "../kit", "add", "-A");
        box.git("-C", "../kit", "commit", "-qm", "Change");
    }

    void commit() throws IOException {
        box.git("add", "-A");
        box.git("commit", "-qm", "Change");
    }

    void edit(String path, String from, String to) throws IOException {
        assertThat(box.read(path)).contains(from);
        box.write(path, box.read(path).replace(from, to));
    }

    JsonNode status() throws IOException {
        JsonNode rows = box.run("trust", "status", "--json").json();
        assertThat(rows).hasSize(1);
        return rows.get(0);
    }

    /** Approves whatever waits at the one install. */
    Outcome approve() throws IOException {
        JsonNode row = status();
        String fingerprint = (row.hasNonNull("pending") ? row.get("pending") : row)
                .get("fingerprint")
                .asText();
        return box.run("trust", "approve", row.get("path").asText(), "--fingerprint", fingerprint);
    }

    Outcome get(String skill) {
        return box.run("get", "skill", "kit/skills/" + skill);
    }

    /** Returns the files under the project that have a text as plain bytes. */
    List<Path> filesWith(String text) throws IOException {
        List<Path> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(box.project())) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (new String(Files.readAllBytes(file), UTF_8).contains(text)) {
                    found.add(file);
                }
            }
        }
        return found;
    }

    /** Returns the folder that a command's output names as its backup. */
    static Path backupIn(String output) {
        return Path.of(output.lines()
                .filter(line -> line.startsWith("A backup"))
                .findFirst()
                .orElseThrow()
                .replaceFirst(".* is in ", ""));
    }
}
