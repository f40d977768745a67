package dev.myteam.cli.magicskills;

import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.internal.author.pack.Contents;
import dev.myteam.internal.author.pack.Publisher;
import dev.myteam.internal.base.host.Bounded;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.fetch.Remote;
import dev.myteam.internal.install.fetch.Sources;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.pool.collection.Member;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.Progress;
import dev.myteam.spi.Publication;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "uploadskill",
        description = "Propose a skill to the catalogue in a pull request, without asking. myteam publish asks first.",
        footer = "magicskills uploadskill invoices")
final class UploadSkill implements Subcommand {
    private static final Duration GH_TIMEOUT = Duration.ofSeconds(30);
    private static final int MAX_TOKEN_BYTES = 4096;

    @Parameters(paramLabel = "TARGET", description = "A pool skill's name or folder.")
    private String target;

    @Override
    public int run(Invocation call) throws IOException {
        Registered registered = new Registered(call);
        Member skill = registered.one(target);
        Contents contents = Contents.of(registered.catalog(), skill.folder());
        contents.leftOut().forEach(path -> call.console().note("Left out: " + Printable.path(path)));
        Team team = new Invocation(call.arguments(), withGhToken(call.environment()), call.console(), call.providers())
                .team();
        Progress progress = call.console().progress();
        String folder = Publisher.SKILLS + "/" + skill.name();
        String base;
        try (Remote catalogue = new Sources(team, progress).open(InstallSkills.CATALOGUE, Optional.empty())) {
            base = catalogue.ref().orElse("main");
            if (!catalogue.paths(folder).isEmpty()) {
                throw new MyTeamException(Printable.line(folder) + " already exists in " + InstallSkills.CATALOGUE
                        + "; give the skill's folder another name");
            }
        }
        Publication publication = new Publication(
                InstallSkills.CATALOGUE,
                folder,
                "Fix: upload skill " + skill.name(),
                skill.listing().description(),
                contents.files());
        String url = new Publisher(team, publication, progress).submit();
        call.console()
                .println(String.join(
                        "\n",
                        "Uploaded: " + skill.name(),
                        "Repo: " + InstallSkills.CATALOGUE,
                        "Branch: " + Printable.line(base),
                        "Target: " + folder,
                        "Committed: True",
                        "Pushed: True",
                        "PR URL: " + url,
                        "PR Created: True"));
        return ExitCode.DONE;
    }

    /** MagicSkills' users are logged in to {@code gh}, which is asked for its token for the API's own host. */
    private static Environment withGhToken(Environment environment) throws IOException {
        Optional<Path> gh = environment.findProgram("gh");
        if (gh.isEmpty()
                || environment
                        .get("GH_TOKEN")
                        .or(() -> environment.get("GITHUB_TOKEN"))
                        .isPresent()) {
            return environment;
        }
        String host = environment
                .get("MYTEAM_GITHUB_API_URL")
                .orElse("github.com")
                .replaceAll("^\\w+://(api\\.(?=github\\.com))?|/.*", "");
        Bounded.Result asked = Bounded.run(
                environment.process(List.of(gh.get().toString(), "auth", "token", "--hostname", host)),
                GH_TIMEOUT,
                MAX_TOKEN_BYTES);
        Map<String, String> variables = new HashMap<>(environment.variables());
        variables.put("GH_TOKEN", asked.exitCode() == 0 ? asked.stdout().strip() : "");
        return new Environment(variables, environment.workingFolder());
    }
}
