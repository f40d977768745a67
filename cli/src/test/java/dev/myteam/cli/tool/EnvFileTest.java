package dev.myteam.cli.tool;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.nodes.tools.EnvFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EnvFileTest {
    static Stream<Arguments> values() {
        return Stream.of(
                arguments("A=b", "b"),
                arguments("  export\tA = b c  \n", "b c"),
                arguments("# one\n\n  # two\nA=1\nA=2", "2"),
                arguments("A=", ""),
                arguments("A= # comment", ""),
                arguments("A=#b", "#b"),
                arguments("A=a#b # comment", "a#b"),
                arguments("A=b==", "b=="),
                arguments("A=it's", "it's"),
                arguments("A=`id` $(id) ${HOME} $HOME", "`id` $(id) ${HOME} $HOME"),
                arguments("A=C:\\new", "C:\\new"),
                arguments("A=' \\n \" # \\' # comment", " \\n \" # \\"),
                arguments("A=\"\\n\\r\\t\\\\\\\" \\d ' #\"#comment", "\n\r\t\\\" \\d ' #"),
                arguments("A=\"one\r\n# two\r\nB=three\"\r\n", "one\n# two\nB=three"),
                arguments("\uFEFFA='茶\n'", "茶\n"));
    }

    @ParameterizedTest
    @MethodSource("values")
    void readsAValueAsText(String text, String value) {
        EnvFile file = parse(text.getBytes(UTF_8));

        assertThat(file.flaws()).isEmpty();
        assertThat(file.values()).isEqualTo(Map.of("A", value));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "secret",
                "export secret",
                "A: secret",
                "=secret",
                "A B=secret",
                "A=\"secret",
                "A='secret",
                "A=\"secret\\",
                "A='se'cret",
                "A=secret\0",
                "é=secret"
            })
    void givesAMalformedLineByNumberAndQuotesNothing(String line) {
        EnvFile file = parse(("FIRST='1\n2'\n" + line + "\nexport=3").getBytes(UTF_8));

        assertThat(file.flaws())
                .singleElement()
                .asString()
                .startsWith(".env:3: ")
                .doesNotContain("cret");
        assertThat(file.values()).isEqualTo(Map.of("FIRST", "1\n2", "export", "3"));
    }

    @Test
    void readsOtherEncodings() {
        for (Charset charset :
                List.of(StandardCharsets.UTF_16, StandardCharsets.UTF_16LE, Charset.forName("windows-1252"))) {
            assertThat(parse("AB=café\r\n".getBytes(charset)).values()).isEqualTo(Map.of("AB", "café"));
        }
    }

    @Test
    void anyTextGivesOnlyValidKeysOrFlaws() {
        Random random = new Random(5);
        List<String> pieces = List.of("A", "=", "\"", "'", "\\", "\n", " ", "#", "export ", "\r", "\0", "é");
        for (int round = 0; round < 5000; round++) {
            String text = random.ints(random.nextInt(12), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());

            assertThat(parse(text.getBytes(UTF_8)).values()).allSatisfy((key, value) -> {
                assertThat(key).matches("[A-Za-z]+");
                assertThat(value).doesNotContain("\0");
            });
        }
    }

    private static EnvFile parse(byte[] bytes) {
        return EnvFile.parse(bytes, ".env", Diagnostics.NONE);
    }
}
