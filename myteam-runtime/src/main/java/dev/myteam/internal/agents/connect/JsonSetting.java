package dev.myteam.internal.agents.connect;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.myteam.internal.agents.agentsmd.UsersFile;
import dev.myteam.internal.base.json.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A value in a JSON file, which may have comments. It is put in and taken out as text, so no other byte changes.
 *
 * @param path the keys that lead to the object or array that holds it
 * @param key its key in that object; empty for an item of an array
 * @param value an empty map or list stands for one that is there to hold others
 */
record JsonSetting(Path file, List<String> path, String key, Object value) implements Insertion {
    private static final JsonFactory LENIENT = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
            .build();

    /** @param name its key, or the text of an array's item */
    private record Member(String name, int start, int valueStart, int end, boolean isEmpty) {}

    /** @param inside the offset after its opening bracket */
    private record Holder(int inside, List<Member> members) {}

    /** Returns a value, after each object and array that must be there to hold it. */
    static List<JsonSetting> withHolders(Path file, List<String> path, String key, Object value) {
        List<JsonSetting> all = new ArrayList<>();
        for (int depth = 0; depth < path.size(); depth++) {
            Object holder = key.isEmpty() && depth == path.size() - 1 ? List.of() : Map.of();
            all.add(new JsonSetting(file, path.subList(0, depth), path.get(depth), holder));
        }
        all.add(new JsonSetting(file, path, key, value));
        return all;
    }

    @Override
    public String id() {
        return String.join("/", path) + "/" + name();
    }

    @Override
    public String newFile() {
        return "{\n}\n";
    }

    @Override
    public String addTo(String text) throws IOException {
        Holder holder = holder(text)
                .orElseThrow(() -> new IOException((path.isEmpty() ? "it" : "'" + String.join(".", path) + "'")
                        + " is not " + (key.isEmpty() ? "a list" : "an object")));
        if (holder.members.stream().anyMatch(member -> member.name.equals(name()))) {
            return text;
        }
        Matcher first = Pattern.compile("\n([ \t]+)\"").matcher(text);
        String indent = UsersFile.lineEnd(text) + (first.find() ? first.group(1) : "  ").repeat(path.size() + 1);
        String json = Json.compact(value);
        String member = indent
                + (key.isEmpty() ? "" : Json.compact(key) + ": ")
                + (isHolder() ? json.charAt(0) + indent + json.charAt(1) : json);
        int at = holder.members.isEmpty() ? holder.inside : holder.members.get(holder.members.size() - 1).end;
        return text.substring(0, at) + (holder.members.isEmpty() ? "" : ",") + member + text.substring(at);
    }

    @Override
    public String removeFrom(String text) throws IOException {
        Holder holder = holder(text).orElse(new Holder(0, List.of()));
        for (int i = 0; i < holder.members.size(); i++) {
            Member member = holder.members.get(i);
            if (member.name.equals(name()) && isUnchanged(member, text)) {
                String before = text.substring(0, member.start).stripTrailing();
                String after = text.substring(member.end);
                int previous = i == 0 ? before.length() : holder.members.get(i - 1).end;
                String between = before.substring(previous);
                if (after.stripLeading().startsWith(",") && !between.equals(",")) {
                    return joined(before, after.stripLeading().substring(1), text);
                }
                // The comma that led to it goes, and any comment after that comma stays.
                return joined(before.substring(0, previous) + between.replaceFirst("^(\\s*),", "$1"), after, text);
            }
        }
        return text;
    }

    /** Keeps a line comment at the end of {@code before} from swallowing what follows it. */
    private static String joined(String before, String after, String original) {
        String lastLine = before.substring(before.lastIndexOf('\n') + 1);
        boolean endsInComment =
                lastLine.replaceAll("\"(?:[^\"\\\\]|\\\\.)*+\"|/\\*.*?\\*/", "").contains("//");
        boolean lineGoesOn = !after.lines().findFirst().orElse("").isBlank();
        return before + (endsInComment && lineGoesOn ? UsersFile.lineEnd(original) : "") + after;
    }

    private String name() {
        return key.isEmpty() ? value.toString() : key;
    }

    private boolean isHolder() {
        return value.equals(List.of()) || value.equals(Map.of());
    }

    private boolean isUnchanged(Member member, String text) {
        return isHolder()
                ? member.isEmpty
                : text.substring(member.valueStart, member.end)
                        .replaceAll("\\s", "")
                        .equals(Json.compact(value).replaceAll("\\s", ""));
    }

    /** Finds the object or array at the path, and fails if the text is not JSON. */
    private Optional<Holder> holder(String text) throws IOException {
        Optional<Holder> holder = read(text, 0, path.isEmpty() && key.isEmpty());
        for (int depth = 0; depth < path.size() && holder.isPresent(); depth++) {
            String step = path.get(depth);
            Optional<Member> next = holder.get().members.stream()
                    .filter(member -> member.name.equals(step))
                    .reduce((first, last) -> last);
            holder = next.isEmpty()
                    ? Optional.empty()
                    : read(text, next.get().valueStart, key.isEmpty() && depth == path.size() - 1);
        }
        return holder;
    }

    private static Optional<Holder> read(String text, int from, boolean isArray) throws IOException {
        try (JsonParser parser = LENIENT.createParser(text.substring(from).toCharArray())) {
            if (parser.nextToken() != (isArray ? JsonToken.START_ARRAY : JsonToken.START_OBJECT)) {
                return Optional.empty();
            }
            Holder holder = new Holder(from + start(parser) + 1, new ArrayList<>());
            for (JsonToken token = parser.nextToken(); !token.isStructEnd(); token = parser.nextToken()) {
                String name = parser.getText();
                int start = start(parser);
                boolean nests = (isArray ? token : parser.nextToken()).isStructStart();
                int valueStart = start(parser);
                parser.skipChildren().finishToken();
                int end = nests
                        ? start(parser) + 1
                        : parser.currentToken() == JsonToken.VALUE_STRING
                                ? (int) parser.currentLocation().getCharOffset()
                                : valueStart + parser.getTextLength();
                boolean isEmpty = nests
                        && text.substring(from + valueStart + 1, from + end - 1).isBlank();
                holder.members.add(new Member(name, from + start, from + valueStart, from + end, isEmpty));
            }
            return Optional.of(holder);
        } catch (JsonProcessingException e) {
            throw new IOException(
                    "it is not valid JSON"
                            + (e.getLocation() == null
                                    ? ""
                                    : " at line " + e.getLocation().getLineNr()),
                    e);
        }
    }

    private static int start(JsonParser parser) {
        return (int) parser.currentTokenLocation().getCharOffset();
    }
}
