package dev.myteam.internal.nodes.loader;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.nodes.render.Section;
import dev.myteam.internal.nodes.render.Step;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Turns a custom loader's output into steps. Our Python package renders nothing: each call prints a line of the run's
 * token, the function's name and its arguments in hex, so that there is one renderer and listings still pass the gate.
 */
final class Markers {
    private Markers() {}

    static List<Step> steps(String output, String token, LoaderFolders folders) {
        List<Step> steps = new ArrayList<>();
        int from = 0;
        for (int marker = output.indexOf(token + " "); marker >= 0; marker = output.indexOf(token + " ", from)) {
            int end = output.indexOf('\n', marker) < 0 ? output.length() : output.indexOf('\n', marker);
            Step step = step(output.substring(marker, end), folders);
            steps.add(new Step.Verbatim(output.substring(from, step == null ? end : marker)));
            if (step != null) {
                steps.add(step);
            }
            from = step == null ? end : Math.min(end + 1, output.length());
        }
        steps.add(new Step.Verbatim(output.substring(from)));
        return steps;
    }

    /** Returns null for a line that only looks like a marker, as when a loader prints its own environment. */
    private static @Nullable Step step(String line, LoaderFolders folders) {
        List<String> fields = List.of(line.split(" ", -1));
        try {
            List<String> arguments = fields.stream()
                    .skip(2)
                    .map(hex -> new String(HexFormat.of().parseHex(hex), UTF_8))
                    .toList();
            return step(fields.get(1), arguments, folders);
        } catch (IllegalArgumentException | IndexOutOfBoundsException notAMarker) {
            return null;
        }
    }

    private static @Nullable Step step(String function, List<String> arguments, LoaderFolders folders) {
        Section listed = LoaderApi.listed(function);
        if (listed != null) {
            Optional<Boolean> namespaces = Optional.of(arguments.get(2))
                    .filter(flag -> !flag.isEmpty())
                    .map(Boolean::valueOf);
            return new Step.Listing(
                    listed,
                    Path.of(arguments.get(0)),
                    Path.of(arguments.get(1)),
                    arguments.subList(3, arguments.size()),
                    namespaces);
        }
        return switch (function) {
            case "print_instructions" -> new Step.Instructions(Path.of(arguments.get(0)));
            case "print_text_block" -> new Step.Block(arguments.get(0));
            case "print_directory_tree" -> LoaderApi.tree(tree(arguments), folders);
            default -> function.startsWith("explain_") ? LoaderApi.explain(function) : LoaderApi.notes(function);
        };
    }

    private static Step.Tree tree(List<String> arguments) {
        int maxLevels = arguments.get(3).isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(arguments.get(3));
        return new Step.Tree(
                Path.of(arguments.get(0)),
                arguments.get(1),
                arguments.get(2),
                maxLevels,
                arguments.subList(5, arguments.size()),
                Boolean.parseBoolean(arguments.get(4)));
    }
}
