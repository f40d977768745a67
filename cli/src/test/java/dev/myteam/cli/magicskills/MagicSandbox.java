package dev.myteam.cli.magicskills;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.myteam.cli.console.Console;
import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.provider.github.testing.GitHubStandIn;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.extension.RegisterExtension;

abstract class MagicSandbox {
    @RegisterExtension
    final Sandbox box = new Sandbox();

    Outcome magic(String... arguments) {
        return answering("", arguments);
    }

    Outcome answering(String input, String... arguments) {
        return box.run(MagicSkillsMain::run, input, Console.Terminals.NONE, arguments);
    }

    static String definition(String description) {
        return "---\nname: ignored\ndescription: " + description + "\n---\nBody.\n";
    }

    /** Writes a skill, and returns its folder. */
    Path skill(String path, String description) throws IOException {
        return box.write(path + "/SKILL.md", definition(description)).getParent();
    }

    Path registered(String path, String description) throws IOException {
        Path folder = skill(path, description);
        magic("createskill", folder.toString()).ok();
        return folder;
    }

    Path registry() {
        return box.home().resolve(".magicskills/collections.json");
    }

    JsonNode stored(String collection) throws IOException {
        return new ObjectMapper().readTree(registry().toFile()).at("/collections/" + collection);
    }

    List<Path> paths(String collection) throws IOException {
        List<Path> paths = new ArrayList<>();
        stored(collection).get("paths").forEach(path -> paths.add(Path.of(path.asText())));
        return paths;
    }

    /** Returns the folder that a command said it kept. */
    static Path backup(Outcome outcome) {
        outcome.ok();
        return Path.of(outcome.stderr().replaceFirst("(?s).*Backup: ([^\n]*).*", "$1"));
    }

    /** Starts a stand-in that serves the catalogue, for the caller to close. */
    GitHubStandIn catalogue() {
        GitHubStandIn github = GitHubStandIn.start();
        github.create("Narwhal-Lab/MagicSkills")
                .write("skills/pdf/SKILL.md", definition("Reads"))
                .write("skills/doc/SKILL.md", definition("Writes"))
                .commit();
        github.environment().forEach(box::set);
        box.set("GH_TOKEN", GitHubStandIn.TOKEN);
        return github;
    }
}
