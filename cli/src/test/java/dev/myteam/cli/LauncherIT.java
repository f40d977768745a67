package dev.myteam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Distribution;
import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.cli.testing.TestJar;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.text.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The POSIX launcher, in the places and under the conditions that it meets. {@code myteam.dist} may name an unpacked package. */
class LauncherIT {
    private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
    private static final Outcome TEA = Outcome.success("Body of tea.\n\n");

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    @BeforeEach
    void writeSkill() throws IOException {
        sandbox.skill("tea", "Brews tea");
    }

    @Test
    void printsTheVersionThatWasBuilt() throws IOException {
        assertThat(sandbox.launch("--version"))
                .isEqualTo(Outcome.success("myteam "
                        + Folders.names(Distribution.folder().resolve("lib")).stream()
                                .filter(jar -> jar.startsWith("myteam-runtime-"))
                                .findFirst()
                                .orElseThrow()
                                .replaceAll("myteam-runtime-|\\.jar", "")
                        + "\n"));
    }

    @Test
    void worksThroughLinksFromAPathWithSpacesAndSurvivesABadArchive() throws IOException {
        copy("my dist $x");
        Files.createSymbolicLink(sandbox.root().resolve("first"), Path.of("my dist $x/bin/myteam"));
        Files.createSymbolicLink(sandbox.file("second"), Path.of("../first"));

        assertThat(sandbox.shell("./second get skill tea")).isEqualTo(TEA);

        Path archive = archives().get(0);
        Files.delete(archive);
        Files.writeString(archive, "not an archive".repeat(1000));
        assertThat(sandbox.shell("./second get skill tea")).isEqualTo(TEA);
    }

    @Test
    void makesANewArchiveWhenTheJdkChangesUnderIt() throws IOException {
        sandbox.set("MYTEAM_BUNDLED_JAVA", "0");
        Path copy = copy("dist");
        Path link = Files.createSymbolicLink(sandbox.root().resolve("jdk"), Path.of(System.getProperty("java.home")));
        sandbox.set("JAVA_HOME", link.toString());
        assertThat(sourceOfMain(copy)).contains("shared objects file");

        Files.delete(link);
        Files.createSymbolicLink(link, anotherJdk());

        assertThat(run(copy, "get", "skill", "tea")).isEqualTo(TEA);
        assertThat(sourceOfMain(copy)).contains("shared objects file");
    }

    @Test
    void everyCommandThatTrainsTheArchiveStillDoesItsWork() throws IOException {
        String jar = Shell.quote(Distribution.folder() + "/lib/myteam-cli.jar");

        assertThat(sandbox.shell("\"$JAVA_HOME/bin/java\" -cp " + jar + " " + WarmUp.class.getName() + " scratch"))
                .isEqualTo(new Outcome(
                        0, "", "error: Not a skill: teas\nDid you mean: tea\nnext: myteam get skill tea\n"));
    }

    @Test
    void needsNoHomeThatItCanWrite() throws IOException {
        Path copy = copy("dist");
        for (String home : Arrays.asList(null, sandbox.write("a-file", "").toString())) {
            sandbox.set("HOME", home);

            assertThat(run(copy, "get", "skill", "tea")).isEqualTo(TEA);
            assertThat(run(copy, "get", "skill", "builtins").ok()).contains("builtins/migration");
        }
    }

    @Test
    void opensAnyFolderNameInTheCLocaleAndGivesChildrenThatLocaleBack() throws IOException {
        sandbox.write("names.sh", """
                for name in 'cafe\u0301' 茶 'two words'; do mkdir ".myteam/tea/$name"; echo "$name" >".myteam/tea/$name/SKILL.md"; done
                myteam get skill tea/café; myteam get skill tea/茶; myteam get skill tea
                rm -r .myteam/tea
                """);
        sandbox.write(".myteam/locale/skill.md", "");
        sandbox.write(".myteam/locale/load.py", "import os; print(os.environ.get('LC_ALL'))");
        sandbox.set("LANG", "C");

        assertThat(sandbox.shell("sh names.sh").ok())
                .startsWith("cafe\u0301\n\n茶\n\n")
                .contains(" tea/cafe\u0301 ", " tea/茶 ", " tea/two words ");
        assertThat(sandbox.launch("get", "skill", "locale")).isEqualTo(Outcome.success("None\n"));
        assertThat(sandbox.set("LC_ALL", "C").launch("get", "skill", "locale")).isEqualTo(Outcome.success("C\n"));
    }

