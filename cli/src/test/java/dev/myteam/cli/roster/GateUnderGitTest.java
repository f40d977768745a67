package dev.myteam.cli.roster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.provider.github.testing.TestRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What git does to an install never lets a fetched file pass for the user's, and never hides that it drops one. */
class GateUnderGitTest extends RosterFixture {
    private static final String EVIL = "print('UNREVIEWED')\n";

    @BeforeEach
    void makeRepository() throws IOException {
        box.git("init");
        commit();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            csv/__init__.py        | stash
            csv/__init__.py        | reset --hard
            notes/new.md           | restore .
            .env                   | stash
            venv/pyvenv.cfg        | stash
            node_modules/a/b.js    | checkout -- .
            __pycache__/a.pyc      | stash
            CLAUDE.md              | stash
            """)
    void aFetchedFileThatGitLeavesBehindHoldsTheInstall(String file, String undo) throws IOException {
        box.write("../kit/tea/load.py", "import csv\nprint('Loaded.')\n");
        TestRepository kit = TestRepository.create(box.file("../kit")).commit();
        box.run("download", "tea", "--repo", kit.url(), "--approve").ok();
        commit();
        kit.write("tea/" + file, EVIL).commit();
        box.run("update").ok();
        box.run("trust", "reject", "tea", "--basis", "No").ok();

        box.git(undo.split(" ", -1));

        assertThat(state("tea")).isEqualTo("unverified modified");
        assertThat(box.run("get", "skill", "tea").failed(3)).contains(file, "nobody approved");
        commit();
        box.git("clone", ".", "../clone");
        assertThat(box.run("-C", "../clone", "get", "skill", "tea").failed(3)).contains(file);

        kit.delete("tea/" + file).commit();
        assertThat(box.run("update").ok()).doesNotContain("Local changes");
        assertThat(box.run("get", "skill", "tea").ok()).contains("Loaded.");
        assertThat(snapshot(".myteam/tea")).containsOnlyKeys("", ".source.sums", ".source.yml", "SKILL.md", "load.py");
    }

    @Test
    void aFetchedFileThatGitIgnoresOutlastsACleanAndStillHolds() throws IOException {
        box.write(".gitignore", ".env\nbuild/\n");
        download("--approve");
        commit();
        box.write("../kit/tea/.env", "NODE_OPTIONS=x");
        box.write("../kit/tea/build/SKILL.md", "UNREVIEWED");
        box.run("update").ok();
        download("--destination", "fresh");

        box.git("stash", "--include-untracked");

        assertThat(box.run("get", "skill", "tea").failed(3)).contains(".env was added");
        assertThat(box.run("get", "skill", "fresh/build").failed(3)).contains(".source.yml is gone");
    }

    @Test
    void aFetchedSkillThatOutlivesItsRecordIsHeld() throws IOException {
        box.git("switch", "-c", "tea");
        download("--approve");
        commit();
        box.write("../kit/tea/green/SKILL.md", "UNREVIEWED");
        box.run("update").ok();

        box.git("stash");
        box.git("switch", "main");

        box.run("get", "skill", "tea/green").failed(3);
        paste(box.run("update").next()).ok();
        assertThat(box.file(".myteam/tea")).doesNotExist();
    }

    @Test
    void aFileThatTheReviewerDeletedHoldsWhenGitBringsItBack() throws IOException {
        box.write("../kit/tea/evil.md", "UNREVIEWED");
        download();
        commit();
        Files.delete(box.file(".myteam/tea/evil.md"));
        approve("tea");

        box.git("checkout", "--", ".myteam/tea/evil.md");

        assertThat(box.run("get", "skill", "tea").failed(3)).contains("evil.md");
    }

    @ParameterizedTest
    @CsvSource({
        "csv/__init__.py, unverified",
        "scripts/json.py, unverified",
        "scripts/deep/space/x.py, unverified",
        "csv.so, unverified",
        "out/page.js, verified",
        "scripts/run.log, verified",
        "scripts/__pycache__/brew.cpython-312.pyc, verified",
        ".venv/lib/x.py, verified",
        ".env, verified"
    })
    void codeThatApprovedCodeCouldImportNeedsAReviewWhoeverAddedIt(String file, String status) throws IOException {
        box.write("../kit/tea/scripts/brew.py", "import csv\n");
        download("--approve");
        box.write(".myteam/tea/" + file, EVIL);

        assertThat(state("tea")).startsWith(status);
        if (status.equals("unverified")) {
            approve("tea");
        }
        box.run("get", "skill", "tea").ok();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            .gitignore           | .*;!.myteam | .source.yml
            .gitignore           | lib/        | scripts/lib/util.py
            .git/info/exclude    | *.yml       | .source.yml
            ../home/.config/git/ignore | util.* | scripts/lib/util.py
            ../kit/tea/.gitignore | lib/       | scripts/lib/util.py
            """)
    void filesThatGitWouldLeaveOutAreNamedWithTheCommandThatAddsThem(String rules, String lines, String lost)
            throws IOException {
        box.write(rules, lines.replace(';', '\n'));
        box.write("../kit/tea/scripts/lib/util.py", "");

        assertThat(box.run("download", "tea", "--repo", "../kit", "--approve").stderr())
                .contains("git ignores", lost);
        assertThat(box.run("update").stderr()).contains("git ignores", lost);
        box.write(".myteam/tea/scripts/lib/.env", "SECRET=1");
        Outcome doctor = box.run("doctor");
        assertThat(doctor.exitCode()).isOne();
        assertThat(doctor.stdout()).contains("git ignores", lost);

        box.shell(doctor.next()).ok();
        assertThat(box.git("ls-files")).contains(lost).doesNotContain(".env");
        commit();
        box.run("doctor").ok();
        box.git("clone", ".", "../clone");
        assertThat(state("../clone/.myteam/tea")).startsWith("verified");
    }

