package dev.myteam.cli.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.TestJar;
import dev.myteam.provider.github.testing.GitHubStandIn;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class SyncIT extends SyncSandbox {
    @Test
    void aMixedCollectionReachesEachAgentAndEveryWrittenCommandLoads() throws IOException {
        try (GitHubStandIn github = GitHubStandIn.start()) {
            github.create("acme/kit")
                    .write("skills/jam/SKILL.md", "---\nname: jam\ndescription: Spreads\n---\nBody of jam.\n")
                    .commit();
            github.environment().forEach(box::set);
            box.launch("install", "acme/kit", "--approve").ok();
        }
        new TestJar()
                .skill("META-INF/myteam/acme/sql", "Tunes queries")
                .writeTo(box.file(".myteam/.providers/acme.jar"));
        box.skill("it's $HOME", "Quotes");
        box.run("collection", "create", "mix", "installed/jam", "acme/sql", "it's $HOME")
                .ok();
        String[] sync = {"sync", "cook", "--collection", "mix", "--to", "agents-md", "--to", "claude", "--to", "codex"};

        box.launch(sync).ok();

        Map<String, String> written = files();
        List<String> commands = Pattern.compile("myteam get .*?(?=</command>|\\\\n|$)", Pattern.MULTILINE)
                .matcher(String.join("\n", written.values()))
                .results()
                .map(found -> found.group())
                .toList();
        assertThat(commands).hasSize(12);
        assertThat(new HashSet<>(commands))
                .hasSize(4)
                .allSatisfy(command -> assertThat(box.shell(command).ok()).contains("Body of "));
        box.shell("myteam validate --portable ./.claude/skills/* ./.agents/skills/*")
                .ok();
        box.launch(sync).ok();
        assertThat(files()).isEqualTo(written);
    }
}
