package dev.myteam.internal.trust;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/**
 * The programming languages of an install's code. A script imports from its own folder before the standard library, and
 * can be told to look in any other, so a file of the same language that is added anywhere in the install may run with it.
 */
final class Languages {
    private static final String ANY = "any";

    private final Set<String> used = new HashSet<>();

    Languages(Sums content) {
        used.add("");
        for (String path : content.all().keySet()) {
            String name = path.substring(path.lastIndexOf('/') + 1);
            boolean isProgram =
                    !name.contains(".") && (("/" + path).contains("/bin/") || ("/" + path).contains("/scripts/"));
            used.add(isProgram ? ANY : of(name));
        }
    }

    /** Returns whether the install's code could import a file of this name. */
    boolean mayImport(String name) {
        String language = of(name);
        return !language.isEmpty() && (used.contains(language) || used.contains(ANY));
    }

    /** Returns whether these are all the languages of some content. */
    boolean cover(Sums content) {
        return used.containsAll(new Languages(content).used);
    }

    /** Returns whether a file of this name is code in any language. */
    static boolean isCode(String name) {
        return !of(name).isEmpty();
    }

    private static String of(String name) {
        int dot = name.lastIndexOf('.');
        return switch (dot <= 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT)) {
            case "py", "pyc", "pyd", "pyw", "so" -> "python";
            case "js", "cjs", "mjs", "jsx", "ts", "cts", "mts", "tsx", "node" -> "javascript";
            case "sh", "bash", "zsh" -> "shell";
            case "ps1", "psm1", "bat", "cmd" -> "windows";
            case "java", "class", "jar", "groovy", "kts" -> "jvm";
            case "pl", "pm" -> "perl";
            case "rb" -> "ruby";
            case "php" -> "php";
            case "lua" -> "lua";
            default -> "";
        };
    }
}
