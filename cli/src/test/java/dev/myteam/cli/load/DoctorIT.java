package dev.myteam.cli.load;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.cli.testing.TestJar;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DoctorIT {
    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    @BeforeEach
    void init() {
        sandbox.run("init").ok();
    }

    @Test
    void aHealthyTeamHasNoProblems() throws IOException {
        assertThat(sandbox.launch("doctor")).isEqualTo(Outcome.success("No problems.\n"));
        assertThat(sandbox.run("doctor", "--json")).isEqualTo(Outcome.success("{\"problems\":[],\"notes\":[]}\n"));
    }

    @Test
    void oneRunReportsEveryKindOfProblemWithItsRemedy() throws IOException {
        for (String jar : List.of("one", "two")) {
            new TestJar()
                    .skill("META-INF/myteam/acme", "From " + jar)
                    .writeTo(sandbox.file(".myteam/.providers/" + jar + ".jar"));
        }
        sandbox.write("source/jam/SKILL.md", "Jam.");
        sandbox.run("download", "jam", "--repo", "./source").ok();
        sandbox.write(".myteam/tea/SKILL.md", "---\nname: tea\nSteep it.\n");
        sandbox.write(".myteam/runtimes.yml", "runtimes:\n  py:\n    kind: python-venv\n    venv_path: .venv\n");

        Outcome outcome = sandbox.launch("doctor");

        assertThat(outcome.failed(1)).isEmpty();
        assertThat(outcome.stdout())
                .containsSubsequence(
                        "'acme'",
                        "one.jar",
                        "two.jar",
                        "next: myteam provider list",
                        ".myteam/jam is held for review",
                        "next: myteam get role builtins/verifier",
                        ".myteam/tea/SKILL.md:1: the header is never closed; end it with a line of ---",
                        ".venv",
                        "next: python3 -m venv");
        assertThat(sandbox.run("doctor", "--json").json().get("problems")).hasSize(4);
    }

    @Test
    void pastingItsRemediesMendsAStaleSyncAndAMissingLauncher() throws IOException {
        sandbox.run("sync").ok();
        sandbox.skill("tea", "Brews tea");
        sandbox.write(".myteam/runtimes.yml", "runtimes:\n  sh:\n    kind: interpreter\n    path: sh\n");
        sandbox.write(".myteam/tools/hi.yml", "description: Greets\nruntime: sh\nentry: hi.sh\n");
        sandbox.write(".myteam/hi.sh", "");

        List<String> remedies = sandbox.launch("doctor", "--json").json().findValuesAsText("next");

        assertThat(remedies).hasSize(2);
        sandbox.shell(String.join(" && ", remedies)).ok();
        assertThat(sandbox.launch("doctor")).isEqualTo(Outcome.success("No problems.\n"));
    }

    @Test
    void saysOnceThatTheConfigIsBroken() throws IOException {
        sandbox.write(".myteam/config.yml", "project_tre: 1\n");

        assertThat(sandbox.run("doctor").stdout()).containsOnlyOnce(".myteam/config.yml:1:");
    }
}
