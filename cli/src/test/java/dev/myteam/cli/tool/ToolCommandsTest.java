package dev.myteam.cli.tool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.cli.testing.TestJar;
import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ToolCommandsTest {
    private static final String RUNTIMES = """
            runtimes:
              shell:
                kind: interpreter
                path: /bin/sh
                env_files: [.env]
                env_allow: [TOKEN, REGION]
                env: {MODE: fixed-secret}
            """;
    private static final String BREW = """
            description: Brews tea
            runtime: shell
            entry: brew.py
            args: [--hot, two words]
            requires_env: [TOKEN]
            """;

    @RegisterExtension
    final Sandbox box = new Sandbox();

    @BeforeEach
    void declareOneTool() throws IOException {
        box.skill("tea", "Tea");
        box.write(".myteam/runtimes.yml", RUNTIMES);
        box.write(".myteam/tea/tools/brew.yml", BREW);
        box.write(".myteam/tea/brew.py", "");
        box.write(".myteam/tea/pour.py", "");
        box.write(".env", "TOKEN=file-secret\nREGION=file-secret\nOTHER=file-secret\n");
        Folders.makeExecutable(box.write("../bin/myteam", ""));
        box.set("PATH", box.file("../bin") + ":" + System.getenv("PATH"));
    }

    @Test
    void getListsTheLauncherInPlaceOfTheScript() {
        assertThat(box.run("get", "skill", "tea").ok())
                .contains(
                        " .myteam/.bin/brew ------\nBrews tea\nNo launcher yet; run `myteam tool install-launchers`.\n");

        install();

        assertThat(box.run("get", "skill", "tea").ok()).endsWith("""
                *********** Tools ************
                ----- .myteam/.bin/brew ------
                Brews tea
                ---- .myteam/tea/pour.py -----

                """);
    }

    @Test
    void getWarnsOfABrokenManifestAndListsTheRest() throws IOException {
        box.write(".myteam/tea/tools/bad.yml", "runtme: shell\n");

        Outcome loaded = box.run("get", "skill", "tea");

        assertThat(loaded.ok()).contains(".myteam/.bin/brew");
        assertThat(loaded.stderr())
                .isEqualTo(
                        "warning: .myteam/tea/tools/bad.yml:1: unknown key 'runtme'; the nearest valid key is 'runtime'\n");
    }

    @Test
    void aHeldDownloadNamedToolsHoldsOnlyItself() throws IOException {
        box.write(".myteam/role.md", "Root.");
        box.write("../source/tools/SKILL.md", "Unreviewed.");
        box.write("../source/tools/cut.yml", BREW.replace("Brews tea", "Unreviewed"));
        box.run("download", "tools", "--repo", "../source").ok();

        Outcome loaded = box.run("get", "role");

        assertThat(loaded.ok()).startsWith("Root.");
        assertThat(loaded.toString()).doesNotContain("Unreviewed");
    }

    @Test
    void resolveNamesOriginsAndNothingShowsAValue() throws IOException {
        box.set("REGION", "caller-secret");
        install();

        assertThat(box.run("tool", "resolve", "brew"))
                .isEqualTo(Outcome.success("""
                argv: /bin/sh PROJECT/.myteam/tea/brew.py --hot 'two words'
                cwd:  PROJECT
                env:  MODE (fixed)
                env:  REGION (environment)
                env:  TOKEN (.env)
                """.replace("PROJECT", box.project().toString())));
        for (String command : List.of(
                "tool list", "tool doctor", "tool resolve brew", "tool install-launchers", "env list", "env doctor")) {
            Outcome json = box.run((command + " --json").split(" ", -1));
            assertThat(json.json().isEmpty()).isFalse();
            assertThat(json.ok() + json.stderr() + box.run(command.split(" ", -1)))
                    .doesNotContain("secret");
        }
        assertThat(box.read(".myteam/.bin/brew") + box.read(".myteam/.bin/brew.cmd"))
                .doesNotContain("secret", box.root().toString());
    }

    static Stream<Arguments> mistakes() {
        String runtimes = ".myteam/runtimes.yml";
        String brew = ".myteam/tea/tools/brew.yml";
        return Stream.of(
                arguments(
                        runtimes,
                        RUNTIMES.replace("env_files", "env_file"),
                        ":5: unknown key 'env_file'; the nearest valid key is 'env_files'"),
                arguments(
                        runtimes,
                        RUNTIMES.replace("kind", "knid"),
                        ":3: unknown key 'knid'; the nearest valid key is 'kind'"),
                arguments(runtimes, RUNTIMES.replace("interpreter", "node"), ":3: unknown kind 'node'"),
                arguments(
                        runtimes,
                        RUNTIMES.replace("path", "venv_path"),
                        ":4: 'venv_path' belongs to the kind python-venv"),
                arguments(runtimes, RUNTIMES.replace("[.env]", ".env"), ":5: 'env_files' must be a list"),
                arguments(runtimes, RUNTIMES.replace("[TOKEN, REGION]", ""), ":6: 'env_allow' has no value"),
                arguments(runtimes, RUNTIMES.replace("MODE: ", "MODE="), ":7: a variable's name"),
                arguments(runtimes, RUNTIMES.replace("fixed-secret", "\"secret\\0\""), ":7: 'MODE' cannot hold a NUL"),
                arguments(runtimes, "format: 2\nnew: 1\n", ":1: format 2 needs a newer myteam"),
                arguments(
                        brew,
                        BREW.replace("shell", "shel"),
                        ":2: there is no runtime 'shel'; declare it in .myteam/runtimes.yml, or use the nearest, 'shell'"),
                arguments(brew, BREW.replace("brew.py", "gone.py"), ":3: entry 'gone.py' is not a file"),
                arguments(brew, BREW.replace("entry", "module"), ":3: module 'brew.py' needs a Python runtime"),
                arguments(brew, BREW + "module: x\n", ":6: 'entry' and 'module' are both given"),
                arguments(brew, BREW + "#".repeat(8 << 20), ": larger than the limit of 8 MiB"),
                arguments(
                        brew,
                        "args: " + "[".repeat(51) + "]".repeat(51),
                        ":1: not valid YAML: nested deeper than the limit of 50"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("mistakes")
    void aMistakeNamesItsLineAndWritesNothing(String file, String text, String error) throws IOException {
        box.write(file, text);

        assertThat(box.run("tool", "install-launchers").failed(1))
                .contains("error: " + file + error)
                .doesNotContain("secret");
        assertThat(box.file(".myteam/.bin")).doesNotExist();
    }

    @Test
    void envDoctorTellsEverythingAtOnce() throws IOException {
        box.write(".env", "TOKEN=1\nsecret\nA='secret\n");
        box.write("big.env", "#".repeat((8 << 20) + 1));
        box.write(".myteam/runtimes.yml", """
                runtimes:
                  py: {kind: python-venv, venv_path: my venv, env_files: [.env, gone.env, big.env], working_dir: out}
                  js: {kind: interpreter, path: no-such-node}
                """);

        assertThat(box.run("env", "doctor")).isEqualTo(new Outcome(1, """
                .env:2: not KEY=value; fix the line, or start it with #
                .env:3: the quote is never closed; close it
                big.env: larger than the limit of 8 MiB; split it
                .myteam/runtimes.yml:2: runtime py: working_dir out is not a folder
                next: mkdir -p out
                .myteam/runtimes.yml:2: runtime py: there is no working venv at my venv
                next: python3 -m venv 'my venv'
                .myteam/runtimes.yml:2: runtime py: the env file gone.env is missing; create it, or take it out of env_files
                .myteam/runtimes.yml:3: runtime js: the program 'no-such-node' is not found or not executable; install it, or fix 'path'
                """, ""));
        assertThat(box.run("env", "doctor", "js", "--json").json().get("problems"))
                .hasSize(1);
        assertThat(box.run("env", "doctor", "jsx").failed(1)).contains("did you mean js?");
    }

    @Test
    void toolDoctorFollowsALauncherThroughItsLife() throws IOException {
        String remedy = "\nnext: myteam tool install-launchers\n";
        assertThat(doctor()).isEqualTo("the launcher .myteam/.bin/brew is missing" + remedy);
        install();
        assertThat(box.run("tool", "doctor")).isEqualTo(Outcome.success("No problems.\n"));

        box.write(".myteam/runtimes.yml", "# comment\n" + RUNTIMES + "  other: {kind: interpreter, path: sh}\n");
        assertThat(box.run("tool", "list")).isEqualTo(Outcome.success("brew  ready  shell  tea  Brews tea\n"));

        box.write(".myteam/runtimes.yml", RUNTIMES.replace("TOKEN, ", ""));
        assertThat(doctor())
                .isEqualTo(
                        ".myteam/tea/tools/brew.yml:5: TOKEN is not set; export it, or add it to env_allow of the runtime shell"
                                + " (.myteam/runtimes.yml:2)\nthe launcher .myteam/.bin/brew is out of date" + remedy);

        Files.delete(box.file(".myteam/tea/tools/brew.yml"));
        assertThat(doctor()).isEqualTo("the tool of the launcher .myteam/.bin/brew is gone" + remedy);
        assertThat(install()).isEqualTo("removed .myteam/.bin/brew\nremoved .myteam/.bin/brew.cmd\n");
    }

    @Test
    void launchersStayOutOfGitAndOtherFilesStayAsTheyAre() throws IOException {
        box.git("init", "-q");
        box.write(".myteam/.bin/mine", "#!/bin/sh\n");
        box.write(".myteam/tea/tools/mine.yml", BREW);
        box.write(".myteam/.bin/newer", "#!/bin/sh\n# myteam launcher, format 2.\n");
        box.write(".myteam/tea/tools/newer.yml", BREW);

        Outcome installed = box.run("tool", "install-launchers");

        assertThat(installed.failed(1))
                .contains(".bin/mine was not written by myteam", ".bin/newer is a launcher of format 2");
        assertThat(installed.stdout()).isEqualTo(".myteam/.bin/brew\n");
        assertThat(box.read(".myteam/.bin/mine")).isEqualTo("#!/bin/sh\n");
        assertThat(box.read(".myteam/.bin/newer")).contains("format 2");
        assertThat(box.git("status", "--porcelain", "-uall"))
                .contains("brew.yml")
                .doesNotContain(".bin");
    }

    @Test
    void twoToolsWithOneNameAreAnErrorNamingBoth() throws IOException {
        install();
        box.skill("jam", "Jam");
        box.write(".myteam/jam/tools/brew.yaml", BREW.replace("brew.py", "SKILL.md"));
        assertThat(box.run("get", "skill", "jam").ok()).contains("No launcher yet");

        assertThat(box.run("tool", "install-launchers").failed(1))
                .containsOnlyOnce(
                        ".myteam/jam/tools/brew.yaml and .myteam/tea/tools/brew.yml each declare the tool brew");
        assertThat(box.file(".myteam/.bin/brew")).doesNotExist();
    }

    @Test
    void aNodeReachedTwiceDeclaresItsToolsOnce() throws IOException {
        Files.createSymbolicLink(box.file(".myteam/chai"), Path.of("tea"));

        assertThat(install()).isEqualTo(".myteam/.bin/brew\n");
        assertThat(box.run("get", "skill", "tea").ok()).doesNotContain("No launcher");
    }

    @Test
    void aCommandPrefixNeedsHighTrustEachTimeItChanges() throws IOException {
        box.write(".myteam/runtimes.yml", "runtimes: {shell: {kind: command-prefix, command: [env, sh]}}");
        assertThat(box.run("tool", "install-launchers").next()).isEqualTo("myteam tool install-launchers --high-trust");
        assertThat(box.run("get", "skill", "tea").ok()).contains("`myteam tool install-launchers --high-trust`");
        assertThat(box.file(".myteam/.bin/brew")).doesNotExist();

        box.run("tool", "install-launchers", "--high-trust").ok();
        assertThat(install()).isEqualTo(".myteam/.bin/brew\n");

        box.write(".myteam/runtimes.yml", "runtimes: {shell: {kind: command-prefix, command: [env, bash]}}");
        assertThat(install()).startsWith("removed .myteam/.bin/brew\n");
    }

    @Test
    void aProviderBringsItsRuntimeAndTheProjectMayRebindIt() throws IOException {
        vendor("runtime: acme\nentry: ../lib/run.sh\n");
        assertThat(box.run("tool", "resolve", "query").ok())
                .startsWith("argv: /bin/sh ")
                .contains("/lib/run.sh\n");

        box.write(".myteam/runtimes.yml", "runtimes: {acme: {kind: interpreter, path: /bin/cat}}");
        assertThat(box.run("tool", "resolve", "query").ok()).startsWith("argv: /bin/cat ");
        assertThat(box.run("env", "list").ok()).contains("overridden by .myteam/runtimes.yml:1");
    }

    @ParameterizedTest
    @CsvSource({
        "entry: /bin/sh, leaves the install or provider",
        "entry: ../../x.sh, leaves the install or provider",
        "executable: sh, only in the project's own tools",
        "module: pip, only in the project's own tools"
    })
    void aProvidersToolStartsOnlyItsOwnFiles(String start, String error) throws IOException {
        vendor("runtime: acme\n" + start);

        assertThat(box.run("tool", "resolve", "query").failed(1)).contains(error);
    }

    private void vendor(String manifest) throws IOException {
        Path jar = TestJar.serving("Acme", "acme")
                .skill("skills/sql", "SQL")
                .file("skills/runtimes.yml", "runtimes: {acme: {kind: interpreter, path: /bin/sh}}")
                .file("skills/lib/run.sh", "")
                .file("skills/sql/tools/query.yml", manifest)
                .writeTo(box.root().resolve("acme.jar"));
        box.set("MYTEAM_CLASSPATH", jar.toString());
    }

    private String install() {
        return box.run("tool", "install-launchers").ok();
    }

    private String doctor() {
        Outcome report = box.run("tool", "doctor");
        report.failed(1);
        return report.stdout();
    }
}
