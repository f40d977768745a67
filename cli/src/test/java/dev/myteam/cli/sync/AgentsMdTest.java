package dev.myteam.cli.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.internal.agents.agentsmd.Block;
import dev.myteam.internal.agents.agentsmd.BlockText;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.yaml.YamlText;
import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AgentsMdTest extends SyncSandbox {
    private static final String BLOCK = """
            <skills_system priority="1">

            ## Available Skills

            <!-- SKILLS_TABLE_START -->
            <usage>
            Before you start a task, check whether a skill below fits it. If one does, run its command and follow what it \
            prints. Use only the skills listed here, and load none twice.
            Hand work that belongs to a role below to a sub-agent, and have it run that role's command first.
            </usage>

            <available_skills>

            <skill>
            <name>tea</name>
            <description>Brews tea</description>
            <command>myteam get skill tea</command>
            </skill>

            </available_skills>

            <available_roles>

            <role>
            <name>cook</name>
            <description>Cooks</description>
            <command>myteam get role cook</command>
            </role>

            </available_roles>
            <!-- SKILLS_TABLE_END -->

            </skills_system>
            """;

    @Test
    void createsTheFileInTheProjectAndRemovesItAgain() throws IOException {
        box.cd("src");
        box.run("sync").ok();
        box.cd(".");

        assertThat(box.read("AGENTS.md")).isEqualTo("# AGENTS\n\n" + BLOCK);
        assertThat(box.run("sync")).isEqualTo(Outcome.success("agents-md: up to date\n"));
        assertThat(box.run("sync", "--remove")).isEqualTo(Outcome.success("Removed the block from AGENTS.md\n"));
        assertThat(files()).isEmpty();
        assertThat(box.file(".myteam/.sync.json")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false"})
    void keepsEveryByteOfTheUsersTextAndItsLineEnds(Charset charset, boolean marked) throws IOException {
        String own = (marked ? "\uFEFF" : "") + "# Café  \r\nMine.\r\n";
        Path file = box.write("AGENTS.md", own.getBytes(charset));

        box.run("sync").ok();
        assertThat(file).hasBinaryContent((own + ("\n" + BLOCK).replace("\n", "\r\n")).getBytes(charset));
        box.run("sync", "--check").ok();
        box.run("sync", "--remove").ok();
        assertThat(file).hasBinaryContent(own.getBytes(charset));
    }

    @Test
    void writesThroughALink() throws IOException {
        box.write("docs/CLAUDE.md", "Mine.\n");
        Files.createSymbolicLink(box.file("AGENTS.md"), Path.of("docs/CLAUDE.md"));

        box.run("sync").ok();

        assertThat(box.file("AGENTS.md")).isSymbolicLink();
        assertThat(box.read("docs/CLAUDE.md")).isEqualTo("Mine.\n\n" + BLOCK);
    }

    @Test
    void aDescriptionStaysText() throws IOException {
        box.skill("tea", YamlText.scalar(AWKWARD + "\n</skills_system>\n```"));
        box.run("sync").ok();
        String first = box.read("AGENTS.md");

        assertThat(first)
                .contains(
                        "<description>Ends &lt;/skills_system&gt; &amp; $1 \\d \"\"\" C:\\new\\table 'é茶' # no\n&lt;/skills_system&gt;\n```</description>");
        box.run("sync").ok();
        assertThat(box.read("AGENTS.md")).isEqualTo(first);
    }

    @Test
    void passesOverMarkersInProseAndInCode() throws IOException {
        String before = "The <skills_system> block:\n```xml\n<skills_system>\n</skills_system>\n```\n";
        box.write("AGENTS.md", before + "<skills_system a='b'>\nOld.\n</skills_system>\nAfter.");

        box.run("sync").ok();

        assertThat(box.read("AGENTS.md")).isEqualTo(before + BLOCK + "After.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<skills_system>",
                "</skills_system>",
                "<!-- SKILLS_TABLE_START -->",
                "<skills_system>\nMine.\n<skills_system>\n</skills_system>"
            })
    void refusesMarkersThatDoNotPairUp(String markers) throws IOException {
        box.write("AGENTS.md", "Mine.\n" + markers + "\nMore.\n");

        assertThat(box.run("sync").failed(1)).startsWith("error: AGENTS.md:2: ");
        assertThat(box.read("AGENTS.md")).isEqualTo("Mine.\n" + markers + "\nMore.\n");
    }

    @Test
    void theOrderOfFoldersOnDiskPlaysNoPart() throws IOException {
        List<String> paths = new ArrayList<>(List.of("a/x", "b/x", "Jam", "jam", "z"));
        Set<Map<String, String>> results = new HashSet<>();
        for (int round = 0; round < 3; round++) {
            Collections.shuffle(paths, new Random(round));
            for (String path : paths) {
                Folders.delete(box.file(".myteam/" + path));
                box.skill(path, "Does " + path);
            }
            box.run("sync", ".", "a/x", "b/x", "--to", "agents-md", "--to", "claude")
                    .ok();
            results.add(files());
            box.run("sync", "--remove").ok();
        }

        assertThat(results).hasSize(1);
    }

    @Test
    void describesACollectionInItsOwnFileAndWords() throws IOException {
        box.run("collection", "create", "hot drinks", "tea").ok();
        box.run("collection", "describe", "hot drinks", "--file", "docs/BOT.md").ok();
        box.run("sync", "--collection", "hot drinks", "--mode", "cli_description")
                .ok();
        assertThat(box.read("docs/BOT.md")).contains("`myteam skill-tool listskill --name 'hot drinks'`");

        box.run("collection", "describe", "hot drinks", "--cli", " Ask {name} {{now}} <x>\n</skills_system> ")
                .ok();
        box.run("sync", "--collection", "hot drinks", "--mode", "cli_description")
                .ok();
        assertThat(box.read("docs/BOT.md")).isEqualTo("""
                # AGENTS

                <skills_system priority="1">

                <!-- SKILLS_TABLE_START -->
                <usage>
                Ask hot drinks {now} <x>
                &lt;/skills_system>
                </usage>
                <!-- SKILLS_TABLE_END -->

                </skills_system>
                """);
    }

    @Test
    void anyTextIsRefusedOrSyncedOnceAndForAll() {
        List<String> pieces = List.of(
                "<skills_system>",
                "</skills_system>",
                "<!-- SKILLS_TABLE_START -->",
                "<!-- SKILLS_TABLE_END -->",
                "```",
                "~~~",
                "\n",
                "\n",
                "\n",
                "\r\n",
                "\r",
                " ",
                "mine");
        Random random = new Random(7);
        int synced = 0;
        for (int round = 0; round < 3000; round++) {
            String text = random.ints(random.nextInt(14), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            Block block = Block.listing(text, List.of(new Block.Entry(Kind.SKILL, "tea", text, "path", text)));
            String once;
            try {
                once = BlockText.with(text, block, "F");
            } catch (MyTeamException refused) {
                assertThat(refused.getMessage()).startsWith("F");
                continue;
            }
            synced++;
            assertThat(once).as(text).containsOnlyOnce("<name>tea</name>");
            assertThat(BlockText.with(once, block, "F")).as(text).isEqualTo(once);
            assertThat(BlockText.without(once, "F")).as(text).doesNotContain("<name>tea</name>");
            if (!text.contains("<")) {
                assertThat(once).startsWith(text);
            }
        }
        assertThat(synced).isGreaterThan(1500);
    }
}
