package dev.myteam.cli.tool;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.myteam.cli.testing.Distribution;
import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.base.fs.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real launchers under dash, with a real venv. */
class ToolLauncherIT {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String NASTY = "$(touch x) `touch x` 'a' \"b\" ; %PATH% \\\ntouch x\n";
    private static final String SHOW = """
            import json, os, sys
            print(json.dumps({"args": sys.argv[1:], "env": dict(os.environ), "prefix": sys.prefix,
                              "cwd": os.getcwd(), "stdin": sys.stdin.read()}))
            sys.exit(int(os.environ.get("EXIT", 0)))
            """;

    @RegisterExtension
    final Sandbox box = new Sandbox();

    @Test
    void aPythonToolGetsItsVenvItsKeysAndTheCallersArguments() throws IOException {
        python(box.project(), ", env_allow: [TOKEN, REGION, MODE], env: {MODE: fixed}", List.of());
        box.write(".env", "TOKEN=one\nREGION=file\nMODE=file\nHIDDEN=file\n");
        box.set("REGION", "caller").set("MODE", "caller").set("EXIT", "7");
        List<String> arguments = List.of("-c", "print(1)", "two words", "'\"", "$(x)", "", "*", "@file", "--help", "茶");

        Outcome ran = Sandbox.finish(launcher(".myteam/.bin/show", arguments), "input");

        assertThat(ran.failed(7)).isEmpty();
        assertThat(ran.json().get("args")).isEqualTo(JSON.valueToTree(arguments));
        assertThat(ran.json().get("stdin").asText()).isEqualTo("input");
        assertThat(ran.json().get("prefix").asText())
                .isEqualTo(box.file(".venv").toString());
        Map<String, String> added = variables(ran);
        // The shell sets PWD, and Python LC_CTYPE.
        added.keySet().removeAll(Set.of("PWD", "LC_CTYPE"));
        added.entrySet().removeAll(box.process("sh").environment().entrySet());
        assertThat(added)
                .containsOnlyKeys("TOKEN", "MODE", "VIRTUAL_ENV", "PATH")
                .containsEntry("TOKEN", "one")
                .containsEntry("MODE", "fixed");

        box.write(".env", "TOKEN=two\n");
        assertThat(variables(run("show"))).containsEntry("TOKEN", "two");
    }

    @Test
    void shellSyntaxInAPathAnArgumentOrAValueIsText() throws IOException {
        Path project = box.root().resolve("p " + NASTY);
        python(project, ", working_dir: .", List.of(NASTY));
        Files.writeString(project.resolve(".env"), "TOKEN=$(touch x)\nTICKS=`touch x`\nALL=" + quoted(NASTY));

        Outcome ran = Sandbox.finish(launcher(project + "/.myteam/.bin/show", List.of()), "");

        assertThat(variables(ran))
                .containsAllEntriesOf(Map.of("TOKEN", "$(touch x)", "TICKS", "`touch x`", "ALL", NASTY));
        assertThat(ran.json().get("args")).isEqualTo(JSON.valueToTree(List.of(NASTY)));
        assertThat(ran.json().get("cwd").asText()).isEqualTo(project.toString());
        try (Stream<Path> files = Files.walk(box.root())) {
            assertThat(files).noneMatch(file -> file.endsWith("x"));
        }
    }

    @Test
    void arbitraryValuesAndArgumentsComeBackUnchanged() throws IOException {
        Random random = new Random(20260);
        List<String> values =
                Stream.generate(() -> arbitrary(random)).limit(500).toList();
        python(box.project(), "", values.subList(0, 100));
        Map<String, String> expected = new HashMap<>();
        StringBuilder file = new StringBuilder();
        for (String value : values) {
            String key = "V" + expected.size();
            boolean single = random.nextBoolean() && !value.contains("'") && !value.contains("\r");
            file.append(key)
                    .append('=')
                    .append(single ? "'" + value + "'" : quoted(value))
                    .append('\n');
            expected.put(key, value);
        }
        box.write(".env", file.toString());

        Outcome ran = Sandbox.finish(launcher(".myteam/.bin/show", values.subList(100, 500)), "");

        assertThat(variables(ran)).containsAllEntriesOf(expected);
        assertThat(ran.json().get("args")).isEqualTo(JSON.valueToTree(values));
    }

