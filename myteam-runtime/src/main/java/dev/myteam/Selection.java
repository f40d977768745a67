package dev.myteam;

import dev.myteam.internal.agents.deliver.AgentSkillFolders;
import dev.myteam.internal.agents.deliver.Consent;
import dev.myteam.internal.agents.deliver.Delivery;
import dev.myteam.internal.author.scaffold.Init;
import dev.myteam.internal.install.Offer;
import dev.myteam.internal.install.add.AddRequest;
import dev.myteam.internal.install.add.AddedReview;
import dev.myteam.internal.install.add.Addition;
import dev.myteam.internal.install.add.LockFileAddition;
import dev.myteam.internal.nodes.Team;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.Progress;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What to take from a source, as the options of {@code myteam add} say it.
 *
 * <pre>{@code
 * Review review = team.select("acme/kit").skills("tea").agents("claude").add();
 * System.out.println(review.text());
 * review.approve("Read every file");
 * }</pre>
 *
 * <p>It is immutable: each option returns a new selection. Only {@link #list} and {@link #add} contact the source.
 *
 * @since 1.1
 */
public final class Selection {
    private final Team team;
    private final AddRequest request;
    private final List<String> agents;

    Selection(Team team, String source) {
        this(team, new AddRequest(source, List.of(), List.of(), Optional.empty(), Optional.empty(), false), List.of());
    }

    private Selection(Team team, AddRequest request, List<String> agents) {
        this.team = team;
        this.request = request;
        this.agents = agents;
    }

    /**
     * Something that a source offers. It has no description, since that is a stranger's text and is not reviewed yet.
     *
     * @param type {@code skill}, {@code role}, {@code command} or {@code plugin}
     * @param name what {@link #skills} or {@link #roles} takes for it
     * @param path where it is in the source, which tells two of one name apart
     */
    public record Item(String type, String name, String path) {}

    /** Takes these skills, folders or plugins. With no skill and no role named, everything in the source itself is taken. */
    public Selection skills(String... names) {
        return with(plus(request.skills(), names), request.roles(), request.as(), request.ref(), request.global());
    }

    /** Takes these roles or sub-agents. */
    public Selection roles(String... names) {
        return with(request.skills(), plus(request.roles(), names), request.as(), request.ref(), request.global());
    }

    /** Puts the nodes below this node path, instead of the source's name. */
    public Selection as(String path) {
        return with(request.skills(), request.roles(), Optional.of(path), request.ref(), request.global());
    }

    /** Reads this branch, tag or commit, instead of the default branch. */
    public Selection ref(String ref) {
        return with(request.skills(), request.roles(), request.as(), Optional.of(ref), request.global());
    }

    /** Adds to the user's pool and own agent folders, instead of the project. */
    public Selection global() {
        return with(request.skills(), request.roles(), request.as(), request.ref(), true);
    }

    /**
     * Delivers to these agents, such as {@code claude}, as well as those that {@code agents.yml} already names. Unlike the
     * command, the library never detects agents, and never changes their permissions.
     */
    public Selection agents(String... names) {
        return new Selection(team, request, plus(agents, names));
    }

    /**
     * Returns what the source offers, or just what is named. It writes nothing in the project.
     *
     * @throws MyTeamException if any of the source cannot be read, or it lacks something that is named
     */
    public List<Item> list() {
        return Operation.perform(team, () -> {
            if (LockFileAddition.handles(request)) {
                try (LockFileAddition lock = openLockFile()) {
                    return items(lock.offers(), lock.failures());
                }
            }
            try (Addition addition = new Addition(team, request, Progress.NONE)) {
                return items(request.namesNodes() ? addition.requested() : addition.offers(), addition.failures());
            }
        });
    }

    /**
     * Fetches the selection and keeps it for review. None of it loads or reaches an agent until {@link Review#approve}.
     *
     * @return its review, which is not {@linkplain Review#isHeld held} if these files are approved already
     * @throws MyTeamException if an agent is unknown, or the source cannot be read or lacks something that is named. If
     *     only part of it cannot be read, the rest is kept, and {@link MyTeam#waitingReviews} finds it
     */
    public Review add() {
        return Operation.perform(team, () -> {
            if (LockFileAddition.handles(request)) {
                try (LockFileAddition lock = openLockFile()) {
                    return keep(lock.fetch(), lock.agents(), lock.failures());
                }
            }
            try (Addition addition = new Addition(team, request, Progress.NONE)) {
                return keep(List.of(addition.fetch(addition.requested(), true)), List.of(), addition.failures());
            }
        });
    }

    /** {@code served} are the agents that have these skills from another tool, and must go on having them. */
    private Review keep(List<AddedReview> fetched, List<String> served, List<String> failures) throws IOException {
        List<String> receivers =
                Stream.concat(agents.stream(), served.stream()).distinct().toList();
        for (AddedReview each : fetched) {
            if (!receivers.isEmpty()) {
                new Delivery(team, request.global())
                        .ask(receivers, Consent.NONE)
                        .save();
            }
            if (!request.global()) {
                Init.rootRole(team);
            }
            if (!each.settle(Optional.empty()).waits()) {
                Operation.throwAny(Operation.redeliver(team));
            }
        }
        throwAny(failures);
        return Review.at(team, fetched.stream().map(AddedReview::path).toList());
    }

    private LockFileAddition openLockFile() throws IOException {
        return new LockFileAddition(team, request, AgentSkillFolders.of(team, request.global()), Progress.NONE);
    }

    private Selection with(
            List<String> skills, List<String> roles, Optional<String> as, Optional<String> ref, boolean global) {
        return new Selection(team, new AddRequest(request.source(), skills, roles, as, ref, global), agents);
    }

    private static List<String> plus(List<String> names, String[] more) {
        return Stream.concat(names.stream(), List.of(more).stream()).toList();
    }

    private static List<Item> items(List<Offer> offers, List<String> failures) {
        throwAny(failures);
        return offers.stream()
                .map(offer -> new Item(offer.type().name().toLowerCase(Locale.ROOT), offer.name(), offer.id()))
                .toList();
    }

    private static void throwAny(List<String> failures) {
        Operation.throwAny(failures.stream().map(MyTeamException::new).toList());
    }
}
