package dev.myteam.internal.nodes.definition;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.base.yaml.YamlException;
import dev.myteam.internal.base.yaml.YamlValue;
import dev.myteam.model.MyTeamException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a {@code role.md} or {@code skill.md} says.
 *
 * @param name as its author typed it; empty if there is none
 * @param description likewise
 * @param instructions everything after the header; with no usable header, the whole file
 * @param instructionsLine the line of the file on which the instructions start
 * @param header every field that could be read; empty if the file has no closed header
 */
public record Definition(
        String name,
        String description,
        String instructions,
        int instructionsLine,
        Optional<YamlValue.Mapping> header,
        List<Flaw> flaws) {
    /** The definition of a group, which has no file. */
    public static final Definition EMPTY = new Definition("", "", "", 1, Optional.empty(), List.of());

    private static final int MAX_HEADER_BYTES = 256 << 10;

    /**
     * Reads a definition's bytes, in any encoding that {@link Text} knows.
     *
     * @param file its name in messages
     * @throws MyTeamException only when the header is past a limit
     */
    public static Definition read(byte[] bytes, String file) {
        Text decoded = Text.decode(bytes);
        String text = decoded.content();
        List<Flaw> flaws = new ArrayList<>();
        if (decoded.guessed()) {
            flaws.add(new Flaw(Flaw.Type.ENCODING, 1, Text.guessWarning()));
        }
        int open = 0;
        while (open < text.length()
                && text.substring(open, nextLine(text, open)).isBlank()) {
            open = nextLine(text, open);
        }
        if (!isFence(text, open)) {
            return new Definition("", "", text, 1, Optional.empty(), List.copyOf(flaws));
        }
        int openLine = lineAt(text, open);
        if (open > 0) {
            flaws.add(new Flaw(Flaw.Type.LATE_HEADER, 1, "blank lines come before the header; delete them"));
        }
        int close = nextLine(text, open);
        while (close < text.length() && !isFence(text, close)) {
            close = nextLine(text, close);
        }
        if (close == text.length()) {
            flaws.add(new Flaw(
                    Flaw.Type.UNCLOSED_HEADER, openLine, "the header is never closed; end it with a line of ---"));
            return new Definition("", "", text, 1, Optional.empty(), List.copyOf(flaws));
        }
        String yaml = text.substring(nextLine(text, open), close);
        if (yaml.getBytes(UTF_8).length > MAX_HEADER_BYTES) {
            throw new MyTeamException(file + ":" + openLine
                    + ": the header is larger than the limit of 256 KiB; move text into the body");
        }
        try {
            String clean = ControlCodes.removed(yaml);
            if (clean.length() < yaml.length()) {
                flaws.add(new Flaw(
                        Flaw.Type.CONTROL_CODE,
                        openLine,
                        "the header holds a colour code or another control character, which YAML forbids; delete it"));
            }
            Header header = new Header(clean, openLine + 1, flaws);
            // What is not a header may be instructions under a rule, so none of it is dropped.
            int body = header.isBeyondRepair() ? 0 : nextLine(text, close);
            String name = header.text("name");
            String description = header.text("description");
            return new Definition(
                    name,
                    description,
                    text.substring(body),
                    lineAt(text, body),
                    Optional.of(header.fields()),
                    List.copyOf(flaws));
        } catch (YamlException e) {
            throw new MyTeamException(file + ":" + e.line() + ": " + e.getMessage() + "; simplify the header", null, e);
        }
    }

    private static boolean isFence(String text, int line) {
        String clean = ControlCodes.removed(text.substring(line, nextLine(text, line)));
        return clean.startsWith("---")
                && clean.substring(3).replace('\u00A0', ' ').isBlank();
    }

    private static int nextLine(String text, int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end + 1;
    }

    private static int lineAt(String text, int offset) {
        int line = 1;
        for (int end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', end + 1)) {
            line++;
        }
        return line;
    }
}