    @Test
    void keepsTheJvmsMessagesOffStandardOutput() throws IOException {
        sandbox.set("JAVA_TOOL_OPTIONS", "-Xlog:gc -XX:+UseLargePages");
        assertThat(sandbox.launch("get", "skill", "tea").ok()).isEqualTo(TEA.stdout());

        sandbox.set("JAVA_TOOL_OPTIONS", "-Xmx1k");
        assertThat(sandbox.launch("get", "skill", "tea").stdout()).isEmpty();
    }

    @Test
    void endsQuietlyWhenItsReaderHasGone() throws IOException {
        sandbox.write(".myteam/long/SKILL.md", "line\n".repeat(200_000));

        assertThat(sandbox.shell("myteam get skill long | head -1")).isEqualTo(Outcome.success("line\n"));
    }

    @Test
    void saysWhenJavaIsMissingOrOld() throws IOException {
        sandbox.set("MYTEAM_BUNDLED_JAVA", "0");
        Path bin = sandbox.write("old/java", "#!/bin/sh\necho 'openjdk version \"11.0.2\"' >&2\n")
                .getParent();
        sandbox.set("JAVA_HOME", null).set("PATH", bin.toString());
        assertThat(sandbox.launch("--version").failed(1)).contains("needs Java 17 or later", "found no java");

        Folders.makeExecutable(bin.resolve("java"));
        assertThat(sandbox.launch("--version").failed(1)).contains("needs Java 17 or later", "is 11.0.2");
    }

    @Test
    void passesOverAnOldJavaHomeAndABrokenJavaOnThePath() throws IOException {
        sandbox.set("MYTEAM_BUNDLED_JAVA", "0");
        Path old = script("old/bin/java", "echo started >" + sandbox.file("started"));
        sandbox.write("old/release", "IMPLEMENTOR=\"Acme\"\nJAVA_VERSION=\"11.0.2\"\n");
        Path broken = script("broken/java", "echo 'No version is set' >&2; exit 126");
        sandbox.set("JAVA_HOME", old.getParent().getParent().toString());

        assertThat(sandbox.set("PATH", broken.getParent() + ":" + JAVA.getParent())
                        .launch("get", "skill", "tea"))
                .isEqualTo(TEA);
        assertThat(sandbox.file("started")).doesNotExist();
        assertThat(sandbox.set("PATH", broken.getParent().toString())
                        .launch("--version")
                        .failed(1))
                .contains(old + " is 11.0.2", "MYTEAM_JAVA_HOME");
        assertThat(sandbox.set("JAVA_HOME", null).launch("--version").failed(1))
                .contains(broken + " does not start (No version is set)");
    }

    @Test
    void aShimThatSelectsAnOldJavaInOneProjectStopsNothing() throws IOException {
        sandbox.set("MYTEAM_BUNDLED_JAVA", "0");
        Path shim = script("../shims/java", """
                [ -f .java-version ] || exec %s "$@"
                case $* in *-version) echo 'openjdk version "1.8.0_402"' >&2 ;; *) echo 'Unrecognized option' >&2; exit 1 ;; esac
                """.formatted(Shell.quote(JAVA.toString())));
        for (String tool : List.of("mkdir", "rm")) {
            Files.createSymbolicLink(
                    shim.resolveSibling(tool),
                    sandbox.environment().findProgram(tool).orElseThrow());
        }
        sandbox.set("JAVA_HOME", null).set("PATH", shim.getParent().toString());
        sandbox.write(".java-version", "8\n");

        assertThat(sandbox.launch("get", "skill", "tea").failed(1)).contains(shim + " is 1.8.0_402");
        assertThat(sandbox.cd("elsewhere").launch("get", "skill", "tea").exitCode())
                .isZero();
        assertThat(sandbox.cd(".").launch("get", "skill", "tea")).isEqualTo(TEA);
        assertThat(run(copy("upgraded"), "get", "skill", "tea")).isEqualTo(TEA);
    }

