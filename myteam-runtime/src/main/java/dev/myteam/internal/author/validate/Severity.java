package dev.myteam.internal.author.validate;

import java.util.Locale;

/** How much a finding matters. */
public enum Severity {
    /** The rule does not apply. No finding has this. */
    OFF,
    WARNING,
    ERROR;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
