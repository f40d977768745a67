package dev.myteam.provider.github;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.spi.RosterSource;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each spelling has at most one source. Nothing here is opened. */
class SpellingsTest {
    private final SourceDriver sources = new SourceDriver(Map.of());

    @ParameterizedTest
    @ValueSource(
            strings = {
                "acme/kit",
                "acme/kit.js",
                "acme/.github",
                "github:acme/kit",
                "https://github.com/acme/kit",
                "https://github.com/acme/kit.git",
                "https://www.GitHub.com/acme/kit/"
            })
    void gitHubHandles(String spelling) {
        assertThat(sources.handling(spelling)).extracting(RosterSource::name).containsExactly("github");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "git@github.com:acme/kit.git",
                "ssh://git@git.example:2222/acme/kit.git",
                "https://git.example/acme/kit.git",
                "https://me:secret@github.com/acme/kit.git",
                "file:///srv/my kit",
                "gitlab:acme/group/kit"
            })
    void gitHandles(String spelling) {
        assertThat(sources.handling(spelling)).extracting(RosterSource::name).containsExactly("git");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "kit",
                "./kit",
                "../kit",
                "/srv/kit",
                "C:\\kit",
                "acme/..",
                "acme/kit/sub",
                "acme/kit\n",
                "https://github.com/acme/kit/releases/download/v1/kit",
                "ftp://git.example/kit.git",
                "ext::true",
                "fd::3",
                "--upload-pack=true",
                "-u@git.example:kit",
                "git@-option:kit",
                "git@git.example:-option",
                "ssh://-option/kit",
                "ssh://-option@git.example/kit"
            })
    void noneHandles(String spelling) {
        assertThat(sources.handling(spelling)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://git.example/acme/group/kit",
                "https://github.com.example/acme/kit",
                "https://files.example/kit.zip?key=1",
                "https://files.example",
                "https://github.com/acme/kit/archive/refs/tags/v1.tar.gz"
            })
    void webHandles(String spelling) {
        assertThat(sources.handling(spelling)).extracting(RosterSource::name).containsExactly("web");
    }
}
