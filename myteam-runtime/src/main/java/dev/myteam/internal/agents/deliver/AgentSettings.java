package dev.myteam.internal.agents.deliver;

import dev.myteam.internal.agents.agentsmd.UsersFile;
import dev.myteam.internal.agents.sync.Agent;
import dev.myteam.internal.agents.sync.SyncScope;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.SmallFile;
import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.NearNames;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.yaml.Settings;
import dev.myteam.internal.base.yaml.YamlText;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An {@code agents.yml}.
 *
 * @param agents whom to deliver to; empty if the file has no such key
 * @param folders the skills folder of each agent that the table does not know, or knows wrongly
 * @param include what to deliver beside the root role's listing
 * @param copies whether to make no links
 * @param foldAbove how many nodes of one source arrive one by one
 * @param instructions whether to connect the agents' instruction files to {@code AGENTS.md}
 */
record AgentSettings(
        List<String> agents,
        Map<String, Path> folders,
        List<NodePath> include,
        boolean copies,
        int foldAbove,
        boolean instructions) {
    static final String FILE = "agents.yml";
    static final String AGENTS = "agents";
    static final String INCLUDE = "include";

    /** Reads the file, which need not exist. */
    static AgentSettings read(SyncScope scope, Diagnostics diagnostics) throws IOException {
        Path file = scope.folder().resolve(FILE);
        Settings settings = Settings.parse(
                        Files.exists(file) ? SmallFile.read(file) : new byte[0],
                        Printable.line(scope.environment().display(file)),
                        diagnostics)
                .allowOnly(AGENTS, "folders", INCLUDE, "copies", "fold_above", "instructions");
        Map<String, Path> folders = new LinkedHashMap<>();
        Settings own = settings.section("folders");
        own.keys().forEach(name -> folders.put(name.toLowerCase(Locale.ROOT), folder(own, name, scope)));
        List<String> agents = lowerCase(settings.texts(AGENTS).orElse(List.of()));
        AgentSettings read = new AgentSettings(
                agents,
                folders,
                settings.texts(INCLUDE).orElse(List.of()).stream()
                        .map(Catalog::parse)
                        .toList(),
                isTrue(settings, "copies", false),
                settings.count("fold_above", 30),
                isTrue(settings, "instructions", true));
        read.problemWith(agents).ifPresent(problem -> {
            throw settings.error(AGENTS, problem);
        });
        return read;
    }

    /** Returns its agents, followed by those of some others that it lacks. */
    List<String> agentsAnd(List<String> others) {
        return lowerCase(Stream.concat(agents.stream(), others.stream()).toList());
    }

    static List<String> lowerCase(List<String> names) {
        return names.stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
    }

    /** Returns what is wrong with the first of some names that is no agent's. */
    Optional<String> problemWith(List<String> names) {
        List<String> known = Stream.concat(Agent.words().stream(), folders.keySet().stream())
                .distinct()
                .toList();
        return names.stream()
                .filter(name -> !known.contains(name))
                .findFirst()
                .map(name -> "'" + Printable.path(name) + "' is not an agent; did you mean "
                        + NearNames.nearest(name, known) + "? The agents: " + String.join(", ", known)
                        + ". For another, give its skills folder under 'folders' in " + FILE);
    }

    /** Sets a list in the file, or with no items takes its key out. Every other line stays, and a file with none left goes. */
    static void write(SyncScope scope, String key, List<String> items) throws IOException {
        UsersFile file = UsersFile.read(scope.folder().resolve(FILE), "", scope.environment());
        String text = file.text();
        String end = UsersFile.lineEnd(text);
        String line = file.spelled(
                key + ": [" + items.stream().map(AgentSettings::item).collect(Collectors.joining(", ")) + "]");
        Matcher old = Pattern.compile(
                        "(?md)(?<![^\r\n])[\"']?" + key + "[\"']?[ \t]*:[^\r\n]*?([ \t]+#[^\r\n]*)?(?![^\r\n])"
                                + "(?:(?:[\r\n]++[ \t]*+#[^\r\n]*+)*+[\r\n]++(?:[ \t]++[^#\r\n]|[\\]-])[^\r\n]*+)*+(?:\r\n|\r|\n)?")
                .matcher(text);
        String changed = old.find()
                ? text.substring(0, old.start())
                        + (items.isEmpty() ? "" : line + Objects.requireNonNullElse(old.group(1), "") + end)
                        + text.substring(old.end())
                : items.isEmpty() ? text : text + (text.isEmpty() || text.endsWith(end) ? "" : end) + line + end;
        if (changed.isBlank()) {
            Files.deleteIfExists(file.path());
            return;
        }
        try {
            List<String> now = Settings.parse(file.bytes(changed), FILE, Diagnostics.NONE)
                    .texts(key)
                    .orElse(List.of());
            if (now.size() == items.size()) {
                file.save(changed);
                return;
            }
        } catch (MyTeamException notOneKeyToALine) {
            // Such as a file that is one flow mapping.
        }
        throw new MyTeamException(
                file.shown() + " is laid out in a way that myteam cannot edit; start each key on a line of its own");
    }

    private static String item(String text) {
        return text.matches("[a-z][a-z0-9/-]*") ? YamlText.scalar(text) : Json.compact(text);
    }

    /** A project's file comes with a clone, so it may name nothing outside the project, or inside git's folder or ours. */
    private static Path folder(Settings folders, String name, SyncScope scope) {
        String typed = folders.requireText(name);
        Path folder = new Environment(scope.environment().variables(), scope.base()).resolveFromHome(typed);
        Path real = Folders.real(folder);
        if (scope.project()
                .filter(project -> !real.startsWith(project)
                        || real.equals(project)
                        || real.startsWith(project.resolve(".git"))
                        || real.startsWith(Folders.real(scope.folder())))
                .isPresent()) {
            throw folders.error(
                    name,
                    "'" + Printable.path(typed)
                            + "' must be an agent's folder inside the project, such as .goose/skills");
        }
        return folder;
    }

    private static boolean isTrue(Settings settings, String key, boolean byDefault) {
        String text = settings.text(key).orElse(String.valueOf(byDefault));
        if (!text.matches("(?i)true|false")) {
            throw settings.error(key, "'" + key + "' must be true or false");
        }
        return text.equalsIgnoreCase("true");
    }
}
