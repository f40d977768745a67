package dev.myteam.cli.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.myteam.MyTeam;
import dev.myteam.Pool;
import dev.myteam.internal.base.json.Json;
import dev.myteam.model.Child;
import dev.myteam.provider.github.testing.GitHubStandIn;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PoolLibraryTest extends PoolSandbox {
    private Pool library;

    @BeforeEach
    void open() {
        library = MyTeam.builder()
                .workingFolder(box.project())
                .environment(box.environment().variables())
                .build()
                .pool();
    }

    @Test
    void doesWhatTheCommandsDo() throws IOException {
        box.skill("bread", "Bakes");
        outside("repo/tea", "Brews tea");
        outside("repo/soup", "Simmers");
        assertThat(library.install("../repo", List.of("tea"), true)).containsExactly(NodePath.of("installed/tea"));
        library.install("../repo", List.of("soup"), false);
        assertThat(library.link(outside("jam", "Makes jam"))).containsExactly(NodePath.of("installed/jam"));

        library.create("kitchen", List.of("installed/tea", "installed/jam"));
        library.add("kitchen", List.of("installed/soup", "bread"));
        library.remove("kitchen", List.of("bread"));
        library.uninstall("jam");
        library.setToolDescription("kitchen", "Kitchen skills");
        library.setCliDescription("kitchen", "List {name} first");
        library.setFile("kitchen", Path.of("KITCHEN.md"));

        assertThat(library.collections()).containsExactly(Pool.ALL, "kitchen");
        assertThat(library.collection("kitchen"))
                .isEqualTo(new Pool.Collection(
                        "kitchen",
                        List.of(
                                new Child(NodePath.of("installed/tea"), "tea", "Brews tea", false),
                                new Child(NodePath.of("installed/soup"), "", "", true)),
                        List.of(),
                        Optional.of("Kitchen skills"),
                        Optional.of("List {name} first"),
                        Optional.of(box.file("KITCHEN.md"))));
        assertThat(Json.parse(library.skillTool("kitchen", "listskill", "")))
                .isEqualTo(Json.parse(
                        box.run("skill-tool", "listskill", "--name", "kitchen").ok()));
        assertThat(library.skillToolSchema("kitchen")).contains("Kitchen skills");

        library.sync("kitchen", true);
        assertThat(box.read("KITCHEN.md")).contains("Brews tea").doesNotContain("Simmers");
        library.sync("kitchen", false);
        assertThat(box.read("KITCHEN.md")).contains("List kitchen first").doesNotContain("Brews tea");

        library.delete("kitchen");
        assertThatThrownBy(() -> library.skillTool("kitchen", "listskill", "")).hasMessage("Not a collection: kitchen");
    }

    @Test
    void runsCommandsOnlyWhenAllowed() {
        assertThat(library.skillTool(Pool.ALL, "execskill", "echo hot")).startsWith("{\"ok\":false");
        assertThat(library.allowingCommands(Duration.ofMinutes(1)).skillTool(Pool.ALL, "execskill", "echo hot"))
                .contains("\"stdout\":\"hot\\n\"");
    }

    @Test
    void publishesASkill() throws IOException {
        link("tea", "Brews tea");
        try (GitHubStandIn gitHub = GitHubStandIn.start()) {
            gitHub.create("acme/kit").write("README.md", "Skills").commit();
            gitHub.environment().forEach(box::set);
            box.set("GH_TOKEN", GitHubStandIn.TOKEN);
            open();

            assertThat(library.publish("installed/tea", "acme/kit"))
                    .isEqualTo(gitHub.pullRequests().get(0).url());
        }
    }

    @Test
    void threadsLoseNoMember() throws IOException {
        List<String> names = IntStream.range(0, 16).mapToObj(i -> "skill" + i).toList();
        for (String name : names) {
            box.skill(name, "One of many");
        }
        library.create("kitchen", List.of());
        names.parallelStream().forEach(name -> library.add("kitchen", List.of(name)));
        assertThat(members("kitchen")).containsExactlyInAnyOrderElementsOf(names);
    }
}
