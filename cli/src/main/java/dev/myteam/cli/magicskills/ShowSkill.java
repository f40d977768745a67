package dev.myteam.cli.magicskills;

import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.internal.base.fs.FolderSwap;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.pool.collection.Member;
import dev.myteam.internal.trust.Gate;
import dev.myteam.model.HeldException;
import dev.myteam.model.MyTeamException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "showskill",
        description = "Print a skill with all its files.",
        footer = "magicskills showskill invoices")
final class ShowSkill implements Subcommand {
    @Parameters(paramLabel = "TARGET", description = "A skill's name or folder.")
    private String target;

    /** All is read before anything is printed, since any file may turn out to be held. */
    @Override
    public int run(Invocation call) {
        Registered registered = new Registered(call);
        Member skill = registered.one(target);
        Gate gate = registered.catalog().gate();
        Path folder = skill.folder();
        gate.checkWhole(folder);
        List<Path> files = files(folder, gate).toList();
        List<String> overview = List.of(
                "Skill: " + skill.name(),
                "Description: " + skill.listing().description().strip(),
                "Skill directory: " + folder,
                "Skills root (base_dir): " + folder.getParent(),
                "SKILL.md path: " + skill.definitionFile(),
                "Install source: " + folder);
        StringBuilder text = new StringBuilder(Box.of("Skill Overview", overview, call.console()) + "\n"
                + Box.of("Files", List.of("Total files: " + files.size()), call.console()));
        for (int i = 0; i < files.size(); i++) {
            String title = "File " + (i + 1) + "/" + files.size() + ": "
                    + Environment.slashed(folder.relativize(files.get(i)));
            text.append("\n" + Box.of(title, List.of(), call.console()) + content(files.get(i), gate) + "\n"
                    + "-".repeat(Box.WIDTH) + "\n");
        }
        call.console().print(text.toString());
        return ExitCode.DONE;
    }

    private static Stream<Path> files(Path folder, Gate gate) {
        return gate.list(folder).stream()
                .filter(name -> !name.equals(FolderSwap.WORK))
                .map(folder::resolve)
                .flatMap(path ->
                        Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS) ? files(path, gate) : Stream.of(path))
                .filter(Files::isRegularFile);
    }

    private static String content(Path file, Gate gate) {
        try {
            byte[] bytes = gate.read(file);
            if (bytes.length == 0) {
                return "(empty file)";
            }
            return Text.isBinary(bytes)
                    ? "[binary file omitted: " + bytes.length + " bytes]"
                    : Text.chomp(Text.decode(bytes).content());
        } catch (HeldException held) {
            throw held;
        } catch (MyTeamException unreadable) {
            return "[read error: " + unreadable.getMessage() + "]";
        }
    }
}
