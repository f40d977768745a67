package dev.myteam.internal.install.layout;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.base.yaml.YamlText;
import dev.myteam.internal.base.yaml.YamlValue;
import dev.myteam.internal.install.Offer;
import dev.myteam.internal.nodes.definition.Definition;
import dev.myteam.internal.trust.FileNames;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Turns a sub-agent file into a {@code role.md}, and a command into the {@code SKILL.md} of a skill that only the user starts. */
final class PromptFile {
    private static final Pattern ENDING = Pattern.compile("(?i:(?:\\.agent)?\\.md)$|\\.toml$");
    private static final Pattern NEVER = Pattern.compile(
            "(?i:readme|changelog|contributing|licen[cs]e|code_of_conduct)(?:[._-][a-zA-Z-]{2,5})?\\.md|(?:AGENTS|CLAUDE|GEMINI)\\.md|[._].*");
    private static final String MANUAL = "disable-model-invocation";
    private static final int MAX_SUMMARY = 200;

    private PromptFile() {}

    /** Returns whether a file's name allows it to be a sub-agent or a command. */
    static boolean mayBe(String path) {
        String name = TreePaths.name(path);
        return ENDING.matcher(name).find() && !NEVER.matcher(name).matches() && !FileNames.isDefinition(name);
    }

    /** Returns a path without its ending. */
    static String stem(String path) {
        return ENDING.matcher(path).replaceFirst("");
    }

    static String definitionName(SourceNode node) {
        return node.type() == Offer.Type.ROLE ? "role.md" : "SKILL.md";
    }

    static Definition definition(SourceNode node, SourceFiles files) throws IOException {
        return read(text(node, files));
    }

    /** Returns the text of the node's definition. A sub-agent's Markdown is kept, but for {@link PromptHeader}'s repairs. */
    static String text(SourceNode node, SourceFiles files) throws IOException {
        String text = files.text(node.file()).orElse("");
        text = TomlPrompt.isNamed(node.file()) ? TomlPrompt.asMarkdown(text, node.type()) : PromptHeader.repaired(text);
        return node.type() == Offer.Type.ROLE ? text : asSkill(text, node.name());
    }

    /** A command is called by its file's name, whatever its header says, and needs no description. */
    static String asSkill(String command, String name) {
        Definition definition = read(command);
        String skill = withOwnFields(command, definition, name);
        Definition result = read(skill);
        boolean isManual =
                result.header().flatMap(header -> header.get(MANUAL)).orElse(null) instanceof YamlValue.Scalar flag
                        && flag.text().equals("true");
        if (result.name().equals(name) && isManual && result.instructions().equals(definition.instructions())) {
            return skill;
        }
        // Its lines do not stand alone, as in a flow mapping, so only the fields that are text are written again.
        StringBuilder header = new StringBuilder("---\nname: " + YamlText.scalar(name) + "\n");
        if (definition.description().isEmpty()) {
            header.append("description: " + YamlText.scalar(summary(definition.instructions(), name)) + "\n");
        }
        for (YamlValue.Field field :
                definition.header().map(YamlValue.Mapping::fields).orElse(List.of())) {
            if (field.value() instanceof YamlValue.Scalar value
                    && !value.text().isEmpty()
                    && field.key().matches("[\\w-]+")
                    && !Set.of("name", MANUAL).contains(field.key())) {
                header.append(field.key() + ": " + YamlText.scalar(value.text()) + "\n");
            }
        }
        return header + MANUAL + ": true\n---\n" + definition.instructions();
    }

    /** Keeps the lines of a command's other fields as its author wrote them. */
    private static String withOwnFields(String command, Definition definition, String name) {
        StringBuilder header = new StringBuilder("---\nname: " + YamlText.scalar(name) + "\n");
        Set<String> replaced = Set.of("name", MANUAL, definition.description().isEmpty() ? "description" : "");
        if (definition.description().isEmpty()) {
            header.append("description: " + YamlText.scalar(summary(definition.instructions(), name)) + "\n");
        }
        List<String> lines = List.of(command.split("\n", -1));
        List<YamlValue.Field> fields =
                definition.header().map(YamlValue.Mapping::fields).orElse(List.of());
        if (definition.instructionsLine() == 1 && !definition.description().isEmpty()) {
            // The header is beyond repair, and stays in the text.
            header.append("description: " + YamlText.scalar(definition.description()) + "\n");
        }
        int fence = definition.instructionsLine() - (definition.instructions().isEmpty() ? 0 : 1);
        for (int i = 0; i < fields.size() && definition.instructionsLine() > 1; i++) {
            int end = i + 1 < fields.size() ? fields.get(i + 1).line() : fence;
            for (int line = fields.get(i).line();
                    line < end
                            && line <= lines.size()
                            && !replaced.contains(fields.get(i).key());
                    line++) {
                header.append(lines.get(line - 1)).append('\n');
            }
        }
        return header + MANUAL + ": true\n---\n" + definition.instructions();
    }

    private static String summary(String instructions, String name) {
        String first = instructions
                .lines()
                .map(line -> line.replaceFirst("^[#>\\s]+", "").strip())
                .filter(line -> line.chars().anyMatch(Character::isLetter))
                .findFirst()
                .orElse(name);
        return first.substring(
                0, first.offsetByCodePoints(0, Math.min(MAX_SUMMARY, first.codePointCount(0, first.length()))));
    }

    /** Reads a text as a definition. One that is past a limit says nothing. */
    static Definition read(String text) {
        try {
            return Definition.read(text.getBytes(UTF_8), "");
        } catch (MyTeamException pastALimit) {
            return Definition.EMPTY;
        }
    }
}
