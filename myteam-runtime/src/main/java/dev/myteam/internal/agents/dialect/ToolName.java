package dev.myteam.internal.agents.dialect;

import dev.myteam.internal.base.yaml.YamlValue;
import dev.myteam.internal.base.yaml.YamlValue.Scalar;
import dev.myteam.internal.base.yaml.YamlValue.Sequence;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One tool, as a header of any agent names it. */
record ToolName(String typed, Set<Ability> abilities) {
    private static final Pattern ITEM = Pattern.compile("[^\\s,()]+(?:\\([^()]*\\))?");
    private static final Pattern MCP = Pattern.compile("mcp__(.+?)(?:__(.+))?|mcp_([^_]+)_(.+)|([^/]+)/([^/]+)");

    static ToolName of(String typed) {
        String[] parts = typed.split("\\(", 2)[0].split("/", 2);
        // VS Code names a tool after its set, as in search/codebase.
        boolean inSet = parts.length == 2 && !Ability.of(parts[0]).isEmpty();
        Set<Ability> own = Ability.of(inSet ? parts[1] : String.join("/", parts));
        boolean onlyLooks = own.isEmpty() && inSet && (parts[0].equals("read") || parts[0].equals("search"));
        return new ToolName(typed, onlyLooks ? Ability.of(parts[0]) : own);
    }

    /** Reads a list, or a text with commas or spaces between the names. */
    static List<ToolName> listed(YamlValue value) {
        if (value instanceof Sequence list) {
            return list.items().stream().flatMap(item -> listed(item).stream()).toList();
        }
        return value instanceof Scalar scalar
                ? ITEM.matcher(scalar.text())
                        .results()
                        .map(item -> of(item.group()))
                        .toList()
                : List.of();
    }

    /** Returns whether it stands for some uses of a tool only, as {@code Bash(git diff *)} does. */
    boolean isScoped() {
        return typed.contains("(");
    }

    /** Returns an agent's names for it; none if that agent has no such tool, or cannot narrow one. */
    List<String> in(Dialect dialect) {
        if (dialect == Dialect.CLAUDE && (Character.isUpperCase(typed.charAt(0)) || typed.startsWith("mcp__"))) {
            return List.of(typed);
        } else if (isScoped()) {
            return List.of();
        } else if (!abilities.isEmpty()) {
            return abilities.stream()
                    .flatMap(ability -> ability.toolsOf(dialect).stream())
                    .toList();
        }
        Matcher mcp = MCP.matcher(typed);
        if (!mcp.matches()) {
            return dialect == Dialect.COPILOT && Character.isLowerCase(typed.charAt(0)) ? List.of(typed) : List.of();
        }
        int group = mcp.group(1) != null ? 1 : mcp.group(3) != null ? 3 : 5;
        String server = mcp.group(group);
        String tool = Objects.requireNonNullElse(mcp.group(group + 1), "*");
        return switch (dialect) {
            case CLAUDE -> List.of("mcp__" + server + (tool.equals("*") ? "" : "__" + tool));
            // Gemini CLI refuses a whole file for one name that it cannot parse.
            case GEMINI -> (server + tool).matches("[\\w-]+\\*?") ? List.of("mcp_" + server + "_" + tool) : List.of();
            case COPILOT -> List.of(server + "/" + tool);
            default -> List.of();
        };
    }
}
