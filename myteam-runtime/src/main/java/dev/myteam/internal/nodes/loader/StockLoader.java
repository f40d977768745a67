package dev.myteam.internal.nodes.loader;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.nodes.loader.PythonLines.Line;
import dev.myteam.internal.nodes.render.Section;
import dev.myteam.internal.nodes.render.Step;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads a {@code load.py} of the usual form as a list of steps, so that it loads without Python. It accepts only what
 * Python would run to the same effect: a name that is not imported, or any other doubt, makes the loader custom.
 */
public final class StockLoader {
    private static final String OWN_FOLDER = "Path ( __file__ ) . resolve ( ) . parent";
    private static final Set<String> VARIABLES =
            Set.of("base", "base_dir", "here", "folder", "myteam", "myteam_root", "root", "team");

    private final LoaderFolders folders;
    private final Set<String> imported = new HashSet<>();
    private final Map<String, Path> variables = new HashMap<>();
    private final List<Step> steps = new ArrayList<>();

    private StockLoader(LoaderFolders folders) {
        this.folders = folders;
    }

    /** Returns a stock loader's steps, or empty if the source is a custom loader. */
    public static Optional<List<Step>> read(String source, LoaderFolders folders) {
        Optional<List<Line>> lines = PythonLines.of(source);
        StockLoader loader = new StockLoader(folders);
        return lines.isPresent() && loader.module(queue(lines.get()))
                ? Optional.of(List.copyOf(loader.steps))
                : Optional.empty();
    }

    /** The deque's own copying constructor would be the first lambda of the run, which costs milliseconds. */
    private static Deque<Line> queue(List<Line> lines) {
        Deque<Line> queue = new ArrayDeque<>();
        for (Line line : lines) {
            queue.add(line);
        }
        return queue;
    }

    private boolean module(Deque<Line> lines) {
        dropDocstring(lines, "");
        take(lines, "", "from __future__ import annotations");
        while (!lines.isEmpty()
                && lines.element().indent().isEmpty()
                && imports(lines.element().tokens())) {
            lines.remove();
        }
        if (!(take(lines, "", "def main ( ) -> int :") || take(lines, "", "def main ( ) :"))
                || indentOfNext(lines).isEmpty()) {
            return false;
        }
        String indent = indentOfNext(lines);
        dropDocstring(lines, indent);
        while (indentOfNext(lines).equals(indent) && !take(lines, indent, "return 0")) {
            if (!statement(lines.remove().tokens())) {
                return false;
            }
        }
        return take(lines, "", "if __name__ == \"__main__ :")
                && !indentOfNext(lines).isEmpty()
                && take(lines, indentOfNext(lines), "raise SystemExit ( main ( ) )")
                && lines.isEmpty();
    }

    private boolean imports(List<String> tokens) {
        int keyword = tokens.indexOf("import");
        if (!tokens.get(0).equals("from") || keyword < 2 || keyword == tokens.size() - 1) {
            return false;
        }
        Set<String> offered = switch (String.join(" ", tokens.subList(1, keyword))) {
            case "pathlib" -> Set.of("Path");
            case "myteam . utils" -> LoaderApi.UTILS;
            case "myteam . upgrade" -> LoaderApi.UPGRADE;
            default -> Set.of();
        };
        List<String> names = tokens.subList(keyword + 1, tokens.size());
        boolean bracketed = isWrapped(names, "(", ")");
        List<List<String>> items = split(bracketed ? names.subList(1, names.size() - 1) : names);
        for (List<String> item : items) {
            if (item.size() != 1 || !offered.contains(item.get(0))) {
                return false;
            }
            imported.add(item.get(0));
        }
        return !items.isEmpty() && !names.get(names.size() - 1).equals(",");
    }

    private boolean statement(List<String> tokens) {
        if (tokens.size() > 2 && tokens.get(1).equals("=") && VARIABLES.contains(tokens.get(0))) {
            Path value = folder(tokens.subList(2, tokens.size()));
            if (value != null) {
                variables.put(tokens.get(0), value);
            }
            return value != null;
        }
        Step step = isCall(tokens) ? step(tokens.get(0), split(tokens.subList(2, tokens.size() - 1))) : null;
        return step != null && steps.add(step);
    }

