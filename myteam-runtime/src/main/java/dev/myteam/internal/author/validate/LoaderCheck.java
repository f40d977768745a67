package dev.myteam.internal.author.validate;

import dev.myteam.internal.base.text.NearNames;
import dev.myteam.internal.nodes.loader.LoaderApi;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks what a custom loader imports from the {@code myteam} package, without running it. */
final class LoaderCheck {
    private static final Map<String, Set<String>> MODULES = Map.of(
            "myteam", Set.of("utils", "upgrade"), "myteam.utils", LoaderApi.UTILS, "myteam.upgrade", LoaderApi.UPGRADE);
    private static final Pattern NOT_CODE =
            Pattern.compile("(?s)\"\"\".*?\"\"\"|'''.*?'''|\"[^\"\\n]*\"|'[^'\\n]*'|#[^\\n]*");
    private static final Pattern IMPORT = Pattern.compile("(?m)^[ \\t]*+(?:import +(?<whole>myteam\\b[\\w.]*)"
            + "|from +(?<module>myteam\\b[\\w.]*) +import\\b *(?<names>\\([^()]*\\)|(?:[^\\\\\\n;]++|\\\\\\n)*+))");
    private static final Pattern NAME = Pattern.compile("(\\w+)(?:\\s+as\\s+\\w+)?");

    private final String code;
    private final Findings findings;
    private int counted;
    private int line = 1;

    LoaderCheck(String source, Findings findings) {
        this.code = NOT_CODE.matcher(source).replaceAll(text -> text.group().replaceAll("[^\\n]", ""));
        this.findings = findings;
    }

    void run() {
        Matcher statement = IMPORT.matcher(code);
        while (statement.find()) {
            if (isGuarded(statement.start())) {
                continue;
            }
            String module = Objects.requireNonNullElse(statement.group("whole"), statement.group("module"));
            Set<String> offered = MODULES.get(module);
            if (offered == null) {
                report(statement.start(), "there is no module", module, MODULES.keySet());
            } else if (statement.group("names") != null) {
                Matcher name = NAME.matcher(code).region(statement.start("names"), statement.end("names"));
                while (name.find()) {
                    if (!offered.contains(name.group(1))) {
                        report(name.start(), module + " has no", name.group(1), offered);
                    }
                }
            }
        }
    }

    /** A loader that serves several versions may try an import, and catch its failure. */
    private boolean isGuarded(int offset) {
        int end = offset;
        while (end > 0 && Character.isWhitespace(code.charAt(end - 1))) {
            end--;
        }
        return code.startsWith("try:", end - "try:".length());
    }

    private void report(int offset, String lead, String missing, Set<String> offered) {
        for (; counted < offset; counted++) {
            line += code.charAt(counted) == '\n' ? 1 : 0;
        }
        findings.add(
                Rule.LOADER_IMPORT,
                line,
                lead + " " + Findings.quote(missing) + "; the nearest is '" + NearNames.nearest(missing, offered)
                        + "'");
    }
}
