package dev.myteam.cli.add;

import dev.myteam.cli.console.ApproveOption;
import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.JsonOption;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.cli.sync.AgentOptions;
import dev.myteam.cli.terminal.Dialogue;
import dev.myteam.internal.agents.deliver.AgentSkillFolders;
import dev.myteam.internal.agents.deliver.Consent;
import dev.myteam.internal.agents.deliver.Delivery;
import dev.myteam.internal.author.scaffold.Init;
import dev.myteam.internal.install.add.AddRequest;
import dev.myteam.internal.install.add.AddedReview;
import dev.myteam.internal.install.add.Addition;
import dev.myteam.internal.install.add.LockFileAddition;
import dev.myteam.internal.trust.Approval;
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
        name = "add",
        description = "Take skills and roles from any source, through review, to your agents.",
        footer = "myteam add anthropics/skills --skill pdf")
public final class AddCommand implements Subcommand {
    @Parameters(
            paramLabel = "SOURCE",
            description =
                    "OWNER/REPO, a git or web address, a folder, an archive, a jar, GROUP:ARTIFACT[:VERSION], pom.xml,"
                            + " build.gradle or skills-lock.json.")
    private String source = "";

    @Option(names = "--skill", paramLabel = "NAME", description = "Take this skill, folder or plugin. Repeatable.")
    private List<String> skills = new ArrayList<>();

    @Option(names = "--role", paramLabel = "NAME", description = "Take this role or sub-agent. Repeatable.")
    private List<String> roles = new ArrayList<>();

    @Option(names = "--as", paramLabel = "PATH", description = "Put it at this node path. Default: the source's name.")
    private @Nullable String as;

    @Option(names = "--ref", paramLabel = "REF", description = "A branch, tag or commit. Default: the default branch.")
    private @Nullable String ref;

    @Option(names = "--global", description = "Add it to your pool and your own agent folders, not to the project.")
    private boolean global;

    @Option(names = "--list", description = "Only list what the source offers.")
    private boolean list;

    @Mixin
    private AgentOptions agents;

    @Mixin
    private ApproveOption approve;

    @Mixin
    private JsonOption json;

    @Override
    public int run(Invocation call) throws IOException {
        AddRequest request =
                new AddRequest(source, skills, roles, Optional.ofNullable(as), Optional.ofNullable(ref), global);
        agents.check(call, global);

        if (list && LockFileAddition.handles(request)) {
            try (LockFileAddition lock = openLockFile(request, call)) {
                new AddOutput(call, json.on()).offers(lock.offers());
                return failures(lock.failures(), call);
            }
        } else if (list) {
            try (Addition addition =
                    new Addition(call.team(), request, call.console().progress())) {
                new AddOutput(call, json.on()).offers(request.namesNodes() ? addition.requested() : addition.offers());
                return failures(addition.failures(), call);
            }
        }
        Optional<Approval> unread = approve.approval(call, source);
        return call.console().isInteractive() && !json.on()
                ? Dialogue.hold(call, dialogue -> add(request, unread, new AddDialogue(call, dialogue, request), call))
                : add(request, unread, new AddOutput(call, json.on()), call);
    }

    private int add(AddRequest request, Optional<Approval> unread, Audience audience, Invocation call)
            throws IOException {
        if (LockFileAddition.handles(request)) {
            try (LockFileAddition lock = audience.open(() -> openLockFile(request, call))) {
                List<AddedReview> fetched = lock.fetch();
                int exitCode = failures(lock.failures(), call);
                return fetched.isEmpty()
                        ? exitCode
                        : Math.max(exitCode, settle(fetched, lock.agents(), unread, audience, call));
            }
        }
        try (Addition addition = audience.open(
                () -> new Addition(call.team(), request, call.console().progress()))) {
            AddedReview fetched = addition.fetch(audience.choose(addition), unread.isEmpty());
            return Math.max(
                    settle(List.of(fetched), List.of(), unread, audience, call), failures(addition.failures(), call));
        }
    }

    private LockFileAddition openLockFile(AddRequest request, Invocation call) throws IOException {
        return new LockFileAddition(
                call.team(),
                request,
                AgentSkillFolders.of(call.team(), global),
                call.console().progress());
    }

    /**
     * Takes what was fetched through its one review to the agents. Nothing is written before the last question.
     *
     * @param served the agents that have these skills from another tool, and must go on having them
     */
    private int settle(
            List<AddedReview> fetched,
            List<String> served,
            Optional<Approval> unread,
            Audience audience,
            Invocation call)
            throws IOException {
        Optional<Approval> approval = unread.isPresent() ? unread : audience.review(fetched);
        Delivery.Chosen chosen = agents.ask(call, global);
        audience.commit();
        if (!global) {
            Init.rootRole(call.team());
        }
        // The agents are saved first, so that the next command can complete a delivery that was killed.
        Delivery.Due delivery = chosen.save();
        if (!served.isEmpty()) {
            new Delivery(call.team(), global).ask(served, Consent.NONE).save();
        }
        List<Settled> settled = new ArrayList<>();
        for (AddedReview each : fetched) {
            settled.add(new Settled(each, each.settle(approval)));
        }
        return audience.report(settled, delivery.deliver());
    }

    /** Names what could not be read of a source, and returns the exit code. */
    private static int failures(List<String> failures, Invocation call) {
        failures.forEach(failure -> call.console().note("error: " + failure));
        return failures.isEmpty() ? ExitCode.DONE : ExitCode.FAILED;
    }
}
