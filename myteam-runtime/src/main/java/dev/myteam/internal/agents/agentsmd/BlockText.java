package dev.myteam.internal.agents.agentsmd;

import dev.myteam.model.MyTeamException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Puts a block into a file's text, or takes it out. A pure function of text: every character outside a block is kept.
 *
 * <p>A marker counts only on a line of its own and outside fenced code. Markers that do not pair up are refused, since
 * any guess at where the block ends could cost the user's own text.
 */
public final class BlockText {
    private static final Pattern LINE = Pattern.compile("([^\r\n]*)(\r\n|\r|\n|\\z)");
    private static final Pattern FENCE = Pattern.compile("`{3,}+(?=[^`]*+$)|~{3,}");
    private static final Markers TAGS = new Markers(Pattern.compile(Block.OPEN + "(\\s[^<>]*)?>"), Block.CLOSE);
    private static final Markers COMMENTS = new Markers(Pattern.compile(Block.START), Block.END);

    private final String text;
    private final String file;
    private final String lineEnd;
    private final List<Line> lines;

    /** @param content without the white space around it */
    private record Line(String content, int start, int end, String ending) {}

    private record Markers(Pattern open, String close) {}

    /** From the start of a block's first line to the end of its last, line end excluded. */
    private record Span(int start, int end) {}

    private BlockText(String text, String file) {
        this.text = text;
        this.file = file;
        this.lines = LINE.matcher(text)
                .results()
                .map(line -> new Line(line.group(1).strip(), line.start(), line.end(1), line.group(2)))
                .toList();
        this.lineEnd = lines.get(0).ending().isEmpty() ? "\n" : lines.get(0).ending();
    }

    /**
     * Returns the text with every block replaced, or else with the block appended, in the text's own line ends.
     *
     * @param file its name in messages
     * @throws MyTeamException naming the line, if the markers do not pair up
     */
    public static String with(String text, Block block, String file) {
        String changed = new BlockText(text, file).with(block);
        if (!new BlockText(changed, file).with(block).equals(changed)) {
            throw new MyTeamException(
                    file + " has a code fence that is never closed, and would hide the block; close it");
        }
        return changed;
    }

    /** Returns the text with no block, and without the blank line that set each apart. Fails as {@link #with} does. */
    public static String without(String text, String file) {
        return new BlockText(text, file).without();
    }

    private String with(Block block) {
        List<Span> spans = spans(TAGS);
        if (!spans.isEmpty()) {
            return replaced(spans, block.whole());
        }
        spans = spans(COMMENTS);
        if (!spans.isEmpty()) {
            return replaced(spans, block.marked());
        }
        String gap = text.isEmpty() || text.endsWith(lineEnd + lineEnd) ? "" : text.endsWith(lineEnd) ? "\n" : "\n\n";
        return text + (gap + block.whole() + "\n").replace("\n", lineEnd);
    }

    private String without() {
        List<Span> spans = spans(TAGS);
        List<Span> widened = new ArrayList<>();
        int from = 0;
        for (Span span : spans.isEmpty() ? spans(COMMENTS) : spans) {
            boolean afterBlank = text.startsWith(lineEnd + lineEnd, span.start() - 2 * lineEnd.length());
            int start = Math.max(from, span.start() - (afterBlank ? lineEnd.length() : 0));
            from = span.end() + (text.startsWith(lineEnd, span.end()) ? lineEnd.length() : 0);
            boolean textFollows = from < text.length() && !text.startsWith(lineEnd, from);
            widened.add(new Span(textFollows ? span.start() : start, from));
        }
        return replaced(widened, "");
    }

    private String replaced(List<Span> spans, String replacement) {
        StringBuilder changed = new StringBuilder();
        int from = 0;
        for (Span span : spans) {
            changed.append(text, from, span.start()).append(replacement.replace("\n", lineEnd));
            from = span.end();
        }
        return changed.append(text, from, text.length()).toString();
    }

    private List<Span> spans(Markers markers) {
        List<Span> spans = new ArrayList<>();
        boolean fencesPair = true;
        int open = -1;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).content();
            Matcher fence = FENCE.matcher(line);
            if (markers.open().matcher(line).matches()) {
                if (open >= 0) {
                    break;
                }
                open = i;
            } else if (line.equals(markers.close())) {
                if (open < 0) {
                    throw unpaired(i, line + " closes no block; delete that line");
                }
                spans.add(new Span(lines.get(open).start(), lines.get(i).end()));
                open = -1;
            } else if (open < 0 && fencesPair && fence.lookingAt()) {
                int close = closingFence(i, fence.group());
                fencesPair = close > i;
                i = close;
            }
        }
        if (open >= 0) {
            throw unpaired(
                    open,
                    "this block is never closed; end it with a line of " + markers.close() + ", or delete that line");
        }
        return spans;
    }

    /** Returns the line that closes a fence, or its own if none does. */
    private int closingFence(int opening, String fence) {
        for (int i = opening + 1; i < lines.size(); i++) {
            String line = lines.get(i).content();
            if (line.startsWith(fence) && line.chars().allMatch(c -> c == fence.charAt(0))) {
                return i;
            }
        }
        return opening;
    }

    private MyTeamException unpaired(int index, String problem) {
        return new MyTeamException(file + ":" + (index + 1) + ": " + problem + ". Nothing was changed.");
    }
}
