package dev.myteam.cli.pool;

import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.base.json.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What the pool's tests share: a sandbox, skills outside its project, and the two registry files. */
abstract class PoolSandbox {
    @RegisterExtension
    final Sandbox box = new Sandbox();

    static String definition(String name, String description) {
        return "---\nname: " + name + "\ndescription: " + description + "\n---\nBody of " + name + ".\n";
    }

    /** Writes a skill at a path from the sandbox's root, and returns its folder. */
    Path outside(String path, String description) throws IOException {
        String name = Path.of(path).getFileName().toString();
        return box.write("../" + path + "/SKILL.md", definition(name, description))
                .getParent();
    }

    Path link(String path, String description) throws IOException {
        Path folder = outside(path, description);
        box.run("install", folder.toString(), "--link").ok();
        return folder;
    }

    Path pool() {
        return box.home().resolve(".local/share/myteam/pool");
    }

    Path ownFile() {
        return pool().resolveSibling("collections.json");
    }

    Path magicSkillsFile() {
        return box.home().resolve(".magicskills/collections.json");
    }

    /** Writes MagicSkills' registry from names and lists of entries, in turn. */
    void magicSkills(Object... namesAndPaths) throws IOException {
        Map<String, Object> collections = new LinkedHashMap<>();
        for (int i = 0; i < namesAndPaths.length; i += 2) {
            collections.put((String) namesAndPaths[i], Map.of("paths", namesAndPaths[i + 1]));
        }
        box.write(magicSkillsFile().toString(), Json.indented(Map.of("collections", collections)));
    }

    List<String> members(String collection) throws IOException {
        return box.run("collection", "show", collection, "--json").json().findValuesAsText("path");
    }

    List<String> installed() throws IOException {
        return members("Allskills");
    }
}