    @ParameterizedTest
    @CsvSource({"TERM, 15", "HUP, 1"})
    void aSignalReachesTheToolAndItsExitCodeComesBack(String signal, int number) throws Exception {
        python(box.project(), "", List.of());
        box.write(".myteam/show.py", """
                import signal, sys, time
                for each in signal.SIGTERM, signal.SIGHUP:
                    signal.signal(each, lambda number, _: (time.sleep(0.2), sys.exit(40 + number)))
                print("ready", flush=True)
                time.sleep(120)
                """);
        // A test run under nohup would hand down an ignored SIGHUP.
        Process process = box.process(
                        "python3",
                        "-c",
                        "import os, signal; signal.signal(signal.SIGHUP, signal.SIG_DFL); os.execvp('dash', ['dash', '.myteam/.bin/show'])")
                .start();
        assertThat(process.inputReader(UTF_8).readLine()).isEqualTo("ready");

        box.shell("kill -s " + signal + " " + process.pid()).ok();

        assertThat(process.waitFor()).isEqualTo(40 + number);
    }

    @Test
    void aModuleAndAnExecutableComeFromTheVenv() throws IOException {
        python(box.project(), "", List.of());
        box.write(".myteam/tools/pretty.yml", "{runtime: py, module: json.tool, args: [--compact]}");
        box.write(
                ".myteam/tools/snake.yml",
                "{runtime: py, executable: python3, args: [-c, 'import sys; print(sys.prefix)']}");
        install();

        assertThat(box.shell("echo '[1, 2]' | .myteam/.bin/pretty && .myteam/.bin/snake"))
                .isEqualTo(Outcome.success("[1,2]\n" + box.file(".venv") + "\n"));
    }

    @Test
    void aChangedManifestOrRuntimeIsRefusedWithARemedyThatWorksFromAnywhere() throws IOException {
        shellTool(".myteam", "echo ran");
        install();
        box.write(".myteam/tools/hi.yml", "{runtime: sh, entry: hi.sh, args: [x]}");
        assertThat(run("hi")).isEqualTo(new Outcome(1, "", """
                error: .myteam/tools/hi.yml or its runtime sh (.myteam/runtimes.yml:1) has changed since this launcher was written
                next: myteam tool install-launchers
                """));
        install();

        box.write(".myteam/runtimes.yml", "runtimes: {sh: {kind: interpreter, path: sh, env: {A: b}}}");
        box.cd(box.home());
        Outcome refused = box.shell("../project/.myteam/.bin/hi");
        refused.failed(1);
        box.shell(refused.next()).ok();

        assertThat(box.shell("../project/.myteam/.bin/hi")).isEqualTo(Outcome.success("ran\n"));
    }

    @Test
    void aLauncherSurvivesAMoveALinkAndAnOddNodeName() throws IOException {
        box.skill("茶 +%'", "Tea");
        shellTool(".myteam/茶 +%'", "echo \"${LC_ALL-unset}\"");
        install();
        Files.move(box.project(), box.root().resolve("moved"));
        Files.createSymbolicLink(box.home().resolve("link"), Path.of("../moved/.myteam/.bin/hi"));
        box.cd(box.home());

        assertThat(box.shell("./link; cd ../moved/.myteam/.bin; LC_ALL=C ./hi"))
                .isEqualTo(Outcome.success("unset\nC\n"));
    }

    @Test
    void whatCannotArriveIntactStopsTheTool() throws IOException {
        shellTool(".myteam", "echo ran");
        install();
        assertThat(box.shell(".myteam/.bin/hi \"$(printf 'caf\\351')\"").failed(1))
                .contains("an argument is not UTF-8");

        box.write(".env", "A=1\nB='secret\n");
        assertThat(run("hi")).isEqualTo(new Outcome(1, "", "error: .env:2: the quote is never closed; close it\n"));
    }

    @Test
    void aHeldInstallGetsNoLauncherAndAnUpdateStopsTheOneItHad() throws IOException {
        download("echo one");
        assertThat(box.run("tool", "install-launchers").stderr()).contains("warning: .myteam/kit is held for review");
        assertThat(box.file(".myteam/.bin/hi")).doesNotExist();
        assertThat(box.run("tool", "list").ok()).isEqualTo("hi  held  -  kit\n");

        approve();
        install();
        assertThat(run("hi")).isEqualTo(Outcome.success("one\n"));

        box.write("../source/kit/hi.sh", "echo two");
        box.run("update", "kit").ok();
        Outcome held = run("hi");
        assertThat(held.failed(3)).contains("is held for review").endsWith("then: .myteam/.bin/hi\n");
        assertThat(held.stdout()).isEmpty();

        approve();
        assertThat(run("hi")).isEqualTo(Outcome.success("two\n"));

        box.write(".myteam/kit/notes/more.txt", "edited");
        assertThat(run("hi").failed(3)).contains("notes/more.txt was edited");
    }