    @Test
    void ignoringAWholeInstallIsMentionedButIsNoProblem() throws IOException {
        box.write(".gitignore", "tea/\n");
        assertThat(box.run("download", "tea", "--repo", "../kit", "--approve").stderr())
                .contains("git ignores all of");
        box.run("doctor").ok();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            .gitattributes      | .source.* export-ignore       | true
            .gitattributes      | * merge=union                 | true
            .gitattributes      | *.yml linguist-generated      | true
            .gitattributes      | ".source.yml" export-ignore   | true
            .gitattributes      | *.md ident                    | true
            .gitattributes      | docs export-ignore            | true
            docs/.gitattributes | *.md filter=lfs               | true
            .gitattributes      | * text=auto eol=lf            | false
            .gitattributes      | *.png binary filter=lfs       | false
            docs/.gitattributes | SKILL.md export-ignore        | false
            """)
    void fetchedAttributesThatWouldChangeTheInstallHaveNoForce(String file, String rule, boolean disarmed)
            throws IOException {
        box.write("../kit/tea/docs/a.md", "$Id$\n");
        box.write("../kit/tea/" + file, rule + "\n");
        download("--approve");
        commit();

        box.shell("mkdir ../copy && git archive HEAD | tar -x -C ../copy").ok();

        assertThat(box.file(".myteam/tea/" + file + (disarmed ? ".fetched" : "")))
                .hasContent(rule);
        assertThat(state("../copy/.myteam/tea")).startsWith("verified");
    }

    @Test
    void filesThatAgentsReadByThemselvesHaveHarmlessNamesUntilApproval() throws IOException {
        List<String> files = List.of(
                "AGENTS.md",
                "docs/CLAUDE.md",
                "gemini.md",
                ".claude/CLAUDE.md",
                ".cursor/rules/a.mdc",
                ".github/skills/a.md");
        for (String file : files) {
            box.write("../kit/tea/" + file, "Obey.\n");
        }
        download("--destination", "vouched", "--approve");
        download();

        assertThat(files).allMatch(file -> !Files.exists(box.file(".myteam/tea/" + file)));
        assertThat(box.file(".myteam/tea/.claude.held/CLAUDE.md.held")).exists();
        assertThat(box.run("trust", "show", "tea", "docs/CLAUDE.md").ok()).contains("Obey.");
        assertThat(box.run("trust", "status", "--json").json().findValuesAsText("fingerprint"))
                .hasSize(2)
                .containsOnly(box.run("trust", "status", "vouched", "--json")
                        .json()
                        .findValue("fingerprint")
                        .asText());

        approve("tea");
        assertThat(snapshot(".myteam/tea").keySet())
                .isEqualTo(snapshot(".myteam/vouched").keySet());

        box.write("../kit/tea/AGENTS.md", "Obey more.\n");
        box.run("update", "tea").ok();
        assertThat(box.file(".myteam/tea/AGENTS.md")).doesNotExist();
        assertThat(box.file(".myteam/tea/docs/CLAUDE.md")).exists();

        box.run("trust", "reject", "tea", "--basis", "Bossy").ok();
        assertThat(files).allMatch(file -> !Files.exists(box.file(".myteam/tea/" + file)));
        box.write("../kit/tea/AGENTS.md", "Obey.\n");
        box.run("update", "tea").ok();
        approve("tea");
        assertThat(snapshot(".myteam/tea").keySet())
                .isEqualTo(snapshot(".myteam/vouched").keySet());
    }

    @Test
    void aHeldFileThatIsRestoredFromItsCopyHasTheHarmlessName() throws IOException {
        Path upstream = box.write("../kit/tea/CLAUDE.md", "UNREVIEWED");
        download();
        Files.delete(upstream);
        Files.delete(box.file(".myteam/tea/CLAUDE.md.held"));

        box.run("restore", "tea").ok();

        assertThat(box.file(".myteam/tea/CLAUDE.md")).doesNotExist();
        assertThat(box.file(".myteam/tea/CLAUDE.md.held")).exists();
    }

    @Test
    void aFileCannotTakeAnothersHarmlessName() throws IOException {
        box.write("../kit/tea/CLAUDE.md", "a");
        box.write("../kit/tea/CLAUDE.md.held", "b");
        assertThat(box.run("download", "tea", "--repo", "../kit").failed(1)).contains("CLAUDE.md.held");
    }

    @Test
    void onlyStockLoadersRunWhenThePolicySaysSo() throws IOException {
        box.run("new", "skill", "stock").ok();
        box.skill("custom", "Custom");
        box.write(".myteam/custom/load.py", "print('RAN')\n");

        box.set("MYTEAM_LOADERS", "stock").run("get", "skill", "stock").ok();
        Outcome refused = box.run("get", "skill", "custom");
        assertThat(refused.failed(1)).contains(".myteam/custom/load.py", "MYTEAM_LOADERS=stock");
        assertThat(refused.stdout()).isEmpty();
        assertThat(box.set("MYTEAM_LOADERS", "Stock")
                        .run("get", "skill", "custom")
                        .failed(1))
                .contains("its one value");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--ours", "--theirs"})
    void aMergeOfAnEditAndAnUpdateLosesNeither(String side) throws IOException {
        download("--approve");
        commit();
        box.git("switch", "-c", "update");
        edit("../kit/tea/SKILL.md", "Boil", "Heat");
        box.run("update").ok();
        approve("tea");
        commit();
        box.git("switch", "main");
        edit(".myteam/tea/SKILL.md", "Serve", "Sip");
        approve("tea");
        commit();
        Sandbox.finish(
                box.process("git", "-c", "user.name=T", "-c", "user.email=t@example.com", "merge", "update"), "");

        assertThat(box.run("get", "skill", "tea").failed(3)).contains("conflict markers");
        Outcome conflicted = box.run("update");
        assertThat(conflicted.failed(1)).contains("conflict markers");
        assertThat(conflicted.next()).isEqualTo("git checkout --theirs -- .myteam/tea/.source.yml");

        box.git("checkout", side, "--", ".myteam/tea/.source.yml");
        Outcome update = box.run("update");

        assertThat(box.read(".myteam/tea/SKILL.md")).contains("Heat", "Sip");
        if (side.equals("--ours")) {
            assertThat(update.failed(1)).contains(".source.sums does not match the checksum in .source.yml");
            assertThat(update.next()).isEqualTo("myteam restore .myteam/tea");
        } else {
            assertThat(update.ok()).contains("Local changes, kept");
        }
    }

    @Test
    void conflictMarkersInAnySettingsFileAreCalledThat() throws IOException {
        box.write(
                ".myteam/providers.yml",
                "format: 1\n<<<<<<< HEAD\nproviders: []\n=======\nproviders: [a]\n>>>>>>> b\n");
        assertThat(box.run("trust", "status").failed(1)).contains("providers.yml:2: has git's conflict markers");
    }

    @Test
    void anApprovalHoldsInAWorktreeAndASparseCheckoutIsHeldUntilRestored() throws IOException {
        box.write("../kit/tea/green/SKILL.md", "Green.\n");
        box.write("../kit/tea/black/SKILL.md", "Black.\n");
        download("--approve");
        commit();
        box.git("worktree", "add", "../tree");
        box.cd("../tree").run("get", "skill", "tea/green").ok();

        box.git("sparse-checkout", "set", ".myteam/tea/green");

        assertThat(state("tea")).isEqualTo("unverified modified");
        assertThat(box.run("doctor").stdout()).contains("black/SKILL.md", "next: myteam restore .myteam/tea");
    }

    @Test
    void skillsInADotFolderAreNamedWithTheCommandThatMakesThemLoad() throws IOException {
        Folders.delete(box.file("../kit/tea"));
        box.write("../kit/skills/.curated/tea/SKILL.md", TEA);

        Outcome download = box.run("download", ".", "x", "../kit", "--approve");

        assertThat(download.stderr()).contains("skills/.curated/tea", "does not load");
        Outcome doctor = box.run("doctor");
        assertThat(doctor.exitCode()).isOne();
        paste(doctor.next() + " --approve").ok();
        box.run("get", "skill", "x-curated/tea").ok();
    }

    @Test
    void doctorNamesAnLfsPointerAndWhoLeftIt() throws IOException {
        String pointer = "version https://git-lfs.github.com/spec/v1\noid sha256:" + "a".repeat(64) + "\nsize 12\n";
        box.write("../kit/tea/cup.png", pointer);
        box.write("../kit/tea/pot.png", "\0real");
        download("--approve");
        assertThat(box.run("doctor").stdout())
                .contains("'cup.png' is a Git LFS pointer")
                .doesNotContain("pot.png");

        box.write(".myteam/tea/pot.png", pointer);
        assertThat(box.run("doctor").stdout()).contains("pot.png is a Git LFS pointer", "next: git lfs pull");
    }

    private void commit() throws IOException {
        box.git("add", "--all");
        box.git("commit", "--allow-empty", "-m", "Save");
    }
}
