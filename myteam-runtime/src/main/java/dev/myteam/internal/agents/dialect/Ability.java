package dev.myteam.internal.agents.dialect;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** What a sub-agent may be allowed to do, with each agent's names for the tools that do it. */
@SuppressWarnings("ImmutableEnumChecker") // Its list is unmodifiable.
enum Ability {
    READ("Read", "read_file read_many_files", "read", "read", "view NotebookRead readFile"),
    GREP("Grep", "grep_search", "search", "grep", "search_file_content codebase usages textSearch"),
    GLOB("Glob", "glob list_directory", "search", "glob list", "LS codebase fileSearch listDirectory"),
    EDIT("Edit NotebookEdit", "replace", "edit", "edit", "MultiEdit editFiles write patch"),
    WRITE("Write", "write_file", "edit", "edit", "create createFile editFiles write patch"),
    SHELL("Bash PowerShell", "run_shell_command", "execute", "bash", "shell runCommands runInTerminal terminal"),
    FETCH("WebFetch", "web_fetch", "web", "webfetch", "fetch"),
    WEB_SEARCH("WebSearch", "google_web_search", "web", "websearch", "web_search"),
    DELEGATE("Agent", "", "agent", "task", "Task custom-agent runSubagent invoke_agent"),
    PLAN("TodoWrite", "write_todos", "todo", "todowrite", "todos TodoRead TaskCreate TaskUpdate TaskList TaskGet"),
    SKILLS("Skill", "activate_skill", "skill", "skill", "");

    private final String claude;
    private final String gemini;
    private final String copilot;
    private final String opencode;
    private final List<String> names;

    /** @param others names that are understood and never written */
    Ability(String claude, String gemini, String copilot, String opencode, String others) {
        this.claude = claude;
        this.gemini = gemini;
        this.copilot = copilot;
        this.opencode = opencode;
        this.names = Dialect.words(String.join(" ", claude, gemini, copilot, opencode, others));
    }

    /** Returns what a tool of any agent does. Letter case counts where it tells two agents' tools apart. */
    static Set<Ability> of(String tool) {
        Set<Ability> exact = matching(tool::equals);
        return exact.isEmpty() ? matching(tool::equalsIgnoreCase) : exact;
    }

    List<String> toolsOf(Dialect dialect) {
        return Dialect.words(
                switch (dialect) {
                    case CLAUDE -> claude;
                    case GEMINI -> gemini;
                    case COPILOT -> copilot;
                    case OPENCODE -> opencode;
                    default -> "";
                });
    }

    private static Set<Ability> matching(Predicate<String> isName) {
        Set<Ability> found = EnumSet.noneOf(Ability.class);
        for (Ability ability : values()) {
            if (ability.names.stream().anyMatch(isName)) {
                found.add(ability);
            }
        }
        return found;
    }
}
