package dev.myteam.internal.nodes.tools;

import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.yaml.Settings;
import dev.myteam.model.MyTeamException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** Reads a {@code runtimes.yml}. */
public final class RuntimesFile {
    private RuntimesFile() {}

    /**
     * Parses a file's bytes into its runtimes by name, in the file's order.
     *
     * @param file its name in messages
     * @throws MyTeamException at the first mistake, with {@code file:line}
     */
    public static Map<String, ToolRuntime> parse(byte[] bytes, String file, Diagnostics diagnostics) {
        Settings all = Fields.checkFormat(Settings.parse(bytes, file, diagnostics))
                .allowOnly("runtimes", "format")
                .section("runtimes");
        Map<String, ToolRuntime> runtimes = new LinkedHashMap<>();
        for (String name : all.keys()) {
            if (name.isBlank() || !Printable.line(name).equals(name)) {
                throw all.error(name, "'" + Printable.path(name) + "' cannot be a runtime's name; rename it");
            }
            runtimes.put(name, runtime(name, file + ":" + all.line(name), all.section(name)));
        }
        return Collections.unmodifiableMap(runtimes);
    }

    private static ToolRuntime runtime(String name, String where, Settings settings) {
        RuntimeKind kind = kind(settings);
        List<String> keys = settings.keys();
        // Taking this for an absent key would hand the tool every secret in the files.
        if (keys.contains("env_allow") && settings.texts("env_allow").isEmpty()) {
            throw settings.error("env_allow", "'env_allow' has no value; list the keys, or write [] for none");
        }
        return new ToolRuntime(
                name,
                where,
                kind,
                command(kind, settings),
                Fields.words(settings, "env_files"),
                keys.contains("env_allow")
                        ? Optional.of(Fields.variableNames(settings, "env_allow"))
                        : Optional.empty(),
                fixedVariables(settings.section("env")),
                keys.contains("working_dir") ? Optional.of(Fields.word(settings, "working_dir")) : Optional.empty());
    }

    private static RuntimeKind kind(Settings settings) {
        Map<String, RuntimeKind> kinds = new LinkedHashMap<>();
        List<String> valid = new ArrayList<>(List.of("kind", "env_files", "env_allow", "env", "working_dir"));
        for (RuntimeKind kind : RuntimeKind.values()) {
            kinds.put(kind.word(), kind);
            valid.add(kind.key());
        }
        String word = settings.allowOnly(valid.toArray(new String[0])).requireText("kind");
        RuntimeKind kind = kinds.get(word);
        if (kind == null) {
            throw settings.error(
                    "kind",
                    "unknown kind '" + Printable.path(word) + "'; use one of " + String.join(", ", kinds.keySet()));
        }
        for (RuntimeKind other : kinds.values()) {
            if (other != kind && settings.keys().contains(other.key())) {
                throw settings.error(
                        other.key(),
                        "'" + other.key() + "' belongs to the kind " + other.word() + "; " + word + " takes '"
                                + kind.key() + "'");
            }
        }
        return kind;
    }

    private static List<String> command(RuntimeKind kind, Settings settings) {
        if (kind != RuntimeKind.COMMAND_PREFIX) {
            return List.of(Fields.word(settings, kind.key()));
        }
        List<String> command = Fields.words(settings, kind.key());
        if (command.isEmpty() || command.get(0).isBlank()) {
            throw settings.error(kind.key(), "'command' must start with a program, as in [uv, run]");
        }
        return command;
    }

    private static SortedMap<String, String> fixedVariables(Settings env) {
        SortedMap<String, String> variables = new TreeMap<>();
        for (String name : env.keys()) {
            Fields.checkVariableName(env, name, name);
            Optional<String> value = env.text(name);
            if (value.isEmpty()) {
                throw env.error(name, "a variable has no value; put one in quotes, or '' for an empty one");
            }
            variables.put(name, Fields.withoutNul(env, name, value.get()));
        }
        return Collections.unmodifiableSortedMap(variables);
    }
}
