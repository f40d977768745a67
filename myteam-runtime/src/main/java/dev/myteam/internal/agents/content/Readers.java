package dev.myteam.internal.agents.content;

import dev.myteam.internal.agents.dialect.Dialect;
import dev.myteam.internal.agents.dialect.Losses;
import java.util.Map;

/**
 * The agents that read one skills folder.
 *
 * @param dialects by agent's name; never empty
 * @param losses where to note what one of them cannot be told
 */
public record Readers(Map<String, Dialect> dialects, Losses losses) {
    /** Codex reads the folder that the specification's own target writes. */
    boolean includeCodex() {
        return dialects.containsValue(Dialect.CODEX) || dialects.containsKey("agents");
    }
}
