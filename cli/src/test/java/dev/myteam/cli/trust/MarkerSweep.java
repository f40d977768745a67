package dev.myteam.cli.trust;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.cli.console.Console;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.trust.Gate;
import dev.myteam.model.HeldException;
import dev.myteam.provider.github.testing.GitHubStandIn;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import java.util.zip.ZipInputStream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * Fills a sandbox with held downloads and pending versions that carry a marker, then runs a command with every way to name that content and
 * with each of its options. The command lines come from picocli's model, so a new command is swept with no change here.
 */
public final class MarkerSweep implements AutoCloseable {
    private static final String MARKER = "zq7marker";
    private static final Map<String, List<String>> VALUES = Map.of(
            "ACTION", List.of("listskill", "readskill"),
            "C", List.of("all"),
            "COMMAND", List.of("true"),
            "MODE", List.of("cli_description"),
            "OWNER/REPO", List.of("acme/kit"),
            "SECONDS", List.of("60"),
            "SHELL", List.of("bash"),
            "TARGET", List.of("agents-md", "claude"),
            "TOOL", List.of("brew"),
            "RUNTIME", List.of("sh"));

    private final Sandbox box = new Sandbox();
    private final GitHubStandIn github = GitHubStandIn.start();
    private final Path saved = Files.createTempDirectory("marker-sweep");
    private final List<String> names = new ArrayList<>();
    private final Path backup;

    public MarkerSweep() throws IOException {
        github.environment().forEach(box::set);
        box.set("GH_TOKEN", GitHubStandIn.TOKEN);
        box.run("init").ok();
        box.write(".myteam/config.yml", "list_namespaces: [installed]\n");
        writeRoster("../kit", MARKER);
        writeRoster("../clean", "plain");
        box.run("download", ".", "kit", "../kit").ok();
        box.run("download", "tea", "gone", "../kit").ok();
        box.run("download", "tea", "updated", "../clean", "--approve").ok();
        box.run("download", "tea", "edited", "../clean", "--approve").ok();
        box.run("install", "../kit/tea").ok();
        box.run("add", "../kit", "--as", "waiting", "--agent", "claude").ok();
        box.run("add", "../kit/tea", "--as", "refused").ok();
        box.run("trust", "reject", "refused", "--basis", "No").ok();
        box.run("add", "../kit/tea", "--as", "everywhere", "--global", "--agent", "claude")
                .ok();
        box.run("add", "../clean", "--as", "renewed", "--approve").ok();
        box.run("collection", "create", "all", "installed/tea", "edited", "updated")
                .ok();
        box.run("tool", "install-launchers");
        box.write(".myteam/gone/mine.txt", "");
        backup = Path.of(box.run("remove", "gone", "--force", "--json")
                .json()
                .get("backup")
                .asText());
        writeRoster("../clean", MARKER);
        box.run("update", "updated").ok();
        box.run("update", "renewed").ok();
        writeSkill(".myteam/edited", MARKER);
        writeSkill(".myteam/legacy", MARKER);
        box.write(".myteam/legacy/.source.yml", "repo: ../kit\nroster: tea\n");
        writeSkill(".myteam/.myteam-swap/new", MARKER);
        Files.createSymbolicLink(box.file(".myteam/link"), Path.of("kit/tea"));
        box.skill("own", "The project's own");
        Files.createSymbolicLink(box.file(".myteam/own/info.md"), Path.of("../kit/tea/info.md"));
        box.write(
                "../home/.magicskills/collections.json",
                Json.compact(Json.object(
                        "collections",
                        Json.object(
                                "Allskills",
                                        Json.object(
                                                "paths",
                                                List.of(
                                                        box.file(".myteam/kit/tea")
                                                                .toString(),
                                                        backup.toString())),
                                "all",
                                        Json.object(
                                                "paths",
                                                List.of(box.file(".myteam/kit/tea")
                                                        .toString()))))));
        github.create("kit/tea").copy(box.file("../kit"), "").commit();
        // The local sources go, so that every copy of the marker that is left is a held one.
        Folders.delete(box.file("../kit"));
        Folders.delete(box.file("../clean"));
        Folders.copy(box.root(), saved);
        names.addAll(List.of(
                "kit",
                "kit/tea",
                "tea",
                "installed/tea",
                "updated",
                "edited",
                "waiting",
                "waiting/tea",
                "refused",
                "renewed",
                "renewed/tea",
                "installed/everywhere",
                "./.myteam/.pending",
                "legacy",
                "link",
                "own",
                "Brews",
                "./.myteam",
                "./.myteam/kit/tea",
                "./.myteam/kit/tea/SKILL.md",
                "./.myteam/.myteam-swap/new",
                backup.toString()));
    }

    /** Returns the commands of a model that can be run. */
    public static Stream<CommandSpec> commands(CommandLine model) {
        return model.getSubcommands().isEmpty()
                ? Stream.of(model.getCommandSpec())
                : model.getSubcommands().values().stream().distinct().flatMap(MarkerSweep::commands);
    }

