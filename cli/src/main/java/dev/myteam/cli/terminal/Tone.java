package dev.myteam.cli.terminal;

import org.jline.utils.AttributedStyle;

/** What a piece of text means, which decides its style. No tone is the only sign of its meaning. */
public enum Tone {
    PLAIN(AttributedStyle.DEFAULT),
    FAINT(AttributedStyle.DEFAULT.faint()),
    STRONG(AttributedStyle.BOLD),
    BAR(AttributedStyle.INVERSE),
    ACCENT(AttributedStyle.BOLD.foreground(AttributedStyle.CYAN)),
    GOOD(AttributedStyle.DEFAULT.foreground(AttributedStyle.GREEN)),
    CAUTION(AttributedStyle.DEFAULT.foreground(AttributedStyle.YELLOW)),
    DANGER(AttributedStyle.DEFAULT.foreground(AttributedStyle.RED));

    @SuppressWarnings("ImmutableEnumChecker") // JLine's styles are immutable, and do not say so.
    private final AttributedStyle style;

    Tone(AttributedStyle style) {
        this.style = style;
    }

    AttributedStyle style() {
        return style;
    }
}
