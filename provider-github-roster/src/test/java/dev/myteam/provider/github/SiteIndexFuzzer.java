package dev.myteam.provider.github;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import okhttp3.HttpUrl;

/** For {@code cli/fuzz}: an index is refused in words, or names only https addresses and paths inside each skill. */
public final class SiteIndexFuzzer {
    private static final HttpUrl INDEX = HttpUrl.get("https://example.invalid/.well-known/skills/index.json");

    private SiteIndexFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        check(bytes);
        // Random bytes are seldom JSON, so they also fill the fields of each version.
        String[] text = (new String(bytes, UTF_8) + "\0").split("\0", -1);
        check(GitHubApi.JSON
                .valueToTree(Map.of(
                        "skills",
                        List.of(
                                Map.of("name", text[0], "files", List.of("SKILL.md", text[1])),
                                Map.of("name", "tea", "type", "archive", "url", text[1], "digest", "0".repeat(64)))))
                .toString()
                .getBytes(UTF_8));
    }

    private static void check(byte[] bytes) {
        Optional<SiteIndex> index;
        try {
            index = SiteIndex.parse(INDEX, bytes);
        } catch (IOException refusal) {
            assertThat(refusal).hasMessageStartingWith("the index ");
            return;
        }
        index.ifPresent(read -> read.skills().forEach((name, skill) -> {
            assertThat(skill.files().values()).allMatch(HttpUrl::isHttps);
            assertThat(skill.archive().stream()).allMatch(HttpUrl::isHttps);
            skill.files()
                    .keySet()
                    .forEach(path ->
                            assertThat((name + "/" + path).split("/", -1)).doesNotContain("", ".", ".."));
        }));
    }
}
