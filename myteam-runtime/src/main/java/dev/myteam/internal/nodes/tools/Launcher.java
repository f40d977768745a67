package dev.myteam.internal.nodes.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.registry.project.Project;
import dev.myteam.internal.trust.Digests;
import dev.myteam.spi.NodePath;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The scripts that start one tool. Each has one command, which hands {@link #SUBCOMMAND} its own path, the tool's address
 * and a digest. The rest is comments for whoever approves it, with no value of a variable and no path of this machine.
 */
public record Launcher(DeclaredTool tool, ToolRuntime runtime) {
    public static final String FOLDER = ".bin";
    public static final String SUBCOMMAND = "launch-tool";
    public static final String INSTALL = "myteam tool install-launchers";
    public static final int FORMAT = 1;

    private static final String MARK = "myteam launcher, format ";
    private static final String POSIX_START = "exec myteam " + SUBCOMMAND + " \"$0\" ";

    public static Path folder(Project project) {
        return project.teamFolder().resolve(FOLDER);
    }

    /** Returns the format of a launcher's text, or empty if myteam did not write it. */
    public static OptionalInt formatOf(String text) {
        Matcher mark = Pattern.compile("\\A.*\\R(?:#|@rem) " + MARK + "([0-9]{1,9})\\b")
                .matcher(text);
        return mark.find() ? OptionalInt.of(Integer.parseInt(mark.group(1))) : OptionalInt.empty();
    }

    /** Returns the tool that a POSIX launcher's text starts. */
    static Optional<ToolAddress> addressIn(String text) {
        int command = text.indexOf("\n" + POSIX_START);
        int start = command + 1 + POSIX_START.length();
        int end = command < 0 ? -1 : text.indexOf(' ', start);
        return end < 0 ? Optional.empty() : ToolAddress.parse(text.substring(start, end));
    }

    /** Returns the command that writes it. */
    public String installCommand() {
        return runtime.isHighTrust() ? INSTALL + " --high-trust" : INSTALL;
    }

    /** Returns the digest of all that it was written from. */
    public String digest() {
        return Digests.exact((tool.manifest().digest() + "\n" + runtime.canonical()).getBytes(UTF_8));
    }

    /** Returns the text of each of its files, by name. */
    public SortedMap<String, String> files() {
        String mark = MARK + FORMAT + ". `" + installCommand() + "` writes it; do not edit.";
        String words = new ToolAddress(tool.node().path(), tool.name()).encoded() + " " + digest();
        StringBuilder posix = new StringBuilder("#!/bin/sh\n# " + mark + "\n");
        // cmd.exe expands even a comment, so the summary goes where it never reads.
        StringBuilder cmd = new StringBuilder("@echo off\r\n@rem " + mark + "\r\nmyteam " + SUBCOMMAND + " \"%~f0\" "
                + words.replace("%", "%%") + " %*\r\nexit /b %ERRORLEVEL%\r\n");
        for (String line : summary()) {
            posix.append("# ").append(Printable.line(line)).append('\n');
            cmd.append("rem ").append(Printable.line(line)).append("\r\n");
        }
        posix.append(POSIX_START).append(words).append(" \"$@\"\n");
        return new TreeMap<>(Map.of(tool.name(), posix.toString(), tool.name() + ".cmd", cmd.toString()));
    }

    private List<String> summary() {
        Manifest manifest = tool.manifest();
        NodePath node = tool.node().path();
        return List.of(
                "Manifest:  " + tool.file() + " in " + (node.isRoot() ? "the root role" : node),
                "Runtime:   " + runtime.name() + ", " + runtime.describeCommand()
                        + (runtime.isHighTrust() ? " (high trust)" : ""),
                "Starts:    " + manifest.start().key() + " " + Shell.quote(manifest.target()),
                "Arguments: " + (manifest.args().isEmpty() ? "" : Shell.command(manifest.args()) + ", then ")
                        + "the caller's",
                "Adds:      " + runtime.describeVariables(),
                "Folder:    " + runtime.workingDir().map(Shell::quote).orElse("the caller's"));
    }
}