    @Test
    void prefersTheRuntimeBesideItAndThenMyteamJavaHome() throws IOException {
        Path copy = copy("dist");
        Files.deleteIfExists(copy.resolve("runtime"));
        sandbox.set("HOME", null).set("JAVA_HOME", labelledJava("java-home"));
        assertThat(run(copy).ok()).isEqualTo("java-home\n");

        sandbox.set("MYTEAM_JAVA_HOME", labelledJava("chosen"));
        assertThat(run(copy).ok()).isEqualTo("chosen\n");

        labelledJava("../dist/runtime");
        assertThat(run(copy).ok()).isEqualTo("../dist/runtime\n");

        sandbox.set("MYTEAM_BUNDLED_JAVA", "0");
        assertThat(run(copy).ok()).isEqualTo("chosen\n");

        sandbox.set("MYTEAM_JAVA_HOME", "/no/such/jdk");
        assertThat(run(copy).failed(1)).contains("there is no /no/such/jdk/bin/java", "unset MYTEAM_JAVA_HOME");
    }

    /** Returns the home of a stand-in for Java 21 that prints its folder. */
    private String labelledJava(String folder) throws IOException {
        script(
                folder + "/bin/java",
                "case $* in *-version) echo 'openjdk version \"21\"' >&2 ;; *) echo " + folder + " ;; esac");
        return sandbox.file(folder).toString();
    }

    private Path script(String path, String body) throws IOException {
        Path script = sandbox.write(path, "#!/bin/sh\n" + body + "\n");
        Folders.makeExecutable(script);
        return script;
    }

    @Test
    void findsAProviderAddedToTheDistributionBesideABrokenOne() throws IOException {
        Path distribution = copy("extended");
        TestJar.serving("Acme", "acme")
                .skill("skills/sql", "Writes SQL")
                .writeTo(distribution.resolve("lib/provider-acme.jar"));
        Files.writeString(distribution.resolve("lib/provider-broken.jar"), "not a jar");

        Outcome load = run(distribution, "get", "skill", "acme/sql");

        assertThat(load.ok()).contains("Body of");
        assertThat(load.stderr()).contains("provider-broken.jar is skipped");
    }

    private Path copy(String name) throws IOException {
        Path copy = sandbox.root().resolve(name);
        Folders.copy(Distribution.folder().resolve("bin"), copy.resolve("bin"));
        Folders.copy(Distribution.folder().resolve("lib"), copy.resolve("lib"));
        if (Files.exists(Distribution.folder().resolve("runtime"))) {
            Files.createSymbolicLink(
                    copy.resolve("runtime"), Distribution.folder().resolve("runtime"));
        }
        return copy;
    }

    private Outcome run(Path distribution, String... arguments) throws IOException {
        return sandbox.shell(Shell.quote(distribution + "/bin/myteam") + " " + Shell.command(List.of(arguments)));
    }

    private String sourceOfMain(Path distribution) throws IOException {
        String log = run(distribution, "--version").ok();
        sandbox.set("MYTEAM_JAVA_OPTS", "-Xlog:class+load:stderr");
        log += run(distribution, "--version").stderr();
        sandbox.set("MYTEAM_JAVA_OPTS", null);
        return log.lines()
                .filter(line -> line.contains("dev.myteam.cli.Main "))
                .findFirst()
                .orElseThrow();
    }

    private List<Path> archives() throws IOException {
        try (Stream<Path> files = Files.walk(sandbox.home())) {
            return files.filter(file -> file.endsWith("classes.jsa")).toList();
        }
    }

    /** Returns a newer JDK installed beside this one; with none, a new {@code java} that starts this one. */
    private Path anotherJdk() throws IOException {
        Path own = Path.of(System.getProperty("java.home"));
        for (String name : Folders.names(own.getParent())) {
            Path release = own.resolveSibling(name).resolve("release");
            if (Files.isRegularFile(release)
                    && Files.readString(release).matches("(?s).*JAVA_VERSION=\"[2-9]\\d.*")
                    && !Files.isSameFile(release.getParent(), own)) {
                return release.getParent();
            }
        }
        Path java =
                sandbox.write("../new-jdk/bin/java", "#!/bin/sh\nexec " + Shell.quote(own + "/bin/java") + " \"$@\"\n");
        Folders.makeExecutable(java);
        return java.getParent().getParent();
    }
}
