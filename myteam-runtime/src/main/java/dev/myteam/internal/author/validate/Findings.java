package dev.myteam.internal.author.validate;

import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.model.HeldException;
import dev.myteam.model.MyTeamException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Collects the findings about one file. */
final class Findings {
    private static final Pattern AFTER_FILE = Pattern.compile("(?::(\\d{1,9}))?: (.*)", Pattern.DOTALL);
    private static final int MOST_OF_ONE_RULE = 100;

    private final List<Finding> all;
    private final Environment environment;
    private final Path file;
    private final Scope scope;
    private final Map<Rule, Integer> counts = new EnumMap<>(Rule.class);

    /**
     * Which rules apply to a file.
     *
     * @param portable whether it has to suit every agent that reads Agent Skills
     * @param advised whether advice on style is wanted
     * @param prose whether the wording, links and characters of texts are checked, which is most of the work
     */
    record Scope(boolean portable, boolean advised, boolean prose) {}

    Findings(List<Finding> all, Environment environment, Path file, Scope scope) {
        this.all = all;
        this.environment = environment;
        this.file = file;
        this.scope = scope;
    }

    /** Returns a collector for another file, under the same rules. */
    Findings about(Path other) {
        return new Findings(all, environment, other, scope);
    }

    Path file() {
        return file;
    }

    /** Returns whether the file has to suit every agent that reads Agent Skills. */
    boolean isPortable() {
        return scope.portable();
    }

    boolean checksProse() {
        return scope.prose();
    }

    /** Returns whether a rule is reported here, so that a costly check can be skipped. */
    boolean reports(Rule rule) {
        return rule.severity(scope.portable()) != Severity.OFF && (scope.advised() || !rule.isAdvice());
    }

    void add(Rule rule, int line, String text) {
        Severity severity = rule.severity(scope.portable());
        int count = counts.merge(rule, 1, Integer::sum);
        if (reports(rule) && count <= MOST_OF_ONE_RULE) {
            String end = count == MOST_OF_ONE_RULE ? " (any more of these in this file are not listed)" : "";
            all.add(new Finding(file, shown(), line, severity, rule, Printable.line(text) + end));
        }
    }

    /** Returns what a reader of this file gives, or notes its failure. A hold is no fault of the file, and is thrown. */
    <T> Optional<T> read(Rule rule, Supplier<T> reader) {
        try {
            return Optional.of(reader.get());
        } catch (HeldException held) {
            throw held;
        } catch (MyTeamException failure) {
            addMessage(rule, failure.getMessage());
            return Optional.empty();
        }
    }

    /** As {@link #read}, where only the failure matters. */
    void attempt(Rule rule, Runnable reader) {
        read(rule, () -> {
            reader.run();
            return true;
        });
    }

    /** Notes a reader's message, which may start with this file and a line. */
    private void addMessage(Rule rule, String message) {
        String oneLine = message.replace('\n', ' ');
        Matcher located = AFTER_FILE.matcher(oneLine.startsWith(shown()) ? oneLine.substring(shown().length()) : "");
        if (located.matches()) {
            add(rule, located.group(1) == null ? 1 : Integer.parseInt(located.group(1)), located.group(2));
        } else {
            add(rule, 1, oneLine);
        }
    }

    /** Returns an author's text in quotes, shortened. */
    static String quote(String text) {
        return "'" + Printable.path(text) + "'";
    }

    private String shown() {
        return Printable.line(environment.display(file));
    }
}
