package dev.myteam.cli;

import java.util.List;
import java.util.Map;
import picocli.CommandLine.Help;
import picocli.CommandLine.Help.Column;
import picocli.CommandLine.Help.TextTable;

/** The commands of {@code myteam --help}, by task, with the everyday ones first. */
final class CommandGroups {
    private static final int NAME_COLUMNS = 14;
    private static final List<Map.Entry<String, List<String>>> GROUPS = List.of(
            Map.entry("Use skills from elsewhere", List.of("add", "trust", "update", "remove", "restore")),
            Map.entry("Find and load", List.of("get", "search", "tree")),
            Map.entry("Set up a project and its agents", List.of("init", "sync", "doctor", "mcp", "completion")),
            Map.entry("Write and share your own", List.of("new", "validate", "pack", "publish", "provider")),
            Map.entry("Run tools", List.of("tool", "env", "skill-tool")),
            Map.entry(
                    "Manage single downloads and your pool",
                    List.of("list", "download", "install", "uninstall", "collection")));

    private CommandGroups() {}

    static String render(Help help) {
        int width = help.commandSpec().usageMessage().width();
        StringBuilder text = new StringBuilder();
        for (Map.Entry<String, List<String>> group : GROUPS) {
            TextTable table = TextTable.forColumns(
                    help.colorScheme(),
                    new Column(NAME_COLUMNS, 2, Column.Overflow.SPAN),
                    new Column(width - NAME_COLUMNS, 0, Column.Overflow.WRAP));
            table.indentWrappedLines = 0;
            for (String name : group.getValue()) {
                Help command = help.subcommands().get(name);
                if (command != null) {
                    table.addRowValues(
                            help.colorScheme().commandText(name),
                            help.colorScheme()
                                    .text(command.commandSpec().usageMessage().description()[0]));
                }
            }
            text.append('\n').append(group.getKey()).append(":\n").append(table);
        }
        return text + "\n";
    }
}
