package dev.myteam.cli.network;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.base.fs.Folders;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.extension.RegisterExtension;

/** An empty project, and the steps that every kind of remote source goes through. */
abstract class NetworkFixture {
    @RegisterExtension
    final Sandbox box = new Sandbox();

    static String skill(String name, String body) {
        return "---\nname: " + name + "\ndescription: Makes " + name + ".\n---\n" + body + "\n";
    }

    /** Takes each member's name and then its text. */
    static byte[] zip(String... members) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < members.length; i += 2) {
                zip.putNextEntry(new ZipEntry(members[i]));
                zip.write(members[i + 1].getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    /** Returns the one install's row of {@code trust status}. */
    JsonNode status() throws IOException {
        JsonNode rows = box.run("trust", "status", "--json").json();
        assertThat(rows).hasSize(1);
        return rows.get(0);
    }

    String install() throws IOException {
        return status().get("path").asText().replace(".myteam/", "");
    }

    void approve() throws IOException {
        JsonNode row = status();
        String fingerprint = (row.hasNonNull("pending") ? row.get("pending") : row)
                .get("fingerprint")
                .asText();
        box.run("trust", "approve", row.get("path").asText(), "--fingerprint", fingerprint)
                .ok();
    }

    /** Returns what a skill of the one install says. */
    String get(String path) throws IOException {
        return box.run("get", "skill", install() + (path.isEmpty() ? "" : "/" + path))
                .ok();
    }

    /** Leaves the one install as in a clone, on another machine, of a project that committed only the record. */
    void keepOnlyTheRecord() throws IOException {
        Path folder = box.file(".myteam/" + install());
        for (String name : Folders.names(folder)) {
            if (!name.startsWith(".source.")) {
                Folders.delete(folder.resolve(name));
            }
        }
        for (String name : Folders.names(box.home())) {
            Folders.delete(box.home().resolve(name));
        }
    }

    /** Asserts that {@code add} fails and leaves the project empty, and returns its error. */
    String refusal(String... arguments) throws IOException {
        String error = box.run(Stream.concat(Stream.of("add", "--approve"), Stream.of(arguments))
                        .toArray(String[]::new))
                .failed(1);
        assertThat(box.project()).isEmptyDirectory();
        return error;
    }
}
