package dev.myteam.internal.author.validate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/**
 * What the checks need of a Markdown text. Whatever stands in code is no link and no heading.
 *
 * @param links images too
 * @param headings how many there are
 */
record Markdown(List<Link> links, int headings) {
    private static final Parser PARSER = Parser.builder()
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
            .build();

    /** The parser's tree is many times the size of its text, so it gets no more than this. */
    private static final int MAX_CHARS = 1 << 20;

    record Link(String destination, int line) {}

    /** Parses a text that starts on {@code firstLine} of its file. */
    static Markdown parse(String text, int firstLine) {
        String start = text.length() <= MAX_CHARS ? text : text.substring(0, text.lastIndexOf('\n', MAX_CHARS) + 1);
        List<Link> links = new ArrayList<>();
        int headings = 0;
        // No recursion, so that no nesting can overflow the stack.
        Deque<Node> unvisited = new ArrayDeque<>(List.of(PARSER.parse(start)));
        while (!unvisited.isEmpty()) {
            Node node = unvisited.pop();
            if (node instanceof org.commonmark.node.Link link) {
                links.add(new Link(link.getDestination(), firstLine + lineIndex(node)));
            } else if (node instanceof Image image) {
                links.add(new Link(image.getDestination(), firstLine + lineIndex(node)));
            } else if (node instanceof Heading) {
                headings++;
            }
            for (Node child = node.getLastChild(); child != null; child = child.getPrevious()) {
                unvisited.push(child);
            }
        }
        return new Markdown(links, headings);
    }

    /** Returns a text's links, without starting the parser for one that can have none. */
    static List<Link> links(String text, int firstLine) {
        return text.contains("](") || text.contains("]:")
                ? parse(text, firstLine).links()
                : List.of();
    }

    private static int lineIndex(Node node) {
        List<SourceSpan> spans = node.getSourceSpans();
        return spans.isEmpty() ? 0 : spans.get(0).getLineIndex();
    }
}
