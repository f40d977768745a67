package dev.myteam.cli.mcp;

import static dev.myteam.cli.mcp.Messages.ask;
import static dev.myteam.cli.mcp.Messages.code;
import static dev.myteam.cli.mcp.Messages.modern;
import static dev.myteam.cli.mcp.Messages.parse;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.trust.Digests;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResourcesTest {
    private static final String TEA = "skill://tea/SKILL.md";

    @RegisterExtension
    final Sandbox box = new Sandbox();

    @Test
    void everyDigestMatchesTheBytesThatAreRead() throws IOException {
        box.write(".myteam/tea/skill.md", "---\r\nname: tea\r\ndescription: Brews 茶\r\n---\r\nSteep.");
        box.write(".myteam/tea/references/a b+c%#?.md", "\uFEFFmarked\r\n");
        box.write(".myteam/tea/references/latin.txt", "café".getBytes(ISO_8859_1));
        box.write(".myteam/tea/cup.png", new byte[] {(byte) 0x89, 0, 1});
        box.write(".myteam/tea/empty", "");
        box.write(".myteam/tea/brew.py", "print()\n");
        box.write(".myteam/tea/taster/role.md", "Sip.\n");
        box.skill("tea/green", "Brews green tea");

        JsonNode skills = ask(box, modern("skills/list")).at("/result/skills");

        assertThat(entry().at("/resources").findValuesAsText("uri"))
                .containsExactlyInAnyOrder(
                        TEA,
                        "skill://tea/references/a%20b%2Bc%25%23%3F.md",
                        "skill://tea/references/latin.txt",
                        "skill://tea/cup.png",
                        "skill://tea/empty",
                        "skill://tea/brew.py",
                        "skill://tea/taster/role.md",
                        "skill://tea/green/SKILL.md");
        assertThat(skills).contains(entry());
        for (JsonNode file : skills.findParents("digest")) {
            JsonNode read = ask(
                            box, modern("resources/read", "uri", file.get("uri").asText()))
                    .at("/result/contents/0");
            byte[] bytes = read.has("blob")
                    ? read.get("blob").binaryValue()
                    : read.get("text").asText().getBytes(UTF_8);
            assertThat(file.get("digest").asText()).isEqualTo("sha256:" + Digests.exact(bytes));
            assertThat(file.get("size").asInt()).isEqualTo(bytes.length);
        }
    }

    @Test
    void frontmatterHasEveryKeyTypedAsYamlTypesIt() throws IOException {
        box.write(".myteam/tea/SKILL.md", """
                ---
                name: tea
                description: no
                user-invocable: false
                settings: {quoted: "1.10", plain: 1.5, hex: 0x1F, none: ~, day: 2026-01-02}
                paths: [a, 2]
                ---
                """);

        assertThat(entry().get("frontmatter")).isEqualTo(parse("""
                {"name":"tea","description":"no","user-invocable":false,"paths":["a",2],
                 "settings":{"quoted":"1.10","plain":1.5,"hex":31,"none":null,"day":"2026-01-02"}}"""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "No header.",
                "---\nname: jam\ndescription: Brews\n---\n",
                "---\nname: tea\n---\n",
                "---\nname: tea\ndescription: Brews\nmetadata: {version: 1.0}\n---\n",
                "---\nname: tea\ndescription: Brews\nmetadata:\n---\n",
                "---\nname: tea\ndescription: Brews\ncompatibility: [sh]\n---\n",
                "---\nName: tea\ndescription: Brews\n---\n",
                "---\nname: tea\ndescription: Brews: green\n---\n",
                "---\nname: tea\ndescription: [later]\n---\n",
                "\n---\nname: tea\ndescription: Brews\n---\n"
            })
    void aSkillOutsideTheSpecificationIsOnlyAResource(String definition) throws IOException {
        box.write(".myteam/tea/SKILL.md", definition);

        assertThat(uris("skills/list")).doesNotContain(TEA);
        assertThat(code(ask(box, modern("skills/get", "uri", TEA)))).isEqualTo(-32602);
        assertThat(uris("resources/list")).contains(TEA);
        assertThat(ask(box, modern("resources/read", "uri", TEA))
                        .at("/result/contents/0/text")
                        .asText())
                .isEqualTo(definition);
    }

    @Test
    void aSkillThatCodeWritesIsInNeitherList() throws IOException {
        box.skill("tea", "Brews tea");
        box.write(".myteam/tea/load.py", "import time\nprint(time.time())\n");

        assertThat(uris("resources/list")).doesNotContain(TEA, "skill://builtins/changelog/SKILL.md");
        assertThat(uris("skills/list")).doesNotContain(TEA);
    }

    @Test
    void aSkillPastWhatHostsAcceptIsLeftOut() throws IOException {
        box.skill("tea", "Brews tea");
        for (int i = 1; i < 512; i++) {
            box.write(".myteam/tea/leaves/" + i, "");
        }
        assertThat(entry().get("resources")).hasSize(512);

        box.write(".myteam/tea/leaves/512", "");
        box.skill("jam", "Boils jam");
        box.write(".myteam/jam/vat.bin", new byte[6 << 20]);

        assertThat(uris("skills/list")).doesNotContain(TEA, "skill://jam/SKILL.md");
    }

    @ParameterizedTest
    @ValueSource(strings = {"resources/list", "skills/list"})
    void pagesHoldEverySkillOnce(String method) throws IOException {
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < 300; i++) {
            box.skill("many/s" + i, "long ".repeat(200));
            expected.add("skill://many/s" + i + "/SKILL.md");
        }

        assertThat(ask(box, modern(method)).get("result").has("nextCursor")).isTrue();
        assertThat(uris(method))
                .filteredOn(uri -> uri.startsWith("skill://many"))
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    private JsonNode entry() {
        return ask(box, modern("skills/get", "uri", TEA)).at("/result/skill");
    }

    private List<String> uris(String method) {
        List<String> uris = new ArrayList<>();
        String cursor = null;
        do {
            JsonNode page = ask(box, modern(method, "cursor", cursor)).get("result");
            page.get(method.replace("/list", ""))
                    .forEach(item -> uris.add(item.get("uri").asText()));
            cursor = page.path("nextCursor").textValue();
        } while (cursor != null);
        return uris;
    }
}
