package dev.myteam.internal.install.layout;

import dev.myteam.internal.base.yaml.YamlText;
import dev.myteam.internal.nodes.definition.Definition;
import dev.myteam.internal.nodes.definition.Flaw;
import java.util.List;
import java.util.regex.Pattern;

/** Repairs the two slips that are common in the headers of published sub-agents. Any other text is left as it is. */
final class PromptHeader {
    private static final String FENCE = "---";
    private static final String DESCRIPTION = "description:";

    /** A line that starts a field. The words left out are those that start the lines of an example dialogue. */
    private static final Pattern FIELD = Pattern.compile(
            "(?i)(?!(?:user|human|assistant|context|commentary|examples?)\\s*:)[\"']?[\\w.-]+[\"']?\\s*:");

    private PromptHeader() {}

    static String repaired(String text) {
        return text.startsWith("<!--") ? withHeaderFirst(text) : withWholeDescription(text);
    }

    /** Moves a credit in an HTML comment from above the header to below it. */
    private static String withHeaderFirst(String text) {
        int end = text.indexOf("-->");
        if (end < 0) {
            return text;
        }
        String comment = text.substring(0, end + "-->".length());
        String rest = withWholeDescription(text.substring(comment.length()).stripLeading());
        Definition definition = PromptFile.read(rest);
        if (definition.instructionsLine() == 1 || !rest.endsWith(definition.instructions())) {
            return text;
        }
        String header =
                rest.substring(0, rest.length() - definition.instructions().length());
        return header.stripTrailing() + "\n" + comment + "\n" + definition.instructions();
    }

    /** Quotes a description whose examples run on over lines that are not indented, which YAML takes for fields. */
    private static String withWholeDescription(String text) {
        if (!text.startsWith(FENCE + "\n") || !isInvalid(PromptFile.read(text))) {
            return text;
        }
        List<String> lines = List.of(text.split("\n", -1));
        int start = 1;
        while (!endsHeader(lines, start) && !lines.get(start).startsWith(DESCRIPTION)) {
            start++;
        }
        if (endsHeader(lines, start)) {
            return text;
        }
        int end = start + 1;
        while (!endsHeader(lines, end) && !FIELD.matcher(lines.get(end)).lookingAt()) {
            end++;
        }
        String description = String.join("\n", lines.subList(start, end))
                .substring(DESCRIPTION.length())
                .replaceFirst("^ *[|>][+-]? *\n", "")
                .strip();
        String repaired = String.join("\n", lines.subList(0, start)) + "\n" + DESCRIPTION + " "
                + YamlText.scalar(description) + "\n" + String.join("\n", lines.subList(end, lines.size()));
        Definition result = PromptFile.read(repaired);
        boolean ranOn = lines.subList(start + 1, end).stream().anyMatch(line -> line.matches("[^\\s#].*"));
        return ranOn && result.instructionsLine() > 1 && !isInvalid(result) ? repaired : text;
    }

    private static boolean endsHeader(List<String> lines, int index) {
        return index >= lines.size() || lines.get(index).stripTrailing().equals(FENCE);
    }

    private static boolean isInvalid(Definition definition) {
        return definition.flaws().stream().anyMatch(flaw -> flaw.type() == Flaw.Type.INVALID_HEADER);
    }
}
