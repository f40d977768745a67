package dev.myteam.internal.agents.content;

import dev.myteam.internal.agents.dialect.Offered;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.nodes.PluginRoot;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the paths in a node's text, so that they can be made to work from where the text is delivered. */
final class References {
    private static final String NAME = "[\\p{L}\\p{N}_.@%+~-]";
    private static final Pattern REFERENCE = Pattern.compile(
            "(\\$\\{CLAUDE_(?:PLUGIN_ROOT|SKILL_DIR)}|\\$CLAUDE_(?:PLUGIN_ROOT|SKILL_DIR)\\b|\\{baseDir}(?=/\\.\\.))"
                    + "((?:/" + NAME + "*+){0,64}+)"
                    + "|(?<![\\p{L}\\p{N}_.@%+~/$}-])(" + NAME + "++(?:/" + NAME + "*+){1,64}+)");

    /** Says where the files that a text names are, once it is delivered. Empty leaves a reference as it is. */
    interface Mover {
        /** Returns the new spelling of a relative path to a file that exists. */
        Optional<String> relative(Path target);

        /** Returns the new spelling of a path that starts with a variable. */
        Optional<String> rooted(Path target, boolean fromPlugin);
    }

    private References() {}

    /**
     * Returns a text with its references moved.
     *
     * @param folder the real folder of the file that has the text
     */
    static String moved(String text, Offered node, Path folder, Mover mover) {
        StringBuilder moved = new StringBuilder(text.length());
        int done = 0;
        // Few words have one of these marks, and a pattern that tried every word would take most of a delivery's time.
        for (int at = 0; at < text.length(); at++) {
            if (text.charAt(at) == '/' || text.charAt(at) == '$') {
                int start = at;
                while (start > done && text.charAt(start - 1) > ' ') {
                    start--;
                }
                while (at < text.length() && text.charAt(at) > ' ') {
                    at++;
                }
                moved.append(text, done, start).append(movedWord(text.substring(start, at), node, folder, mover));
                done = at;
            }
        }
        return moved.append(text, done, text.length()).toString();
    }

    private static String movedWord(String word, Offered node, Path folder, Mover mover) {
        return REFERENCE.matcher(word).replaceAll(found -> {
            String variable = found.group(1);
            String typed = variable == null ? found.group(3) : found.group(2);
            // A final dot ends the sentence, unless it is part of "..".
            String path = typed.endsWith(".") && !typed.endsWith("..") ? typed.substring(0, typed.length() - 1) : typed;
            Optional<String> moved;
            try {
                if (variable == null) {
                    Path target = folder.resolve(path.replace("%20", " ")).normalize();
                    moved = target.toFile().exists()
                            ? mover.relative(target).map(to -> to.replace(" ", "%20"))
                            : Optional.empty();
                } else {
                    boolean fromPlugin = variable.contains("PLUGIN");
                    Path root = fromPlugin
                            ? pluginRoot(node)
                            : Folders.real(node.node().file(""));
                    moved = mover.rooted(root.resolve("." + path).normalize(), fromPlugin);
                }
            } catch (InvalidPathException noPathHere) {
                moved = Optional.empty();
            }
            String rest = (path.endsWith("/") ? "/" : "") + typed.substring(path.length());
            return Matcher.quoteReplacement(moved.map(to -> to + rest).orElse(found.group()));
        });
    }

    static Path pluginRoot(Offered node) {
        return Folders.real(PluginRoot.of(node.node()));
    }

    static boolean isMarkdown(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".md");
    }
}
