package dev.myteam.internal.base.yaml;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.yaml.YamlValue.Field;
import dev.myteam.internal.base.yaml.YamlValue.Mapping;
import dev.myteam.internal.base.yaml.YamlValue.Scalar;
import dev.myteam.internal.base.yaml.YamlValue.Sequence;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/** Builds {@link YamlValue}s from snakeyaml's events. That starts far faster than its loader, and tags construct nothing. */
public final class YamlReader {
    private static final int MAX_DEPTH = 50;
    private static final int MAX_ALIASES = 50;
    // Fifty aliases that each double the one before would still stand for millions of values.
    private static final int MAX_ALIASED_SIZE = 1_000_000;

    private final Parser parser;
    private final int firstLine;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int aliases;
    private long size;
    private long aliasedSize;
    private int line;

    private record Anchored(YamlValue value, long size) {}

    private YamlReader(String text, int firstLine) {
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        this.parser = new ParserImpl(new StreamReader(new WideReader(text)), options);
        this.firstLine = firstLine;
        this.line = firstLine;
    }

    /**
     * Parses one document. No content at all is an empty mapping.
     *
     * @param firstLine the line of the file on which {@code text} starts
     */
    public static YamlValue parse(String text, int firstLine) throws YamlException {
        YamlValue plain = PlainBlocks.read(text, firstLine);
        if (plain != null) {
            return plain;
        }
        YamlReader reader = new YamlReader(text, firstLine);
        try {
            return reader.document();
        } catch (MarkedYAMLException e) {
            int line = e.getProblemMark() == null
                    ? reader.line
                    : firstLine + e.getProblemMark().getLine();
            throw new YamlException(Printable.line(String.valueOf(e.getProblem())), line, false);
        } catch (YAMLException | IllegalArgumentException e) {
            throw new YamlException(Printable.line(String.valueOf(e.getMessage())), reader.line, false);
        }
    }

    private YamlValue document() throws YamlException {
        next();
        if (next().is(Event.ID.StreamEnd)) {
            return new Mapping(List.of(), firstLine);
        }
        YamlValue value = value(0);
        next();
        if (!next().is(Event.ID.StreamEnd)) {
            throw new YamlException("a second document starts here", line, false);
        }
        return value;
    }

    private YamlValue value(int depth) throws YamlException {
        NodeEvent event = (NodeEvent) next();
        if (event instanceof AliasEvent) {
            return aliased(event.getAnchor());
        }
        long sizeBefore = size++;
        YamlValue value;
        if (event instanceof ScalarEvent scalar) {
            size += scalar.getValue().length();
            value = new Scalar(scalar.getValue(), scalar.isPlain(), line);
        } else if (depth == MAX_DEPTH) {
            throw new YamlException("nested deeper than the limit of " + MAX_DEPTH + " levels", line, true);
        } else {
            value = event.is(Event.ID.SequenceStart) ? sequence(depth + 1, line) : mapping(depth + 1, line);
        }
        if (event.getAnchor() != null) {
            anchors.put(event.getAnchor(), new Anchored(value, size - sizeBefore));
        }
        return value;
    }

    private YamlValue aliased(String anchor) throws YamlException {
        Anchored anchored = anchors.get(anchor);
        if (anchored == null) {
            throw new YamlException("text that starts with * needs quotes", line, false);
        }
        size += anchored.size();
        aliasedSize += anchored.size();
        if (++aliases > MAX_ALIASES) {
            throw new YamlException("more than the limit of " + MAX_ALIASES + " aliases", line, true);
        } else if (aliasedSize > MAX_ALIASED_SIZE) {
            throw new YamlException("aliases expand past the limit of " + MAX_ALIASED_SIZE + " characters", line, true);
        }
        return anchored.value();
    }

    private Sequence sequence(int depth, int start) throws YamlException {
        List<YamlValue> items = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.SequenceEnd)) {
            items.add(value(depth));
        }
        next();
        return new Sequence(List.copyOf(items), start);
    }

    private Mapping mapping(int depth, int start) throws YamlException {
        List<Field> fields = new ArrayList<>();
        while (!parser.checkEvent(Event.ID.MappingEnd)) {
            if (!(value(depth) instanceof Scalar key)) {
                throw new YamlException("a key must be text", line, false);
            }
            fields.add(new Field(key.text(), value(depth), key.line()));
        }
        next();
        return new Mapping(List.copyOf(fields), start);
    }

    private Event next() {
        Event event = parser.getEvent();
        line = firstLine + event.getStartMark().getLine();
        return event;
    }

    /** Never ends a read between the halves of a surrogate pair, where snakeyaml would run past its buffer. */
    private static final class WideReader extends Reader {
        private final String text;
        private int position;

        WideReader(String text) {
            this.text = text;
        }

        @Override
        public int read(char[] buffer, int offset, int length) {
            int end = Math.min(text.length(), position + length);
            if (end - position > 1 && Character.isHighSurrogate(text.charAt(end - 1))) {
                end--;
            }
            text.getChars(position, end, buffer, offset);
            int count = end - position;
            position = end;
            return count == 0 ? -1 : count;
        }

        @Override
        public void close() {}
    }
}
