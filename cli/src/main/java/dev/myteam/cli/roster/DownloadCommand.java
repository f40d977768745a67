package dev.myteam.cli.roster;

import dev.myteam.cli.console.ApproveOption;
import dev.myteam.cli.console.HeldNotice;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Problems;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.cli.console.UsageException;
import dev.myteam.cli.sync.DeliverySummary;
import dev.myteam.internal.agents.deliver.Delivery;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.install.fetch.Remote;
import dev.myteam.internal.install.fetch.Sources;
import dev.myteam.internal.install.roster.Download;
import dev.myteam.internal.install.roster.InstallFinder;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.trust.Approval;
import dev.myteam.internal.trust.TrustStatus;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "download",
        description = "Install a folder of a repository in this project. It loads once it is reviewed.",
        footer = "myteam download skills/tea --repo acme/team")
public final class DownloadCommand implements Subcommand {
    static final String DEFAULT_REPOSITORY = "beanlab/rosters";
    static final String REPOSITORY_HELP =
            "OWNER/REPO, a GitHub or git URL, or a local folder or archive. Default: " + DEFAULT_REPOSITORY + ".";

    @Parameters(index = "0", paramLabel = "ROSTER", description = "A folder in the repository, or . for all of it.")
    private String roster = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "DESTINATION",
            description = "Where in .myteam. Default: the roster's path.")
    private @Nullable String destination;

    @Parameters(index = "2", arity = "0..1", paramLabel = "REPO", description = REPOSITORY_HELP)
    private @Nullable String repository;

    @Option(names = "--destination", paramLabel = "PATH", description = "The same as DESTINATION.")
    private @Nullable String destinationOption;

    @Option(names = "--repo", paramLabel = "REPO", description = "The same as REPO.")
    private @Nullable String repositoryOption;

    @Option(names = "--ref", paramLabel = "REF", description = "A branch, tag or commit. Default: the default branch.")
    private @Nullable String ref;

    @Mixin
    private ApproveOption approve;

    @Mixin
    private JsonOption json;

    @Override
    public int run(Invocation call) throws IOException {
        Download download = new Download(
                either(repository, repositoryOption, "repository").orElse(DEFAULT_REPOSITORY),
                Optional.ofNullable(ref),
                roster,
                either(destination, destinationOption, "destination"));
        if (Remote.folder(roster).isEmpty() && download.destination().isEmpty()) {
            throw new UsageException(
                    "the whole repository needs a destination",
                    new Download(download.repository(), download.ref(), roster, Optional.of("downloaded")).command());
        }
        Optional<Approval> approval =
                approve.approval(call, roster + " from " + Sources.withoutCredentials(download.repository()));
        Team team = call.team();
        Delivery.beforeDownload(team, download.target(team));
        Download.Result result = download.run(team, approval, call.console().progress());
        int files = result.content().all().size();
        if (json.on()) {
            call.console()
                    .json(Json.object(
                            "path", call.display(result.root()),
                            "source", result.origin().describe(),
                            "commit", result.origin().commit(),
                            "files", files,
                            "status", (approval.isPresent() ? TrustStatus.VERIFIED : TrustStatus.UNVERIFIED).word(),
                            "fingerprint", result.content().fingerprint()));
        } else {
            call.console()
                    .println("Downloaded " + result.origin().describe() + " to " + call.display(result.root()) + ": "
                            + files + (files == 1 ? " file" : " files")
                            + (approval.isPresent() ? ", approved unread." : "."));
        }
        int exitCode = DeliverySummary.renew(call, json.on());
        if (!json.on()) {
            String load = new InstallFinder(team).loadCommand(result.root());
            if (approval.isPresent()) {
                call.next(load);
            } else {
                HeldNotice.print(call.display(result.root()), load, call);
            }
        }
        result.warnings().forEach(warning -> Problems.note("warning", warning, call));
        return exitCode;
    }

    private static Optional<String> either(@Nullable String parameter, @Nullable String option, String what) {
        if (parameter != null && option != null && !parameter.equals(option)) {
            throw new UsageException("the " + what + " is given twice; keep one", "myteam download --help");
        }
        return Optional.ofNullable(parameter != null ? parameter : option);
    }
}
