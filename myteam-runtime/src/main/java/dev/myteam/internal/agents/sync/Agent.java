package dev.myteam.internal.agents.sync;

import dev.myteam.internal.base.host.Environment;
import dev.myteam.model.MyTeamException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where each agent looks. One that has no skills folder reads a block in an instruction file instead. */
@SuppressWarnings("ImmutableEnumChecker") // Its records hold only strings and enums.
public enum Agent {
    AGENTS_MD("AGENTS.md"),
    AGENTS(new Place(".agents/skills", ".agents/skills"), null),
    CLAUDE(
            new Place(".claude/skills", ".claude/skills"),
            new Roles(new Place(".claude/agents", ".claude/agents"), ".md", Stub.MARKDOWN, "general-purpose")),
    CODEX(
            new Place(".agents/skills", ".agents/skills"),
            new Roles(new Place(".codex/agents", ".codex/agents"), ".toml", Stub.TOML, "default worker explorer")),
    CURSOR(
            new Place(".cursor/skills", ".cursor/skills"),
            new Roles(new Place(".cursor/agents", ".cursor/agents"), ".md", Stub.MARKDOWN, "explore bash browser")),
    COPILOT(
            new Place(".github/skills", ".copilot/skills"),
            new Roles(new Place(".github/agents", ".copilot/agents"), ".agent.md", Stub.MARKDOWN, "")),
    GEMINI(
            new Place(".gemini/skills", ".gemini/skills"),
            new Roles(new Place(".gemini/agents", ".gemini/agents"), ".md", Stub.MARKDOWN, "generalist")),
    WINDSURF(new Place(".windsurf/skills", ".codeium/windsurf/skills"), null),
    OPENCODE(
            new Place(".opencode/skills", ".config/opencode/skills"),
            new Roles(
                    new Place(".opencode/agents", ".config/opencode/agents"),
                    ".md",
                    Stub.OPENCODE,
                    "build plan general explore")),
    CLINE(new Place(".cline/skills", ".cline/skills"), null),
    AIDER("CONVENTIONS.md");

    private final @Nullable String file;
    private final @Nullable Place skills;
    private final @Nullable Roles roles;

    /** A folder, below the project's and below the user's home. */
    record Place(String inProject, String inHome) {
        /** The variables that move a folder out of the home. */
        private static final Map<String, String> MOVED_BY = Map.of(
                ".claude",
                "CLAUDE_CONFIG_DIR",
                ".codex",
                "CODEX_HOME",
                ".copilot",
                "COPILOT_HOME",
                ".config",
                "XDG_CONFIG_HOME");

        /** The variables that stand in for the home itself. */
        private static final Map<String, String> HOME_OF = Map.of(".gemini", "GEMINI_CLI_HOME");

        Path forUser(Environment environment) {
            String[] parts = inHome.split("/", 2);
            return folderIn(MOVED_BY.get(parts[0]), environment)
                    .or(() -> folderIn(HOME_OF.get(parts[0]), environment)
                            .or(environment::home)
                            .map(home -> home.resolve(parts[0])))
                    .orElseThrow(() -> new MyTeamException("--global needs a home folder; set HOME"))
                    .resolve(parts[1]);
        }

        private static Optional<Path> folderIn(@Nullable String variable, Environment environment) {
            return Optional.ofNullable(variable).flatMap(environment::get).map(environment::resolve);
        }
    }

    /**
     * An agent's sub-agent files.
     *
     * @param builtIn the names of its own sub-agents, which a file of that name would replace, between spaces
     */
    record Roles(Place place, String suffix, Stub format, String builtIn) {
        boolean isBuiltIn(String name) {
            return List.of(builtIn.split(" ", -1)).contains(name);
        }
    }

    Agent(String file) {
        this.file = file;
        this.skills = null;
        this.roles = null;
    }

    Agent(Place skills, @Nullable Roles roles) {
        this.file = null;
        this.skills = skills;
        this.roles = roles;
    }

    public static Optional<Agent> named(String word) {
        return Stream.of(values())
                .filter(target -> target.word().equalsIgnoreCase(word))
                .findFirst();
    }

    /** Returns it as {@code --to} spells it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the instruction file that holds its block, if it takes one. */
    public Optional<String> file() {
        return Optional.ofNullable(file);
    }

    Optional<Place> skills() {
        return Optional.ofNullable(skills);
    }

    Optional<Roles> roles() {
        return Optional.ofNullable(roles);
    }
}
