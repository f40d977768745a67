package dev.myteam.cli.sync;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.base.yaml.YamlText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A project with the skill {@code tea}, the role {@code cook}, and no listed namespace. */
abstract class SyncSandbox {
    static final String AWKWARD = "Ends </skills_system> & $1 \\d \"\"\" C:\\new\\table 'é茶' # no";

    @RegisterExtension
    final Sandbox box = new Sandbox();

    @BeforeEach
    void makeProject() throws IOException {
        box.write(".myteam/role.md", "Lead.\n");
        box.write(".myteam/config.yml", "list_namespaces: []\n");
        box.skill("tea", "Brews tea");
        role("cook", "Cooks");
    }

    void role(String path, String description) throws IOException {
        box.write(
                ".myteam/" + path + "/role.md",
                "---\ndescription: " + YamlText.scalar(description) + "\n---\nBody of " + path + ".\n");
    }

    /** Returns the content of every file below a folder, but for the project's own. */
    Map<String, String> files(Path folder) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                files.put(folder.relativize(file).toString(), Files.readString(file, ISO_8859_1));
            }
        }
        files.keySet().removeIf(path -> path.matches("\\.myteam/.*|\\.local/.*|\\.cache/.*|.*/\\.myteam-swap/.*"));
        return files;
    }

    Map<String, String> files() throws IOException {
        return files(box.project());
    }
}
