package dev.myteam.cli.author;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.provider.github.testing.GitHubStandIn;
import java.io.IOException;
import java.util.List;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class SkillCreatorIT {
    @RegisterExtension
    private final Sandbox sandbox = new Sandbox();

    @Test
    void itsCommandsTakeASkillFromNothingToAReproducibleArchive() throws IOException {
        String guide = sandbox.launch("get", "skill", "builtins/skill-creator").ok();
        List<String> commands = guide.lines()
                .map(line -> line.strip().replace("NAME", "tea"))
                .filter(line -> line.startsWith("myteam "))
                .toList();
        assertThat(guide).contains("`myteam init`");
        assertThat(commands).map(command -> command.split(" ", -1)[1]).containsExactly("new", "validate", "pack");

        sandbox.shell("myteam init && " + commands.get(0)).ok();
        assertThat(sandbox.shell(commands.get(1)).stdout()).contains("[body-todo]");
        String definition = ".myteam/tea/SKILL.md";
        sandbox.write(definition, sandbox.read(definition).replaceAll("\\[TODO:.*]", "Run [it](scripts/brew.sh)."));
        sandbox.write(".myteam/tea/scripts/brew.sh", "echo tea");
        sandbox.write(".myteam/tea/.env", "TOKEN=1");
        sandbox.set("TZ", "Pacific/Kiritimati")
                .shell(commands.get(1) + " && " + commands.get(2))
                .ok();
        sandbox.set("TZ", "America/Adak")
                .launch("pack", "tea", "-o", "again.skill")
                .ok();

        assertThat(sandbox.file("again.skill")).hasSameBinaryContentAs(sandbox.file("tea.skill"));
        try (var zip = new java.util.zip.ZipFile(sandbox.file("tea.skill").toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName))
                    .containsExactly("tea/.gitignore", "tea/SKILL.md", "tea/scripts/brew.sh");
        }
    }

    @Test
    void itsPublishCommandPreviewsAndThenOpensAPullRequest() throws IOException {
        String guide = sandbox.run("get", "skill", "builtins/skill-creator").ok();
        int start = guide.indexOf("myteam publish");
        String preview = guide.substring(start, guide.indexOf('`', start))
                .replace("NAME", "tea")
                .replace("OWNER/REPO", "acme/kit");
        byte[] picture = {0, -1, 13, 10};
        sandbox.skill("tea", "Brews");
        Folders.makeExecutable(sandbox.write(".myteam/tea/brew", picture));
        try (var github = GitHubStandIn.start()) {
            var kit = github.create("acme/kit").write("README.md", "Kit.").commit();
            github.allowPush("acme/kit");
            sandbox.set("MYTEAM_GITHUB_API_URL", github.url()).set("GH_TOKEN", GitHubStandIn.TOKEN);

            sandbox.shell(preview).ok();
            assertThat(github.requests()).isEmpty();
            String printed =
                    sandbox.shell(preview.replace("--dry-run", "--yes")).ok();

            var request = github.pullRequests().get(0);
            assertThat(printed).endsWith(request.url() + "\n");
            assertThat(kit.git("diff", "--summary", "main", request.branch()).lines())
                    .map(String::strip)
                    .containsExactly("create mode 100644 skills/tea/SKILL.md", "create mode 100755 skills/tea/brew");
            assertThat(kit.read(request.branch(), "skills/tea/brew")).isEqualTo(picture);
        }
    }
}