    @ParameterizedTest
    @CsvSource({
        "../outside.sh, leaves the install",
        "link.txt, leaves the install",
        "added.txt, not among the approved files"
    })
    void anEntryCannotLeaveWhatWasApproved(String entry, String error) throws IOException {
        box.write("../source/kit/tools/out.yml", "{runtime: sh, entry: " + entry + "}");
        download("");
        approve();
        Files.createSymbolicLink(box.file(".myteam/kit/link.txt"), box.write(".myteam/outside.sh", ""));
        box.write(".myteam/kit/added.txt", "");

        assertThat(box.run("tool", "install-launchers").failed(1)).contains(error);
        assertThat(box.file(".myteam/.bin/out")).doesNotExist();
    }

    @Test
    void whatRelease10WroteStillRunsAndIsWrittenAlike() throws IOException {
        Folders.copy(Distribution.checkout().resolve("cli/src/test/resources/formats/1.0/tools"), box.file(".myteam"));
        Files.move(box.file(".myteam/launchers"), box.file(".myteam/.bin"));
        List<String> stored = List.of(box.read(".myteam/.bin/greet"), box.read(".myteam/.bin/greet.cmd"));

        assertThat(run("greet")).isEqualTo(Outcome.success("hello dear world!\n"));

        Folders.delete(box.file(".myteam/.bin"));
        install();
        assertThat(List.of(box.read(".myteam/.bin/greet"), box.read(".myteam/.bin/greet.cmd")))
                .isEqualTo(stored);
    }

    private void python(Path project, String more, List<String> fixed) throws IOException {
        Sandbox.finish(box.process("python3", "-m", "venv", "--without-pip", project + "/.venv"), "")
                .ok();
        box.write(
                project + "/.myteam/runtimes.yml",
                "runtimes: {py: {kind: python-venv, venv_path: .venv, env_files: [.env]" + more + "}}");
        String args = fixed.stream().map(ToolLauncherIT::yaml).collect(Collectors.joining(", "));
        box.write(project + "/.myteam/tools/show.yml", "{runtime: py, entry: show.py, args: [" + args + "]}");
        box.write(project + "/.myteam/show.py", SHOW);
        box.run("-C", project.toString(), "tool", "install-launchers").ok();
    }

    private void shellTool(String node, String script) throws IOException {
        box.write(node + "/runtimes.yml", "runtimes: {sh: {kind: interpreter, path: sh, env_files: [.env]}}");
        box.write(node + "/tools/hi.yml", "{description: Greets, runtime: sh, entry: hi.sh}");
        box.write(node + "/hi.sh", script);
    }

    private void download(String script) throws IOException {
        box.run("init").ok();
        box.write("../source/kit/SKILL.md", "A kit.");
        box.write("../source/kit/notes/more.txt", "more");
        shellTool("../source/kit", script);
        box.run("download", "kit", "--repo", "../source").ok();
    }

    private void approve() throws IOException {
        JsonNode status = box.run("trust", "status", "kit", "--json").json().get(0);
        box.run(
                        "trust",
                        "approve",
                        "kit",
                        "--fingerprint",
                        status.get("fingerprint").asText())
                .ok();
    }

    private void install() {
        box.run("tool", "install-launchers").ok();
    }

    private Outcome run(String tool) throws IOException {
        return Sandbox.finish(launcher(".myteam/.bin/" + tool, List.of()), "");
    }

    private ProcessBuilder launcher(String file, List<String> arguments) throws IOException {
        return box.process(
                Stream.concat(Stream.of("dash", file), arguments.stream()).toArray(String[]::new));
    }

    private static Map<String, String> variables(Outcome shown) throws IOException {
        assertThat(shown.stderr()).isEmpty();
        Map<String, String> variables = new HashMap<>();
        shown.json()
                .get("env")
                .properties()
                .forEach(each -> variables.put(each.getKey(), each.getValue().asText()));
        return variables;
    }

    private static String arbitrary(Random random) {
        int[] awkward = "\"'`$(){}\\#=%!*&|;<> \t\r\n-n茶😀\uFFFD\uFEFF\u2028"
                .codePoints()
                .toArray();
        StringBuilder text = new StringBuilder();
        for (int length = random.nextInt(20); length > 0; length--) {
            text.appendCodePoint(
                    random.nextBoolean() ? awkward[random.nextInt(awkward.length)] : 1 + random.nextInt(255));
        }
        return text.toString();
    }

    private static String quoted(String value) {
        return '"' + value.replace("\\", "\\\\").replace("\"", "\\\"").replace("\r", "\\r") + '"';
    }

    private static String yaml(String value) {
        return value.codePoints().mapToObj("\\U%08X"::formatted).collect(Collectors.joining("", "\"", "\""));
    }
}
