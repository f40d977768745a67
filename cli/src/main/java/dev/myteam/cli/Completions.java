package dev.myteam.cli;

import dev.myteam.cli.console.Invocation;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.NodeFolder;
import dev.myteam.internal.nodes.NodeWalk;
import dev.myteam.model.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What may follow some words on a command line, going by picocli's model. With none, the shell offers files. */
final class Completions {
    private Completions() {}

    /** Returns the candidates for the last word, which may be empty. */
    static List<String> of(CommandLine model, List<String> words, Invocation call) {
        CommandSpec command = model.getCommandSpec();
        OptionSpec awaiting = null;
        Optional<String> project = Optional.empty();
        for (String word : words.subList(0, words.size() - 1)) {
            CommandLine below = command.subcommands().get(word);
            if (awaiting != null) {
                project = awaiting.longestName().equals("-C") ? Optional.of(word) : project;
                awaiting = null;
            } else if (below != null) {
                command = below.getCommandSpec();
            } else {
                OptionSpec option = command.optionsMap().get(word);
                awaiting = option != null && option.arity().min() > 0 ? option : null;
            }
        }
        String typed = words.get(words.size() - 1);
        Stream<String> candidates =
                awaiting != null ? Stream.empty() : next(command, typed, call.with(project, List.of()));
        return candidates
                .filter(word -> word.startsWith(typed))
                .sorted()
                .distinct()
                .toList();
    }

    private static Stream<String> next(CommandSpec command, String typed, Invocation call) {
        if (typed.startsWith("-")) {
            return command.options().stream().filter(option -> !option.hidden()).map(OptionSpec::longestName);
        } else if (!command.subcommands().isEmpty()) {
            return command.subcommands().values().stream()
                    .filter(below -> !below.getCommandSpec().usageMessage().hidden())
                    .map(CommandLine::getCommandName);
        }
        boolean takesNodes = command.positionalParameters().stream()
                .anyMatch(parameter -> parameter.paramLabel().matches(".*(PATH|MEMBER).*"));
        List<Kind> kinds = Stream.of(Kind.values())
                .filter(kind -> kind.word().equals(command.name()))
                .toList();
        return takesNodes
                ? nodes(call.team().catalog(), kinds.isEmpty() ? List.of(Kind.values()) : kinds, typed)
                : Stream.empty();
    }

    /** Goes only into the folders that the typed text leads to, and stops at the first node past it. */
    private static Stream<String> nodes(Catalog catalog, List<Kind> kinds, String typed) {
        List<String> paths = new ArrayList<>();
        for (NodeFolder root : catalog.roots()) {
            NodeWalk.walk(root, folder -> {
                String path = folder.path().toString();
                boolean wanted = !path.isEmpty() && kinds.stream().anyMatch(folder::is);
                if (wanted) {
                    paths.add(Printable.path(path));
                }
                return typed.startsWith(path) || (!wanted && path.startsWith(typed));
            });
        }
        return paths.stream();
    }
}
