package dev.myteam.internal.agents.dialect;

import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.yaml.YamlValue;
import dev.myteam.internal.base.yaml.YamlValue.Field;
import dev.myteam.internal.base.yaml.YamlValue.Mapping;
import dev.myteam.internal.base.yaml.YamlValue.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A role as one agent's sub-agent file. It has only fields that this agent knows, since some refuse a file for any other. */
public final class SubAgentFile {
    private static final List<String> TURNS = List.of("maxTurns", "steps", "maxSteps");
    private static final int MAX_COPILOT_BODY = 30_000;

    private final Offered role;
    private final Dialect dialect;
    private final HeaderFields own;
    private final ToolLimits limits;
    private final Losses.Of losses;

    public SubAgentFile(Offered role, Dialect dialect, Losses.Of losses) {
        this.role = role;
        this.dialect = dialect;
        this.own = losses.withoutPowers();
        this.limits = ToolLimits.of(role.header());
        this.losses = losses;
    }

    /** Returns whether anything in its header limits a role. */
    public static boolean isLimited(Offered role) {
        return ToolLimits.of(role.header()).isLimited()
                || turns(role.header()).isPresent()
                || role.header().isTrue(SkillLimits.MANUAL);
    }

    /** Returns the file's text. */
    public String text(String name, String body) {
        HeaderFields header = withModel(withTurns(withTools(start(dialect, name, role))));
        for (String key : dialect.roleFields()) {
            Optional<YamlValue> value = own.get(key);
            header = value.isPresent() ? header.with(key, value.get()) : header;
        }
        if (own.isTrue(SkillLimits.MANUAL) && header.get(SkillLimits.MANUAL).isEmpty()) {
            losses.limit(SkillLimits.MANUAL);
        }
        if (dialect == Dialect.COPILOT && body.length() > MAX_COPILOT_BODY) {
            losses.note("the text is longer than the 30,000 characters that GitHub's servers take for a sub-agent");
        }
        boolean onlyAsked = dialect == Dialect.CODEX && limits.isLimited() && !limits.writes();
        return text(
                dialect,
                header,
                onlyAsked ? body + "\nThis role may only read. Do not create, change or delete any file.\n" : body);
    }

    /** Returns a file with a name and a description alone. */
    public static String bare(Dialect dialect, String name, Offered role, String body) {
        return text(dialect, start(dialect, name, role), body);
    }

    /** OpenCode takes the name from the file's, and would also offer the role as a primary agent. */
    private static HeaderFields start(Dialect dialect, String name, Offered role) {
        return dialect == Dialect.OPENCODE
                ? HeaderFields.NONE.with("description", role.shortDescription()).with("mode", "subagent")
                : HeaderFields.NONE.with("name", name).with("description", role.shortDescription());
    }

    private static String text(Dialect dialect, HeaderFields header, String body) {
        if (dialect != Dialect.CODEX) {
            return header.fenced() + "\n" + body;
        }
        StringBuilder toml = new StringBuilder();
        for (Field field : header.with("developer_instructions", body).fields()) {
            // A JSON string is a TOML basic string, except that TOML also forbids a bare DEL.
            String value = Json.compact(((Scalar) field.value()).text()).replace("\177", "\\u007F");
            toml.append(field.key()).append(" = ").append(value).append('\n');
        }
        return toml.toString();
    }

    private HeaderFields withTools(HeaderFields header) {
        if (dialect == Dialect.OPENCODE) {
            return withPermissions(header);
        } else if (!limits.isLimited()) {
            return header;
        } else if (dialect == Dialect.CODEX || dialect == Dialect.CURSOR) {
            // Codex documents sandbox_mode for a sub-agent, but gives it the session's sandbox all the same.
            if (limits.writes() || dialect == Dialect.CODEX) {
                losses.limit(limits.field());
            }
            if (limits.writes()) {
                return header;
            }
            return dialect == Dialect.CODEX ? header.with("sandbox_mode", "read-only") : header.withTrue("readonly");
        }
        losses.tools(limits.lostIn(dialect));
        List<String> allowed = limits.allowedIn(dialect);
        if (dialect != Dialect.CLAUDE) {
            return header.with("tools", allowed);
        }
        HeaderFields listed = limits.only().isEmpty()
                ? header
                : allowed.isEmpty() ? header.with("tools", allowed) : header.with("tools", String.join(", ", allowed));
        List<String> denied = limits.deniedIn(dialect);
        return denied.isEmpty() ? listed : listed.with("disallowedTools", String.join(", ", denied));
    }

    /** A fetched role only ever denies or asks: an {@code allow} here would overrule the user's own settings. */
    private HeaderFields withPermissions(HeaderFields header) {
        List<Field> rules = new ArrayList<>();
        List<String> allowed = limits.allowedIn(dialect);
        Stream<String> tools = Stream.of(Ability.values()).flatMap(ability -> ability.toolsOf(dialect).stream());
        // The tools of MCP servers are named SERVER_TOOL.
        Stream.concat(limits.only().isPresent() ? Stream.of("*_*") : Stream.empty(), tools)
                .distinct()
                .filter(tool -> !allowed.contains(tool))
                .forEach(tool -> rules.add(new Field(tool, new Scalar("deny", true, 0), 0)));
        losses.tools(limits.lostIn(dialect));
        for (Field rule : own.section("permission").fields()) {
            boolean grants =
                    rule.value() instanceof Scalar scalar && scalar.text().equals("allow");
            if (!rule.key().equals("*") && !(grants && role.isFetched())) {
                rules.removeIf(earlier -> earlier.key().equals(rule.key()));
                rules.add(rule);
            }
        }
        HeaderFields all = new HeaderFields(rules).map(text -> text.equals("allow") && role.isFetched() ? "ask" : text);
        return rules.isEmpty() ? header : header.with("permission", new Mapping(all.fields(), 0));
    }

    private HeaderFields withTurns(HeaderFields header) {
        Optional<String> key = turns(own);
        if (key.isPresent() && dialect.turnsField().isPresent()) {
            return header.with(dialect.turnsField().get(), new Scalar(own.text(key.get()), true, 0));
        }
        key.ifPresent(losses::limit);
        return header;
    }

    private HeaderFields withModel(HeaderFields header) {
        return dialect.knowsModel(own.text("model")) ? header.with("model", own.text("model")) : header;
    }

    private static Optional<String> turns(HeaderFields header) {
        return TURNS.stream()
                .filter(key -> header.text(key).matches("[1-9][0-9]{0,8}"))
                .findFirst();
    }
}
