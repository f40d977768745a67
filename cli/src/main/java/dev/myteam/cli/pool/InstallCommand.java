package dev.myteam.cli.pool;

import dev.myteam.cli.console.ApproveOption;
import dev.myteam.cli.console.Console;
import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.HeldNotice;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Problems;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.cli.sync.DeliverySummary;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.layout.FoundSkill;
import dev.myteam.internal.pool.install.InstallRequest;
import dev.myteam.internal.pool.install.PoolInstall;
import dev.myteam.internal.pool.install.PoolInstall.Added;
import dev.myteam.internal.registry.Registry;
import dev.myteam.internal.trust.Approval;
import dev.myteam.model.HeldException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "install",
        description = "Copy skills into your pool, where every project loads them as installed/NAME.",
        footer = "myteam install anthropics/skills --skill pdf")
public final class InstallCommand implements Subcommand {
    @Parameters(
            paramLabel = "SOURCE",
            description =
                    "OWNER/REPO[/FOLDER][#REF][@SKILL], a GitHub or git URL, a local folder, or a .skill, .zip or .tar.gz file.")
    private String source;

    @Option(
            names = "--skill",
            paramLabel = "NAME",
            description = "Take only this skill, by name or by path. Repeatable.")
    private List<String> skills = new ArrayList<>();

    @Option(names = "--as", paramLabel = "NAME", description = "Give the one skill another name.")
    private @Nullable String as;

    @Option(names = "--ref", paramLabel = "REF", description = "A branch, tag or commit. Default: the default branch.")
    private @Nullable String ref;

    @Option(names = "--list", description = "Only list the skills that would be taken.")
    private boolean list;

    @Option(names = "--link", description = "Register a local folder where it is, instead of copying it.")
    private boolean link;

    @Mixin
    private ApproveOption approve;

    @Mixin
    private JsonOption json;

    @Override
    public int run(Invocation call) throws IOException {
        InstallRequest request = new InstallRequest(source, skills, Optional.ofNullable(as), Optional.ofNullable(ref));
        PoolInstall install =
                new PoolInstall(call.team(), request, call.console().progress());
        if (list) {
            printFound(install.list(), call.console());
        } else if (link) {
            return report(install.link(), false, call);
        } else {
            Optional<Approval> approval = approve.approval(call, source);
            PoolInstall.Copied copied = install.copyEach(approval);
            int delivered = report(copied.added(), approval.isEmpty(), call);
            copied.failures().forEach(failure -> Problems.note("error", failure, call));
            if (!copied.failures().isEmpty()) {
                return copied.failures().stream().allMatch(HeldException.class::isInstance)
                        ? ExitCode.HELD
                        : ExitCode.FAILED;
            }
            return delivered;
        }
        return ExitCode.DONE;
    }

    private void printFound(List<FoundSkill> found, Console console) {
        List<List<String>> rows = found.stream()
                .map(skill -> List.of(
                        Printable.path(skill.name()), skill.folder().isEmpty() ? "." : Printable.path(skill.folder())))
                .toList();
        if (json.on()) {
            console.json(rows.stream()
                    .map(row -> Json.object("name", row.get(0), "folder", row.get(1)))
                    .toList());
        } else {
            console.table(rows);
        }
    }

    /** Prints what was added, delivers, and returns the exit code. */
    private int report(List<Added> added, boolean held, Invocation call) {
        if (json.on()) {
            call.console()
                    .json(added.stream()
                            .map(skill -> Json.object(
                                    "path",
                                    shown(skill),
                                    "folder",
                                    skill.folder(),
                                    "source",
                                    skill.source(),
                                    "held",
                                    held))
                            .toList());
            return DeliverySummary.renew(call, true);
        }
        added.forEach(skill -> call.console()
                .println((link ? "Linked " : skill.wasThere() ? "Approved " : "Installed ") + shown(skill) + ": "
                        + skill.source()));
        int exitCode = DeliverySummary.renew(call, false);
        if (held) {
            HeldNotice.print(added.stream().map(InstallCommand::shown).toList(), call);
        } else if (!added.isEmpty()) {
            call.next(Shell.myteam(
                    "get", "skill", added.size() == 1 ? added.get(0).path() : Registry.POOL));
        }
        return exitCode;
    }

    private static String shown(Added skill) {
        return Printable.path(skill.path().toString());
    }
}
