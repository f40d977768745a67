package dev.myteam.internal.install.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.internal.base.host.Environment;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Addresses as people copy them from a browser. They are only parsed. */
class PastedAddressTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            github.com/acme/kit                                    | https://github.com/acme/kit    | ''  |
            https://github.com/acme/kit?tab=readme-ov-file         | https://github.com/acme/kit    | ''  |
            https://github.com/acme/kit/blob/v1/a/SKILL.md?plain=1 | https://github.com/acme/kit    | a   | v1
            https://ghe.test/acme/kit/tree/main/a/b                | https://ghe.test/acme/kit      | a/b | main
            https://lab.test/g/sub/kit/-/blob/v1/a/SKILL.md?x=1    | https://lab.test/g/sub/kit.git | a   | v1
            https://tea.test/acme/kit/src/branch/main/a            | https://tea.test/acme/kit      | a   | main
            https://bitbucket.org/acme/kit/src/main/a/             | https://bitbucket.org/acme/kit | a   | main
            https://docs.test/a/b/src/c                            | https://docs.test/a/b/src/c    | ''  |
            """)
    void namesARepositoryAFolderAndARef(String typed, String repository, String folder, String ref) {
        assertThat(SkillSource.parse(
                        typed, new Environment(Map.of(), Path.of("").toAbsolutePath())))
                .isEqualTo(new SkillSource(repository, folder, Optional.ofNullable(ref), Optional.empty()));
    }
}
