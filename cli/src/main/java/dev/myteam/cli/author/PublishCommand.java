package dev.myteam.cli.author;

import dev.myteam.cli.console.Console;
import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.cli.console.UsageException;
import dev.myteam.internal.author.pack.PortableSkill;
import dev.myteam.internal.author.pack.Publisher;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.fetch.Sources;
import dev.myteam.internal.nodes.Team;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.Publication;
import java.io.IOException;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "publish",
        description = "Validate a skill as portable, and propose it to a repository in a pull request.",
        footer = "myteam publish python/testing --repo acme/skills --dry-run")
public final class PublishCommand implements Subcommand {
    @Parameters(paramLabel = "PATH|DIR", description = "The skill's node path or folder.")
    private String target;

    @Option(names = "--repo", required = true, paramLabel = "OWNER/REPO", description = "The repository.")
    private String repository;

    @Option(names = "--to", paramLabel = "DIR", description = "Commit to DIR/NAME. Default: skills.")
    private String to = Publisher.SKILLS;

    @Option(
            names = {"-y", "--yes"},
            description = "Do not ask. Needed without a terminal.")
    private boolean yes;

    @Option(names = "--dry-run", description = "List the files, and send nothing.")
    private boolean dryRun;

    @Mixin
    private JsonOption json;

    @Override
    public int run(Invocation call) throws IOException {
        Team team = call.team();
        Console console = call.console();
        PortableSkill skill = PortableSkill.of(team.catalog(), target);
        Publication publication = Publisher.of(skill, repository, to);
        Publisher publisher = new Publisher(team, publication, console.progress());
        Listing listing = new Listing(skill.contents());
        String files = listing.text(publication.folder());
        if (!json.on()) {
            console.print(files);
        }
        if (!dryRun && !yes) {
            confirm(call, (json.on() ? files : "") + "Publish these files to " + publisher.repository() + "?");
        }
        Optional<String> url = dryRun ? Optional.empty() : Optional.of(publisher.submit());
        if (json.on()) {
            console.json(listing.json("repo", publisher.repository(), "folder", publication.folder(), "url", url));
        } else {
            console.println(url.orElse("Dry run: nothing was sent to " + publisher.repository()));
        }
        return ExitCode.DONE;
    }

    private void confirm(Invocation call, String question) throws IOException {
        if (!call.console().isInteractive()) {
            throw new UsageException(
                    "publishing shows these files to others, and there is no terminal to ask at; add --yes",
                    Shell.myteam(
                            "publish", target, "--repo", Sources.withoutCredentials(repository), "--to", to, "--yes"));
        }
        if (!call.console().confirm(question)) {
            throw new MyTeamException("cancelled; nothing was sent");
        }
    }
}