    /** Returns the command lines that printed the marker, copied it to where it is not held, or ran a held loader. */
    public List<String> leaks(CommandSpec command, ToIntFunction<Invocation> program) throws IOException {
        List<String> leaks = new ArrayList<>();
        restore();
        for (List<String> line : lines(command)) {
            Outcome outcome = box.run(program, "", Console.Terminals.NONE, line.toArray(String[]::new));
            if ((outcome.stdout() + outcome.stderr()).toLowerCase(Locale.ROOT).contains(MARKER)) {
                leaks.add(String.join(" ", line) + " printed " + outcome);
            }
        }
        Gate gate = new Gate(box.environment());
        try (Stream<Path> files = Files.walk(box.root())) {
            for (Path file : files.filter(path -> Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS))
                    .toList()) {
                if (Folders.name(file).equals("ran-" + MARKER) || (isFree(file, gate) && holdsMarker(file))) {
                    leaks.add(command.qualifiedName() + " wrote " + file);
                }
            }
        }
        return leaks;
    }

    @Override
    public void close() throws IOException {
        Folders.delete(saved);
        box.close();
        github.close();
    }

    /** Approving would lift the hold by right, so the policy that refuses it is on. */
    private void restore() throws IOException {
        box.set("MYTEAM_APPROVAL", "terminal");
        Folders.delete(box.root());
        Folders.copy(saved, box.root());
    }

    private Set<List<String>> lines(CommandSpec command) {
        List<String> words = List.of(command.qualifiedName().split(" ", -1));
        List<List<String>> starts = List.of(words.subList(1, words.size()));
        Set<List<String>> lines = new LinkedHashSet<>();
        for (String name : names) {
            List<List<String>> required = starts;
            List<List<String>> bases = new ArrayList<>();
            for (PositionalParamSpec parameter : command.positionalParameters()) {
                if (parameter.arity().min() == 0) {
                    bases.addAll(required);
                }
                required = with(required, parameter, name);
            }
            bases.addAll(required);
            for (OptionSpec option : command.options()) {
                bases = option.required() ? with(bases, option, name) : bases;
            }
            lines.addAll(bases);
            for (OptionSpec option : command.options()) {
                if (!option.required() && !option.inherited()) {
                    lines.addAll(with(bases, option, name));
                }
            }
        }
        return lines;
    }

    private static List<List<String>> with(List<List<String>> lines, ArgSpec argument, String name) {
        List<String> flag = argument instanceof OptionSpec option ? List.of(option.longestName()) : List.of();
        List<String> values = argument.paramLabel().startsWith("FILE")
                        || argument.paramLabel().equals("F")
                ? List.of(argument.isOption() ? "out.jar" : "SKILL.md")
                : VALUES.getOrDefault(argument.paramLabel(), List.of(name));
        List<List<String>> longer = new ArrayList<>();
        for (List<String> line : lines) {
            for (String value : values) {
                longer.add(Stream.of(line, flag, argument.arity().max() == 0 ? List.<String>of() : List.of(value))
                        .flatMap(List::stream)
                        .toList());
            }
        }
        return longer;
    }

    private static boolean isFree(Path file, Gate gate) {
        try {
            gate.checkWhole(file);
            return true;
        } catch (HeldException held) {
            return false;
        }
    }

    private static boolean holdsMarker(Path file) throws IOException {
        StringBuilder text = new StringBuilder(new String(Files.readAllBytes(file), UTF_8));
        try (var zip = new ZipInputStream(Files.newInputStream(file))) {
            while (zip.getNextEntry() != null) {
                text.append(new String(zip.readAllBytes(), UTF_8));
            }
        }
        return text.indexOf(MARKER) >= 0;
    }

    private void writeRoster(String folder, String word) throws IOException {
        box.write(folder + "/role.md", "---\nname: " + word + "\ndescription: " + word + "\n---\n" + word + "\n");
        box.write(folder + "/broken/SKILL.md", "---\n" + word + ": [" + word + "\n");
        box.write(folder + "/bare/skill.md", word + "\n");
        box.write(folder + "/bare/info.md", word + "\n");
        writeSkill(folder + "/tea", word);
    }

    private void writeSkill(String folder, String word) throws IOException {
        box.write(
                folder + "/SKILL.md",
                "---\nname: tea\ndescription: Brews " + word + "\n" + word + ": " + word + "\n---\nBrews [" + word
                        + "](" + word + ")\n");
        box.write(folder + "/info.md", word + "\n");
        box.write(folder + "/load.py", "open('" + box.root() + "/ran-" + word + "', 'w')\nprint('" + word + "')\n");
        box.write(folder + "/brew.sh", "echo " + word + "\n");
        box.write(
                folder + "/runtimes.yml",
                "runtimes:\n  sh: {kind: interpreter, path: sh, env_files: [" + word + "]}\n");
        box.write(
                folder + "/tools/brew.yml",
                "description: " + word + "\nruntime: sh\nentry: brew.sh\nargs: [" + word + "]\n");
    }
}
