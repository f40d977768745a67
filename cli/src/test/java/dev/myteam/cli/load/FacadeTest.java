package dev.myteam.cli.load;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.myteam.MyTeam;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.model.Child;
import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.Mount;
import dev.myteam.spi.NamespaceProvider;
import dev.myteam.spi.NodePath;
import dev.myteam.spi.ProviderContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@link MyTeam} as an application uses it. */
class FacadeTest {
    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private final List<String> warnings = new ArrayList<>();
    private MyTeam team;

    @BeforeEach
    void open() throws IOException {
        sandbox.skill("tea", "Brews tea");
        sandbox.skill("tea/green", "Green tea");
        team = builder().diagnostics(warnings::add).build();
    }

    @Test
    void loadsWhatTheCommandPrintsAndSeesEdits() throws IOException {
        assertThat(team.text(Kind.SKILL, "tea"))
                .isEqualTo(sandbox.run("get", "skill", "tea").ok());
        assertThat(team.load(Kind.SKILL, "tea").skills())
                .containsExactly(new Child(NodePath.of("tea/green"), "green", "Green tea", false));

        sandbox.write(".myteam/tea/SKILL.md", "---\nEdited.");

        assertThat(team.load(Kind.SKILL, "tea").instructions()).endsWith("Edited.\n");
        assertThat(warnings).singleElement().asString().startsWith("warning: .myteam/tea/SKILL.md:1:");
    }

    @Test
    void takesThePathsThatItListed() throws IOException {
        sandbox.write(".myteam/tea/green/notes.md", "Cool water.");
        NodePath green = team.load(Kind.SKILL, "tea").skills().get(0).path();

        assertThat(team.text(Kind.SKILL, green)).isEqualTo(team.text(Kind.SKILL, "tea/green"));
        assertThat(team.load(Kind.SKILL, green).instructions()).isEqualTo("Body of tea/green.\n");
        assertThat(team.readFile(green, "notes.md")).asString(UTF_8).isEqualTo("Cool water.");
    }

    @Test
    void findIsEmptyWhereThereIsNoSuchNode() throws IOException {
        assertThat(team.find(Kind.SKILL, "tea")).contains(team.load(Kind.SKILL, "tea"));
        assertThat(team.find(Kind.SKILL, "tea/black")).isEmpty();
        assertThat(team.find(Kind.SKILL, "builtins/black")).isEmpty();
        assertThat(team.find(Kind.ROLE, "tea")).isEmpty();
        assertThat(builder().workingFolder(sandbox.home()).build().find(Kind.SKILL, "tea"))
                .isEmpty();
    }

    @Test
    void takesAProviderThatTheApplicationMade() throws IOException {
        Path folder = sandbox.write("../acme/sql/role.md", "Query.").getParent();
        NamespaceProvider acme = new NamespaceProvider() {
            @Override
            public String name() {
                return "acme";
            }

            @Override
            public Set<String> namespaces() {
                return Set.of("acme");
            }

            @Override
            public List<Mount> mounts(String namespace, ProviderContext context) {
                return List.of(new Mount(NodePath.of("acme/db/sql"), folder));
            }
        };
        MyTeam withAcme = builder().provider(acme).build();

        assertThat(withAcme.load(Kind.ROLE, "acme/db/sql").instructions()).isEqualTo("Query.\n");
        assertThat(withAcme.list(Kind.ROLE)).extracting(Child::path).contains(NodePath.of("acme/db/sql"));
    }

    @Test
    void servesManyThreadsAtOnce() {
        Set<String> texts = IntStream.range(0, 200)
                .parallel()
                .mapToObj(i -> team.text(Kind.SKILL, i % 2 == 0 ? "tea" : "builtins"))
                .collect(Collectors.toSet());

        assertThat(texts).containsExactlyInAnyOrder(team.text(Kind.SKILL, "tea"), team.text(Kind.SKILL, "builtins"));
    }

    @Test
    void readsANodesOwnFile() throws IOException {
        sandbox.write(".myteam/tea/references/pots.md", "Pots.");
        Files.createSymbolicLink(sandbox.file(".myteam/tea/alias.md"), Path.of("references/pots.md"));

        assertThat(team.readFile("tea", "references/pots.md")).asString(UTF_8).isEqualTo("Pots.");
        assertThat(team.readFile("tea", "alias.md")).asString(UTF_8).isEqualTo("Pots.");
    }

    @ParameterizedTest
    @ValueSource(strings = {".env", "to-env", "out", "../../secret", "green/SKILL.md", "green", "", "/etc/passwd"})
    void readsNoOtherFile(String file) throws IOException {
        Files.createSymbolicLink(sandbox.file(".myteam/tea/to-env"), sandbox.write(".myteam/tea/.env", "A=1"));
        Files.createSymbolicLink(sandbox.file(".myteam/tea/out"), sandbox.write("secret", "A=1"));

        assertThatThrownBy(() -> team.readFile("tea", file))
                .isInstanceOf(MyTeamException.class)
                .hasMessageContaining("is not one of the files of tea");
    }

    private MyTeam.Builder builder() {
        return MyTeam.builder()
                .workingFolder(sandbox.project())
                .environment(sandbox.environment().variables());
    }
}