    private @Nullable Step step(String function, List<List<String>> arguments) {
        Path first = arguments.isEmpty() ? null : folder(arguments.get(0));
        if (first == null) {
            return arguments.isEmpty() ? LoaderApi.explain(function) : null;
        } else if (arguments.size() > 1) {
            return listing(function, first, arguments);
        }
        return switch (function) {
            case "print_instructions" -> new Step.Instructions(first);
            case "print_directory_tree" -> LoaderApi.tree(Step.Tree.of(first), folders);
            default -> LoaderApi.notes(function);
        };
    }

    private @Nullable Step listing(String function, Path folder, List<List<String>> arguments) {
        Section section = LoaderApi.listed(function);
        Path base = folder(arguments.get(1));
        List<String> ignore = arguments.size() > 2 ? strings(arguments.get(2)) : null;
        if (section == null || base == null || ignore == null) {
            return null;
        } else if (arguments.size() == 3) {
            return new Step.Listing(section, folder, base, ignore, Optional.empty());
        }
        String keyword = arguments.size() == 4 && section == Section.SKILLS ? String.join(" ", arguments.get(3)) : "";
        return keyword.equals("include_builtins = True") || keyword.equals("include_builtins = False")
                ? new Step.Listing(section, folder, base, ignore, Optional.of(keyword.endsWith("True")))
                : null;
    }

    /** Evaluates a variable, the loader's own folder, the team folder, or a variable's parent. */
    private @Nullable Path folder(List<String> tokens) {
        if (String.join(" ", tokens).equals(OWN_FOLDER)) {
            return imported.contains("Path") ? folders.base() : null;
        } else if (isCall(tokens)
                && (tokens.get(0).equals("get_myteam_root") || tokens.get(0).equals("get_active_myteam_root"))) {
            List<String> argument = tokens.subList(2, tokens.size() - 1);
            boolean ofOwnFolder = !isCall(argument) && folders.base().equals(folder(argument));
            return ofOwnFolder ? folders.team().orElse(folders.base()) : null;
        }
        Path value = tokens.isEmpty() ? null : variables.get(tokens.get(0));
        if (value == null || tokens.size() == 1) {
            return value;
        }
        Path resolved = value.equals(folders.team().orElse(null)) ? value : Folders.real(value);
        return tokens.subList(1, tokens.size()).equals(List.of(".", "parent")) ? Folders.parent(resolved) : null;
    }

    private static @Nullable List<String> strings(List<String> tokens) {
        if (!isWrapped(tokens, "[", "]")) {
            return null;
        }
        List<String> strings = new ArrayList<>();
        for (List<String> item : split(tokens.subList(1, tokens.size() - 1))) {
            if (!isString(item)) {
                return null;
            }
            strings.add(item.get(0).substring(1));
        }
        return strings;
    }

    /** Splits at the commas outside brackets. A comma after the last item adds nothing. */
    private static List<List<String>> split(List<String> tokens) {
        List<List<String>> items = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < tokens.size(); i++) {
            String token = tokens.get(i);
            depth += token.equals("(") || token.equals("[") ? 1 : token.equals(")") || token.equals("]") ? -1 : 0;
            if (depth == 0 && token.equals(",")) {
                items.add(tokens.subList(start, i));
                start = i + 1;
            }
        }
        if (start < tokens.size()) {
            items.add(tokens.subList(start, tokens.size()));
        }
        return items;
    }

    private boolean isCall(List<String> tokens) {
        return !tokens.isEmpty()
                && imported.contains(tokens.get(0))
                && isWrapped(tokens.subList(1, tokens.size()), "(", ")");
    }

    private static boolean isWrapped(List<String> tokens, String open, String close) {
        return tokens.size() >= 2
                && tokens.get(0).equals(open)
                && tokens.get(tokens.size() - 1).equals(close);
    }

    private static boolean isString(List<String> tokens) {
        return tokens.size() == 1 && tokens.get(0).startsWith("\"");
    }

    private static void dropDocstring(Deque<Line> lines, String indent) {
        if (!lines.isEmpty()
                && indentOfNext(lines).equals(indent)
                && isString(lines.element().tokens())) {
            lines.remove();
        }
    }

    private static boolean take(Deque<Line> lines, String indent, String text) {
        boolean matches = !lines.isEmpty()
                && indentOfNext(lines).equals(indent)
                && lines.element().text().equals(text)
                && lines.element().tokens().size() == text.split(" ", -1).length;
        if (matches) {
            lines.remove();
        }
        return matches;
    }

    private static String indentOfNext(Deque<Line> lines) {
        return lines.isEmpty() ? "" : lines.element().indent();
    }
}
