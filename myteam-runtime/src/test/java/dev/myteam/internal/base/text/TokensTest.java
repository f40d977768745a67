package dev.myteam.internal.base.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class TokensTest {
    /** Each count is what o200k_base gives, as the npm package gpt-tokenizer implements it. */
    static List<Arguments> counted() {
        return List.of(
                arguments(0, ""),
                arguments(
                        27,
                        "Writes and runs this project's tests. Use it before you change a test, or when a build fails and you do not know why."),
                arguments(
                        54,
                        "## Steps\n\n1. Run `./mvnw -q verify`.\n2. Read **every** failure in `target/surefire-reports/`.\n\n| Exit | Meaning |\n|---|---|\n| 0 | Done |\n| 3 | Held |\n"),
                arguments(
                        30,
                        "for (Map.Entry<String, Integer> entry : countsByName.entrySet()) {\n    total += entry.getValue() * 1024;\n}\n"),
                arguments(
                        33,
                        "shop\n|-- src/main/java/com/acme\n|   |-- billing\n|   \\-- orders\n|-- pom.xml\n\\-- README.md\n"),
                arguments(33, "当用户需要生成文章、排版并发布到草稿箱时使用此技能。支持从文件导入，自动生成封面图和摘要。"),
                arguments(17, "Этот навык помогает писать и запускать тесты проекта перед изменением кода."));
    }

    @ParameterizedTest
    @MethodSource("counted")
    void isNearTheRealTokenizer(int real, String text) {
        assertEquals(real, Tokens.estimate(text), real * 0.2);
    }
}
