package dev.myteam.internal.nodes.tools;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.yaml.Settings;
import java.util.List;

/** The kinds of value that runtimes and manifests share. Each ends up in a process's arguments or variables. */
public final class Fields {
    private static final String FORMAT = "1";

    private Fields() {}

    /** Refuses a file whose optional {@code format} is not the one this release reads. */
    public static Settings checkFormat(Settings file) {
        String format = file.text("format").orElse(FORMAT);
        if (!format.equals(FORMAT)) {
            throw file.error(
                    "format",
                    "format " + Printable.path(format) + " needs a newer myteam; this one reads format " + FORMAT);
        }
        return file;
    }

    /** Returns a path or a name, which must be there. */
    public static String word(Settings settings, String key) {
        String word = settings.requireText(key);
        if (word.isBlank()) {
            throw settings.error(key, "'" + key + "' is empty; fill it in");
        }
        return withoutNul(settings, key, word);
    }

    /** Returns a list of any texts, which is empty if the key is absent. */
    public static List<String> words(Settings settings, String key) {
        List<String> words = settings.texts(key).orElse(List.of());
        for (String word : words) {
            withoutNul(settings, key, word);
        }
        return words;
    }

    /** Returns a list of variables' names, which is empty if the key is absent. */
    public static List<String> variableNames(Settings settings, String key) {
        List<String> names = words(settings, key);
        for (String name : names) {
            checkVariableName(settings, key, name);
        }
        return names;
    }

    /** The name is not quoted back, since the usual slip is {@code KEY=secret}. */
    static void checkVariableName(Settings settings, String key, String name) {
        if (!EnvFile.isKey(name)) {
            throw settings.error(
                    key, "a variable's name has only letters, digits, '_', '.' and '-'; take out the rest");
        }
    }

    static String withoutNul(Settings settings, String key, String text) {
        if (text.indexOf('\0') >= 0) {
            throw settings.error(key, "'" + key + "' cannot hold a NUL character; remove it");
        }
        return text;
    }
}
