package dev.myteam.internal.agents.sync;

import dev.myteam.internal.agents.dialect.Dialect;
import dev.myteam.internal.base.host.Environment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The table of agents. One that has no skills folder reads a block in an instruction file instead. */
@SuppressWarnings("ImmutableEnumChecker") // Its records hold only strings, enums and unmodifiable lists.
public enum Agent {
    AGENTS_MD("AGENTS.md", ""),
    AGENTS(Dialect.STANDARD, Place.SHARED, true, null, Setup.NONE, ".agents"),
    CLAUDE(
            Dialect.CLAUDE,
            Place.of(".claude/skills"),
            false,
            new Roles(Place.of(".claude/agents"), ".md", "general-purpose"),
            Setup.CLAUDE,
            ".claude CLAUDE.md ~/.claude"),
    CODEX(
            Dialect.CODEX,
            Place.SHARED,
            true,
            new Roles(Place.of(".codex/agents"), ".toml", "default worker explorer"),
            Setup.ASKS_NOTHING,
            ".codex ~/.codex"),
    CURSOR(
            Dialect.CURSOR,
            Place.of(".cursor/skills"),
            true,
            new Roles(Place.of(".cursor/agents"), ".md", "explore bash browser"),
            Setup.CURSOR,
            ".cursor .cursorrules ~/.cursor"),
    COPILOT(
            Dialect.COPILOT,
            new Place(".github/skills", ".copilot/skills"),
            true,
            new Roles(new Place(".github/agents", ".copilot/agents"), ".agent.md", ""),
            Setup.COPILOT,
            ".github/copilot-instructions.md .github/skills .github/agents ~/.copilot"),
    GEMINI(
            Dialect.GEMINI,
            Place.of(".gemini/skills"),
            true,
            new Roles(Place.of(".gemini/agents"), ".md", "generalist"),
            Setup.GEMINI,
            ".gemini GEMINI.md ~/.gemini"),
    WINDSURF(
            Dialect.STANDARD,
            new Place(".windsurf/skills", ".codeium/windsurf/skills"),
            true,
            null,
            Setup.NONE,
            ".windsurf ~/.codeium/windsurf"),
    OPENCODE(
            Dialect.OPENCODE,
            new Place(".opencode/skills", ".config/opencode/skills"),
            true,
            new Roles(new Place(".opencode/agents", ".config/opencode/agents"), ".md", "build plan general explore"),
            Setup.ASKS_NOTHING,
            ".opencode opencode.json opencode.jsonc ~/.config/opencode"),
    CLINE(Dialect.STANDARD, Place.of(".cline/skills"), false, null, Setup.NONE, ".cline .clinerules ~/.cline"),
    AIDER("CONVENTIONS.md", ".aider.conf.yml");

    private final @Nullable String file;
    private final Dialect dialect;
    private final @Nullable Place skills;
    private final boolean readsShared;
    private final @Nullable Roles roles;
    private final Setup setup;
    private final String signs;

    /**
     * An agent's sub-agent files.
     *
     * @param builtIn the names of its own sub-agents, which a file of that name would replace, between spaces
     */
    public record Roles(Place place, String suffix, String builtIn) {
        public boolean isBuiltIn(String name) {
            return List.of(builtIn.split(" ", -1)).contains(name);
        }
    }

    Agent(String file, String signs) {
        this(file, Dialect.STANDARD, null, false, null, Setup.NONE, signs);
    }

    /**
     * @param readsShared whether it also finds the skills in {@link Place#SHARED}
     * @param signs the paths that show it is in use, between spaces: in the project, or after {@code ~/} in the home
     */
    Agent(Dialect dialect, Place skills, boolean readsShared, @Nullable Roles roles, Setup setup, String signs) {
        this(null, dialect, skills, readsShared, roles, setup, signs);
    }

    Agent(
            @Nullable String file,
            Dialect dialect,
            @Nullable Place skills,
            boolean readsShared,
            @Nullable Roles roles,
            Setup setup,
            String signs) {
        this.file = file;
        this.dialect = dialect;
        this.skills = skills;
        this.readsShared = readsShared;
        this.roles = roles;
        this.setup = setup;
        this.signs = signs;
    }

    public static Optional<Agent> named(String word) {
        return Stream.of(values())
                .filter(target -> target.word().equalsIgnoreCase(word))
                .findFirst();
    }

    /**
     * Returns the agent whose settings {@code --allow} adds to for a name. Of those that read the shared folder, only Gemini
     * CLI asks before it loads a skill.
     */
    public static Agent ruledBy(String word) {
        return named(word).map(agent -> agent == AGENTS ? GEMINI : agent).orElse(AGENTS);
    }

    /** Returns every agent's name. */
    public static List<String> words() {
        return Stream.of(values()).map(Agent::word).toList();
    }

    /** Returns it as {@code --to} and {@code --agent} spell it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the instruction file that holds its block, if it takes one. */
    public Optional<String> file() {
        return Optional.ofNullable(file);
    }

    public Dialect dialect() {
        return dialect;
    }

    public Optional<Place> skills() {
        return Optional.ofNullable(skills);
    }

    public boolean readsShared() {
        return readsShared;
    }

    public Optional<Roles> roles() {
        return Optional.ofNullable(roles);
    }

    public Setup setup() {
        return setup;
    }

    /** Returns whether the user has it, or else a project's folder shows that someone there does. */
    public boolean isInUse(Optional<Path> project, Environment environment) {
        return Stream.of(signs.split(" ", -1))
                .filter(sign -> !sign.isEmpty())
                .flatMap(sign -> (sign.startsWith("~/")
                                ? Place.inHome(sign.substring(2), environment)
                                : project.map(folder -> folder.resolve(sign)))
                        .stream())
                .anyMatch(Files::exists);
    }
}
