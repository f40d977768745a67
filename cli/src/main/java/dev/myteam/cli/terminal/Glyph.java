package dev.myteam.cli.terminal;

/** The symbols that are drawn, each with a stand-in for a terminal that does not speak UTF-8. */
public enum Glyph {
    POINTER("❯", ">"),
    CHOSEN("●", "[x]"),
    PARTLY("◐", "[-]"),
    UNCHOSEN("○", "[ ]"),
    DONE("✓", "+"),
    FINDING("▲", "!"),
    QUOTE("│", "|"),
    RULE("─", "-"),
    DOT("·", "-"),
    CUT("…", "~"),
    ARROWS("↑↓", "up/down");

    private final String unicode;
    private final String ascii;

    Glyph(String unicode, String ascii) {
        this.unicode = unicode;
        this.ascii = ascii;
    }

    String in(boolean utf8) {
        return utf8 ? unicode : ascii;
    }
}
