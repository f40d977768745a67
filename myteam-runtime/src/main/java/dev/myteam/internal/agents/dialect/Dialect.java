package dev.myteam.internal.agents.dialect;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** What one agent understands in a header. Each column is a list of words between spaces. */
public enum Dialect {
    /** The Agent Skills specification alone, which has no limits and no sub-agents. */
    STANDARD("", "", "", ""),
    CLAUDE(
            "disable-model-invocation paths disallowed-tools",
            "effort skills memory background isolation color hooks mcpServers permissionMode",
            "maxTurns",
            "sonnet|opus|haiku|fable|inherit|claude-[a-z0-9-]+(\\[1m])?"),
    CODEX("disable-model-invocation", "", "", "gpt-[a-z0-9.-]+|o[0-9][a-z0-9.-]*|codex-[a-z0-9.-]+"),
    COPILOT(
            "disable-model-invocation",
            "target user-invocable disable-model-invocation metadata mcp-servers",
            "",
            "(Claude|Gemini) [A-Za-z0-9. ]+|(?i:gpt)-[A-Za-z0-9. -]+|claude-[a-z]+-[0-9]+\\.[0-9]+"),
    CURSOR("disable-model-invocation", "is_background", "", "inherit|fast"),
    GEMINI("", "temperature timeout_mins", "max_turns", "inherit|gemini-[a-z0-9.-]+"),
    OPENCODE("", "temperature top_p hidden", "steps", "[a-z0-9.-]+/\\S+");

    private final String skillLimits;
    private final String roleFields;
    private final String turnsField;
    private final Pattern models;

    /**
     * @param skillLimits the limits of a skill that it can be told
     * @param roleFields what a sub-agent file may have, beside its name, description, tools, turns and model
     * @param turnsField the field that limits a sub-agent's turns
     * @param models the names of models that it knows, as a regular expression
     */
    Dialect(String skillLimits, String roleFields, String turnsField, String models) {
        this.skillLimits = skillLimits;
        this.roleFields = roleFields;
        this.turnsField = turnsField;
        this.models = Pattern.compile(models);
    }

    public boolean hidesManualSkills() {
        return limitsSkillsBy(SkillLimits.MANUAL);
    }

    boolean limitsSkillsBy(String field) {
        return words(skillLimits).contains(field);
    }

    List<String> roleFields() {
        return words(roleFields);
    }

    Optional<String> turnsField() {
        return words(turnsField).stream().findFirst();
    }

    boolean knowsModel(String name) {
        return !name.isEmpty() && models.matcher(name).matches();
    }

    static List<String> words(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split(" ", -1));
    }
}
