package dev.myteam.internal.nodes.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The short forms that programmers use as often as the long ones. */
final class Abbreviations {
    private static final List<List<String>> PAIRS = List.of(
            List.of("a11y", "accessibility"),
            List.of("auth", "authentication"),
            List.of("config", "configuration"),
            List.of("db", "database"),
            List.of("docs", "documentation"),
            List.of("go", "golang"),
            List.of("i18n", "internationalization"),
            List.of("js", "javascript"),
            List.of("k8s", "kubernetes"),
            List.of("md", "markdown"),
            List.of("perf", "performance"),
            List.of("postgres", "postgresql"),
            List.of("repo", "repository"),
            List.of("site", "website"),
            List.of("spec", "specification"),
            List.of("ts", "typescript"));
    private static final Map<String, String> OTHER_FORMS = new HashMap<>();

    static {
        for (List<String> pair : PAIRS) {
            OTHER_FORMS.put(pair.get(0), pair.get(1));
            OTHER_FORMS.put(pair.get(1), pair.get(0));
        }
    }

    private Abbreviations() {}

    /** Returns a word's long form if it is a short one, and the other way round. */
    static Optional<String> otherForm(String word) {
        return Optional.ofNullable(OTHER_FORMS.get(word));
    }
}
