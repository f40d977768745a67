package dev.myteam.internal.agents.agentsmd;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import java.util.List;

/** For {@code cli/fuzz}: a block is refused in words, or goes in once and comes out again without the user's text. */
public final class BlockTextFuzzer {
    private BlockTextFuzzer() {}

    /** The bytes before the first NUL are the file, and those after it a description. */
    public static void fuzzerTestOneInput(byte[] bytes) {
        String[] parts = (new String(bytes, UTF_8) + "\0").split("\0", -1);
        Block block = Block.listing("Usage", List.of(new Block.Entry(Kind.SKILL, "tea", parts[1], "path", "tea")));
        String with;
        String bare;
        try {
            bare = BlockText.without(parts[0], "F");
            with = BlockText.with(parts[0], block, "F");
        } catch (MyTeamException refusal) {
            assertThat(refusal).hasMessageStartingWith("F");
            return;
        }

        assertThat(BlockText.with(with, block, "F")).isEqualTo(with);
        assertThat(BlockText.without(with, "F")).isEqualToIgnoringWhitespace(bare);
    }
}
