package dev.myteam.cli.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.internal.Teams;
import dev.myteam.internal.agents.sync.Sync;
import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.registry.ProviderSources;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckTest extends SyncSandbox {
    private List<Sync.Stale> stale() {
        ProviderSources providers =
                new ProviderSources(List.of(), List.of(getClass().getClassLoader()), List.of());
        return Sync.stale(Teams.of(box.environment(), Optional.empty(), providers, Diagnostics.NONE)
                .catalog());
    }

    @Test
    void checkWritesNothingAndNamesTheCommandThatRenews() throws IOException {
        assertThat(box.run("sync", "--to", "claude", "--check"))
                .isEqualTo(new Outcome(
                        1,
                        "Missing .claude/skills/tea\nMissing .claude/agents/cook.md\nnext: myteam sync --to claude\n",
                        ""));
        assertThat(box.run("sync", "--check", "--json").stdout())
                .isEqualTo("[{\"target\":\"agents-md\",\"path\":\"AGENTS.md\",\"action\":\"create\"}]\n");
        assertThat(files()).isEmpty();
        assertThat(box.home()).isEmptyDirectory();
    }

    @Test
    void eachStaleSyncComesWithItsOwnCommand() throws IOException {
        box.run("sync", "tea", "-o", "docs/BOT.md").ok();
        box.run("sync", "--to", "claude", "--copy").ok();
        box.run("sync", "cook", "--to", "gemini").ok();
        assertThat(stale()).isEmpty();

        box.skill("tea", "Brews more tea");

        assertThat(stale())
                .containsExactly(
                        new Sync.Stale(
                                "the sync to agents-md is out of date: docs/BOT.md", "myteam sync tea -o docs/BOT.md"),
                        new Sync.Stale(
                                "the sync to claude is out of date: .claude/skills/tea",
                                "myteam sync --to claude --copy"));
        box.run("sync", "--check").failed(1);
        stale().forEach(sync -> box.run(
                        sync.command().substring("myteam ".length()).split(" ", -1))
                .ok());
        assertThat(stale()).isEmpty();
    }

    @Test
    void theLastSyncToASharedFolderStands() throws IOException {
        box.run("sync", "--to", "agents", "--to", "codex").ok();
        assertThat(box.run("sync", "--check").ok()).isEqualTo("agents: up to date\ncodex: up to date\n");

        box.run("sync", "cook", "--to", "codex").ok();
        assertThat(box.run("sync", "--check").ok()).isEqualTo("codex: up to date\n");

        box.run("sync", "tea", "--to", "agents").ok();
        box.run("sync", "--remove").ok();
        assertThat(files()).isEmpty();
        assertThat(box.run("sync", "--remove").ok()).isEqualTo("Nothing to do\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"format\": 2}",
                "{",
                "[]",
                "{\"format\":1,\"syncs\":[{\"to\":\"agents-md\",\"paths\":[],\"output\":\"../X.md\",\"copy\":false}]}"
            })
    void aRecordThatCannotBeUsedIsNamedAndKept(String text) throws IOException {
        box.write(".myteam/.sync.json", text);

        assertThat(box.run("sync").failed(1)).contains(".myteam/.sync.json");
        assertThat(stale())
                .singleElement()
                .extracting(Sync.Stale::problem)
                .asString()
                .contains(".myteam/.sync.json");
        assertThat(box.read(".myteam/.sync.json")).isEqualTo(text);
        assertThat(files()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--to clod",
                "--check --remove",
                "--copy",
                "--to claude -o X.md",
                "tea --mode cli_description",
                "--mode odd"
            })
    void refusesFlagsThatMakeNoSense(String flags) throws IOException {
        box.run(("sync " + flags).split(" ", -1)).failed(2);
        assertThat(files()).isEmpty();
    }

    @Test
    void knowsWhatTheFirstReleaseWrote() throws IOException {
        Path fixture =
                Path.of(URI.create(getClass().getResource("/formats/1.0/sync").toString()));
        Map<String, String> places = Map.of(
                "sync.json", ".myteam/.sync.json",
                "block.md", "AGENTS.md",
                "stub.md", ".agents/skills/tea/SKILL.md",
                "role.toml", ".codex/agents/cook.toml",
                "copy.sums", ".cline/skills/tea/.myteam-sync");
        for (Map.Entry<String, String> place : places.entrySet()) {
            box.write(place.getValue(), Files.readAllBytes(fixture.resolve(place.getKey())));
        }
        box.write(".cline/skills/tea/SKILL.md", box.read(".myteam/tea/SKILL.md"));

        box.run("sync", "--remove").ok();

        assertThat(files()).isEmpty();
    }
}
