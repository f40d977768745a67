package dev.myteam.internal.agents.agentsmd;

import java.util.Locale;

/** What a block holds. */
public enum Mode {
    /** Every skill, with its description. */
    NONE,
    /** Only the words that tell an agent how to list the skills. */
    CLI_DESCRIPTION;

    /** Returns it as {@code --mode} spells it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
