package dev.myteam.cli.sync;

import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.UsageException;
import dev.myteam.internal.agents.deliver.Consent;
import dev.myteam.internal.agents.deliver.Delivery;
import dev.myteam.internal.agents.deliver.DeliveryReport;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The options of every command that can start a delivery. */
public final class AgentOptions {
    @Option(
            names = "--agent",
            paramLabel = "NAME",
            split = ",",
            description =
                    "Deliver to this agent from now on: claude, codex, copilot, cursor, gemini, opencode, windsurf, cline,"
                            + " agents, agents-md or aider.")
    private List<String> agents = new ArrayList<>();

    @Option(
            names = "--allow",
            description = "Let the agents load and search roles and skills without asking, and nothing else.")
    private boolean allow;

    /** Returns whether either option was given. */
    public boolean isGiven() {
        return allow || !agents.isEmpty();
    }

    /** Refuses a name that is no agent's. Call it before any other work. */
    public void check(Invocation call, boolean global) throws IOException {
        Optional<String> problem =
                agents.isEmpty() ? Optional.empty() : new Delivery(call.team(), global).problemWith(agents);
        if (problem.isPresent()) {
            throw new UsageException(problem.get(), "myteam sync --help");
        }
    }

    /** Chooses the agents, and writes nothing. At a terminal, it asks what {@code --allow} answers when one is new. */
    public Delivery.Chosen ask(Invocation call, boolean global) throws IOException {
        Delivery delivery = new Delivery(call.team(), global);
        return delivery.ask(agents, consent(call, delivery));
    }

    /** Chooses the agents, and saves them. */
    public Delivery.Due choose(Invocation call, boolean global) throws IOException {
        return ask(call, global).save();
    }

    /** Chooses the agents and delivers to them. */
    public DeliveryReport deliver(Invocation call, boolean global) throws IOException {
        return choose(call, global).deliver();
    }

    /** Acts on the options now, for a command whose own nodes arrive only after their review. */
    public void save(Invocation call, boolean global) throws IOException {
        DeliverySummary.print(call, deliver(call, global), true);
    }

    /** As {@link #deliver}, for a team that was just made. */
    public DeliveryReport deliverNewTeam(Invocation call) throws IOException {
        Delivery delivery = new Delivery(call.team(), false);
        return delivery.startTeam(agents, consent(call, delivery));
    }

    List<String> agents() {
        return agents;
    }

    boolean allows() {
        return allow;
    }

    private Consent consent(Invocation call, Delivery delivery) throws IOException {
        if (allow) {
            return Consent.GIVEN;
        } else if (!call.console().isInteractive() || (agents.isEmpty() && delivery.isConfigured())) {
            return Consent.NONE;
        }
        return lacking -> call.console()
                .confirm("Add a rule that lets " + String.join(", ", lacking) + " load skills without asking?");
    }
}
