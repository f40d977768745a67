package dev.myteam.cli.terminal;

import java.io.IOException;
import org.jline.utils.NonBlockingReader;

/** The keys that are no character, as negative numbers beside the characters. */
final class Key {
    static final int NONE = NonBlockingReader.READ_EXPIRED;
    static final int UP = -10;
    static final int DOWN = -11;
    static final int PAGE_UP = -12;
    static final int PAGE_DOWN = -13;
    static final int HOME = -14;
    static final int END = -15;
    static final int CONTROL_A = 1;
    static final int CONTROL_U = 21;
    static final int ENTER = '\n';
    static final int ESCAPE = 27;
    static final int BACKSPACE = 127;

    private static final int CONTROL_C = 3;
    private static final int CONTROL_D = 4;
    private static final int SEQUENCE_MILLIS = 100;
    private static final int MAX_SEQUENCE = 16;

    private Key() {}

    /** Waits for one key, or returns {@link #NONE} after a while. Ctrl-C and the end of input cancel. */
    static int read(NonBlockingReader keyboard, int millis) throws IOException {
        int key = keyboard.read(millis);
        return switch (key) {
            case CONTROL_C, CONTROL_D, NonBlockingReader.EOF -> throw new Cancelled();
            case '\r' -> ENTER;
            case '\b' -> BACKSPACE;
            case ESCAPE -> sequence(keyboard);
            default -> key;
        };
    }

    /** Returns a line after a key was typed into it. */
    static String edit(String line, int key) {
        if (key == BACKSPACE) {
            return line.isEmpty() ? line : line.substring(0, line.offsetByCodePoints(line.length(), -1));
        } else if (key == CONTROL_U) {
            return "";
        }
        return key < ' ' || Character.isISOControl(key) ? line : line + (char) key;
    }

    private static int sequence(NonBlockingReader keyboard) throws IOException {
        int opener = keyboard.peek(SEQUENCE_MILLIS);
        if (opener != '[' && opener != 'O') {
            return ESCAPE;
        }
        keyboard.read();
        StringBuilder code = new StringBuilder();
        for (int next = 0; next >= 0 && next < '@' && code.length() < MAX_SEQUENCE; ) {
            next = keyboard.read(SEQUENCE_MILLIS);
            code.append((char) next);
        }
        return switch (code.toString()) {
            case "A" -> UP;
            case "B" -> DOWN;
            case "5~" -> PAGE_UP;
            case "6~" -> PAGE_DOWN;
            case "H", "1~", "7~" -> HOME;
            case "F", "4~", "8~" -> END;
            default -> NONE;
        };
    }
}
