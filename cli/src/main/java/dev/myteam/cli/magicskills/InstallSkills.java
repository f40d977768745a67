package dev.myteam.cli.magicskills;

import dev.myteam.cli.console.ApproveOption;
import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Failures;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.fetch.Remote;
import dev.myteam.internal.install.fetch.Sources;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.trust.Approval;
import dev.myteam.model.HeldException;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "install",
        description =
                "Copy skills into an agent's folder, unreviewed, and register them. myteam install holds them for review.",
        footer = "magicskills install ./vendor/skills --global")
final class InstallSkills implements Subcommand {
    static final String CATALOGUE = "Narwhal-Lab/MagicSkills";

    @Parameters(paramLabel = "SOURCE", description = "A folder, a name in the catalogue, OWNER/REPO or a git URL.")
    private String source;

    @Option(names = "--global", description = "Install below the home folder.")
    private boolean global;

    @Option(names = "--universal", description = "Install in .agent/skills, not .claude/skills.")
    private boolean universal;

    @Option(
            names = {"-t", "--target"},
            paramLabel = "DIR",
            description = "Install in this folder.")
    private @Nullable String target;

    @Option(
            names = {"-y", "--yes"},
            description = "Replace what is there, after a backup.")
    private boolean yes;

    @Override
    public int run(Invocation call) {
        if (target != null && (global || universal)) {
            throw new MyTeamException("--target cannot be used with --global or --universal");
        }
        try {
            install(call);
            return ExitCode.DONE;
        } catch (HeldException held) {
            throw held;
        } catch (IOException | MyTeamException e) {
            MyTeamException failure = Failures.explained(e, call);
            throw new MyTeamException(
                    "install failed: " + failure.getMessage(), failure.next().orElse(null), e);
        }
    }

    private void install(Invocation call) throws IOException {
        Environment environment = call.environment();
        Approval approval = ApproveOption.unread(call, source);
        if (global && environment.home().isEmpty()) {
            throw new MyTeamException("--global needs a home folder; set HOME");
        }
        Registered registered = new Registered(call);
        registered.registry().read();
        String typedRoot = target != null
                ? target
                : (global ? "~" : environment.workingFolder()) + (universal ? "/.agent/skills" : "/.claude/skills");
        Catalog catalog = registered.catalog();
        Sources sources = new Sources(registered.team(), call.console().progress());
        String repository = repository(call);
        try (Remote remote = sources.open(repository, Optional.empty())) {
            Optional<String> wanted =
                    repository.equals(CATALOGUE) && !source.equals(CATALOGUE) ? Optional.of(source) : Optional.empty();
            PlainCopy copy = new PlainCopy(remote, environment.resolveFromHome(typedRoot), catalog, approval);
            for (PlainCopy.Skill skill : copy.check(wanted, yes)) {
                copy.land(skill).ifPresent(backup -> call.console().note("Backup: " + backup));
                registered.registry().update(stored -> registered.register(Folders.real(skill.destination()), stored));
                call.console().println("Installed: " + registered.asTyped(typedRoot, skill.destination()));
            }
        }
    }

    /** Says how a source that is not local was understood, and keeps what looks like a mistyped path off the network. */
    private String repository(Invocation call) {
        Path local = call.environment().resolveFromHome(source);
        String shown = Printable.line(Sources.withoutCredentials(source));
        if (Files.isRegularFile(local)) {
            throw new MyTeamException(
                    "No SKILL.md found: " + shown + " is a file; myteam unpacks archives",
                    Shell.myteam("install", local));
        } else if (Files.exists(local)) {
            return Folders.real(local).toString();
        } else if (Sources.isLocal(source) || source.startsWith("~")) {
            throw new MyTeamException("Unsupported source: " + shown + "; there is no such folder");
        }
        boolean isUrl = source.startsWith("git@") || source.startsWith("https://") || source.endsWith(".git");
        boolean isName = !isUrl && NodePath.isSegment(source);
        if (!isUrl && !isName && !source.matches("[\\w.-]+/[\\w.-]+")) {
            throw new MyTeamException("Unsupported source: " + shown);
        } else if (!isUrl && !isName && Files.isDirectory(Folders.parent(local))) {
            throw new MyTeamException(shown + " is not in the folder " + call.display(Folders.parent(local))
                    + ". Fix the path; or for the GitHub repository of that name, give https://github.com/" + shown);
        }
        call.console()
                .note(
                        isName
                                ? "Fetching " + shown + " from the catalogue " + CATALOGUE
                                : "Fetching the repository " + shown);
        return isName ? CATALOGUE : source;
    }
}
