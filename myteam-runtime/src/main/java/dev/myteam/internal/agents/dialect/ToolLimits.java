package dev.myteam.internal.agents.dialect;

import dev.myteam.internal.base.yaml.YamlValue;
import dev.myteam.internal.base.yaml.YamlValue.Field;
import dev.myteam.internal.base.yaml.YamlValue.Mapping;
import dev.myteam.internal.base.yaml.YamlValue.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The tools that a role may use, read from the fields of every agent's dialect.
 *
 * @param only the tools that it is limited to; empty if it has all that are not denied
 * @param field the field that sets the limit, for messages
 */
public record ToolLimits(Optional<List<ToolName>> only, List<ToolName> denied, String field) {
    public static ToolLimits of(HeaderFields header) {
        Optional<List<ToolName>> only = header.get("tools")
                .filter(value -> !(value instanceof Mapping))
                .map(ToolName::listed)
                .filter(tools -> tools.stream().noneMatch(tool -> tool.typed().matches("(?i)\\*|all|inherit")));
        List<ToolName> denied = new ArrayList<>(
                header.get("disallowedTools").map(ToolName::listed).orElse(List.of()));
        for (HeaderFields switches : List.of(header.section("tools"), header.section("permission"))) {
            List<ToolName> on = new ArrayList<>();
            for (Field tool : switches.fields()) {
                if (!tool.key().isEmpty() && !tool.key().equals("*")) {
                    (isOff(tool.value()) ? denied : on).add(ToolName.of(tool.key()));
                }
            }
            only = switches.get("*").filter(ToolLimits::isOff).isPresent() ? Optional.of(on) : only;
        }
        if (header.isTrue("readonly")
                || header.text("sandbox_mode").equals("read-only")
                || header.text("permissionMode").equals("plan")) {
            Stream.of("edit", "shell").map(ToolName::of).forEach(denied::add);
        }
        String field = Stream.of("tools", "disallowedTools", "permission", "readonly", "sandbox_mode")
                .filter(key -> header.get(key).isPresent())
                .findFirst()
                .orElse("permissionMode");
        return new ToolLimits(only, List.copyOf(denied), field);
    }

    public boolean isLimited() {
        return only.isPresent() || !denied.isEmpty();
    }

    /** Returns whether it may run any command, as a stub needs. */
    public boolean hasShell() {
        return allows(Ability.SHELL);
    }

    boolean writes() {
        return allows(Ability.EDIT) || allows(Ability.WRITE);
    }

    /** Returns whether it has an ability in full. One that is narrowed counts as missing, which errs on the safe side. */
    boolean allows(Ability ability) {
        return denied.stream().noneMatch(tool -> tool.abilities().contains(ability))
                && only.map(tools -> tools.stream()
                                .anyMatch(tool ->
                                        !tool.isScoped() && tool.abilities().contains(ability)))
                        .orElse(true);
    }

    /** Returns an agent's names for all that it may use. */
    List<String> allowedIn(Dialect dialect) {
        List<String> forbidden = denied.stream()
                .flatMap(tool -> tool.isScoped() && dialect != Dialect.CLAUDE
                        ? tool.abilities().stream().flatMap(ability -> ability.toolsOf(dialect).stream())
                        : tool.in(dialect).stream())
                .toList();
        Stream<String> names = only.isPresent()
                ? only.get().stream().flatMap(tool -> tool.in(dialect).stream())
                : Stream.of(Ability.values()).flatMap(ability -> ability.toolsOf(dialect).stream());
        return names.distinct().filter(name -> !forbidden.contains(name)).toList();
    }

    /** Returns an agent's names for what is denied by name. */
    List<String> deniedIn(Dialect dialect) {
        return denied.stream()
                .flatMap(tool -> tool.in(dialect).stream())
                .distinct()
                .toList();
    }

    /** Returns the tools that it asks for and that an agent cannot be told to give. */
    List<String> lostIn(Dialect dialect) {
        return only.orElse(List.of()).stream()
                .filter(tool -> tool.in(dialect).isEmpty())
                .map(ToolName::typed)
                .toList();
    }

    /** OpenCode's rules for single commands count as off if they deny anything. */
    private static boolean isOff(YamlValue value) {
        return value instanceof Mapping rules
                ? rules.fields().stream().anyMatch(rule -> isOff(rule.value()))
                : value instanceof Scalar scalar && scalar.text().matches("(?i)false|no|off|deny");
    }
}
