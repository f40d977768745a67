package dev.myteam.cli.released;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.LongStream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** What the two launchers accept, as lines. A later release accepts the same command lines if it has every line. */
final class Grammar {
    private static final int COUNTS_TRIED = 4;

    private Grammar() {}

    /** Reads the parsers behind a class loader, which may be another release's. */
    static SortedSet<String> of(ClassLoader loader) throws ReflectiveOperationException {
        Method myteam = loader.loadClass("dev.myteam.cli.Parser").getDeclaredMethod("model");
        Method magicSkills = loader.loadClass("dev.myteam.cli.magicskills.MagicSkillsParser")
                .getDeclaredMethod("model", String.class);
        myteam.setAccessible(true);
        magicSkills.setAccessible(true);
        SortedSet<String> lines = new TreeSet<>();
        describe("myteam", (CommandLine) myteam.invoke(null), lines);
        describe("magicskills", (CommandLine) magicSkills.invoke(null, ""), lines);
        return lines;
    }

    private static void describe(String name, CommandLine command, Set<String> lines) {
        CommandSpec spec = command.getCommandSpec();
        List<String> required = new ArrayList<>();
        for (OptionSpec option : spec.options()) {
            if (option.required()) {
                required.add(option.longestName());
            }
            for (String flag : option.inherited() ? new String[0] : option.names()) {
                lines.add(name + " " + flag + (option.arity().max() == 0 ? "" : " VALUE"));
                if (option.isMultiValue()) {
                    lines.add(name + " " + flag + " VALUE...");
                }
            }
        }
        long least = spec.positionalParameters().stream()
                .mapToLong(each -> each.arity().min())
                .sum();
        long most = spec.positionalParameters().stream()
                .mapToLong(each -> each.isMultiValue() ? COUNTS_TRIED : 1)
                .sum();
        LongStream.rangeClosed(least, Math.min(most, COUNTS_TRIED))
                .forEach(count -> lines.add(
                        name + " ARGUMENT".repeat((int) count) + (required.isEmpty() ? "" : ", given " + required)));
        command.getSubcommands().forEach((word, below) -> describe(name + " " + word, below, lines));
    }
}
