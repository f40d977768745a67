package dev.myteam.cli.magicskills;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.provider.github.testing.GitHubStandIn;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No command prints, copies, sends or runs a byte that waits for review. */
class HeldContentTest extends MagicSandbox {
    private static final String MARKER = "unreviewed-7f3a";

    /** Each line is the exit code, then the command. HELD is the install's folder. */
    private static final String LINES = """
            0 listskill
            0 listskill --name c
            3 readskill tea
            3 readskill HELD/SKILL.md
            3 readskill HELD/run.sh
            3 readskill outer/link.md
            3 readskill .myteam/kit/jam/SKILL.md
            3 showskill tea
            3 showskill jam
            3 showskill outer
            3 execskill --json -- sh HELD/run.sh
            3 execskill --no-shell cat HELD/SKILL.md
            0 skill-tool listskill --name c
            3 skill-tool readskill --arg tea
            3 skill-tool read --arg HELD/run.sh
            3 skill-tool execskill --arg HELD/run.sh
            3 install HELD -y
            3 install .myteam -y
            3 createskill HELD
            3 addskill tea --name c
            3 addskill .myteam/kit/jam
            0 createskill_template new base
            3 uploadskill tea
            0 createskills d --skill-list tea jam
            0 addskills e --paths HELD
            0 listskills
            0 listskills --json
            0 syncskills c -y
            0 syncskills Allskills -y -o B.md --mode cli_description
            0 changetooldescription c x
            0 changeclidescription c x
            0 saveskills saved.json
            0 loadskills
            3 loadskills HELD/registry.json
            1 scanskill tea
            1 scanskills c
            0 deleteskill tea --name c
            1 deleteskill tea
            0 deleteskills d e
            """;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noCommandLetsItOut(boolean editedAfterApproval) throws IOException {
        Path held = box.home().resolve(".local/share/myteam/pool/tea");
        fill(box.file("../tea"), editedAfterApproval ? "Fine" : MARKER);
        box.run(
                        editedAfterApproval
                                ? new String[] {"install", "../tea", "--approve"}
                                : new String[] {"install", "../tea"})
                .ok();
        fill(held, MARKER);
        Path jam = registered(".myteam/kit/jam", MARKER);
        box.write(".myteam/kit/.source.yml", "repo: acme/kit\nroster: kit\n");
        Files.createSymbolicLink(registered("outer", "Mine").resolve("link.md"), held.resolve("SKILL.md"));
        magic("createskills", "c", "--skill-list", "tea", "jam").ok();

        try (GitHubStandIn github = catalogue()) {
            for (String line : LINES.lines().toList()) {
                Outcome outcome =
                        magic(line.substring(2).replace("HELD", held.toString()).split(" ", -1));
                assertThat(outcome.toString()).as(line).doesNotContain(MARKER);
                assertThat(outcome.exitCode()).as("%s: %s", line, outcome).isEqualTo(line.charAt(0) - '0');
            }
            assertThat(github.requests()).isEmpty();
        }
        try (Stream<Path> files = Files.walk(box.project())) {
            assertThat(files.filter(
                            file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && !file.startsWith(jam)))
                    .allSatisfy(file -> assertThat(file).content().doesNotContain(MARKER));
        }
        assertThat(registry()).content().doesNotContain(MARKER, held.toString());
        assertThat(magic("readskill", backup(magic("deleteskill", "jam")) + "/SKILL.md")
                        .toString())
                .doesNotContain(MARKER);
    }

    @Test
    void everyCommandIsTriedAboveAndHasAnExample() {
        List<String> commands = Pattern.compile("(?m)^  ([a-z][a-z_-]+)(?:, ([a-z_-]+))?  ")
                .matcher(magic("--help").ok())
                .results()
                .flatMap(found -> Stream.of(found.group(1), found.group(2)).filter(Objects::nonNull))
                .toList();

        assertThat(LINES.lines().map(line -> line.split(" ", -1)[1])).hasSameElementsAs(commands);
        assertThat(commands)
                .allSatisfy(command -> assertThat(magic(command, "-h").ok()).contains("Example:"));
    }

    private void fill(Path folder, String text) throws IOException {
        box.write(folder + "/SKILL.md", "---\ndescription: " + text + "\n---\n" + text + "\n");
        Folders.makeExecutable(box.write(folder + "/run.sh", "#!/bin/sh\necho " + text + " | tee ran\n"));
        box.write(folder + "/registry.json", "{\"collections\": {\"" + text + "\": {}}}");
    }
}
