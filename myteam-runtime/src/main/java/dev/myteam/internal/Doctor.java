package dev.myteam.internal;

import dev.myteam.internal.agents.deliver.Delivery;
import dev.myteam.internal.agents.sync.Sync;
import dev.myteam.internal.author.validate.Rule;
import dev.myteam.internal.author.validate.Severity;
import dev.myteam.internal.author.validate.Validator;
import dev.myteam.internal.base.fs.IoFailure;
import dev.myteam.internal.base.host.Background;
import dev.myteam.internal.base.host.Note;
import dev.myteam.internal.install.add.AddedChecks;
import dev.myteam.internal.install.build.BuildFile;
import dev.myteam.internal.install.review.Reviews;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.nodes.launch.ToolDoctor;
import dev.myteam.internal.pool.collection.SkillCollections;
import dev.myteam.internal.registry.Checkup;
import dev.myteam.model.HeldException;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** Finds everything that is wrong with a team. A check that fails is itself a problem, and the rest still run. */
public final class Doctor {
    /** Found by another check here, with a better remedy. */
    private static final Set<Rule> SAID_ELSEWHERE = Set.of(Rule.HELD, Rule.SHADOWED, Rule.TOOL_MANIFEST);

    /** The warnings that every load of the node repeats. The rest are advice, and left to {@code validate}. */
    private static final Set<Rule> DISTURBS_A_LOAD = Set.of(Rule.ENCODING, Rule.CUT_BY_COMMENT, Rule.REPEATED_KEY);

    /** A root role of more tokens than this earns a note. */
    private static final int COSTLY_ROOT_ROLE = 4_000;

    private final Team team;
    private final Map<String, MyTeamException> problems = new LinkedHashMap<>();
    private final List<Note> notes = new ArrayList<>();

    /** What is wrong, each problem once and with its remedy; and what is only worth knowing. */
    public record Report(List<MyTeamException> problems, List<Note> notes, Optional<StartCost> cost) {}

    @FunctionalInterface
    private interface Check<T> {
        List<T> run() throws IOException;
    }

    private Doctor(Team team) {
        this.team = team;
    }

    /** Runs every check, and with {@code withCost} counts what a session starts with. */
    public static Report examine(Team team, boolean withCost) {
        Doctor doctor = new Doctor(team);
        doctor.attempt(() -> Checkup.of(team.registry(), team.environment()));
        Check<MyTeamException> deliveries = doctor.begun(() -> Delivery.problems(team));
        Check<MyTeamException> definitions = doctor.begun(doctor::definitions);
        Check<MyTeamException> tools = doctor.begun(() -> ToolDoctor.problems(doctor.catalog()));
        doctor.attempt(() -> new Reviews(team).installProblems());
        doctor.attempt(definitions);
        doctor.attempt(tools);
        doctor.attempt(() -> new SkillCollections(doctor.catalog()).problems());
        doctor.attempt(() -> Sync.stale(doctor.catalog()).stream()
                .map(stale -> new MyTeamException(stale.problem(), stale.command()))
                .toList());
        doctor.attempt(() -> team.registry().libraries().behindTheirBuilds());
        doctor.attempt(() -> AddedChecks.notes(team), doctor.notes::add);
        doctor.attempt(() -> BuildFile.mention(team), doctor.notes::add);
        doctor.attempt(deliveries);
        doctor.attempt(() -> Delivery.notes(team), doctor.notes::add);
        List<StartCost> cost = new ArrayList<>();
        if (withCost) {
            doctor.attempt(() -> List.of(StartCost.of(team)), cost::add);
        } else {
            doctor.attempt(doctor::costlyStart, doctor.notes::add);
        }
        return new Report(
                List.copyOf(doctor.problems.values()),
                List.copyOf(doctor.notes),
                cost.stream().findFirst());
    }

    private List<MyTeamException> definitions() {
        team.projects().require();
        return Validator.faults(catalog()).stream()
                .filter(finding -> finding.severity() == Severity.ERROR || DISTURBS_A_LOAD.contains(finding.rule()))
                .filter(finding -> !SAID_ELSEWHERE.contains(finding.rule()))
                .map(finding -> new MyTeamException(finding.shown() + ":" + finding.line() + ": " + finding.text()))
                .toList();
    }

    private List<Note> costlyStart() {
        try {
            int tokens = StartCost.ofRootRole(catalog()).rootRole();
            String message = String.format(Locale.ROOT, "The root role costs every session about %,d tokens.", tokens);
            return tokens > COSTLY_ROOT_ROLE ? List.of(new Note(message, "myteam doctor --cost")) : List.of();
        } catch (MyTeamException foundByAnotherCheck) {
            return List.of();
        }
    }

    /** What a catalog would warn of is in the report. */
    private Catalog catalog() {
        return team.catalog().quiet();
    }

    /** Starts a long check that changes nothing on another thread. What it returns waits for the result. */
    private <T> Check<T> begun(Check<T> check) {
        CompletableFuture<List<T>> result = CompletableFuture.supplyAsync(() -> run(check), Background.THREADS);
        return () -> Background.await(result);
    }

    private <T> List<T> run(Check<T> check) {
        try {
            return check.run();
        } catch (IOException e) {
            throw IoFailure.of(e, team.environment());
        }
    }

    private void attempt(Check<MyTeamException> check) {
        attempt(check, this::add);
    }

    private <T> void attempt(Check<T> check, Consumer<T> each) {
        try {
            run(check).forEach(each);
        } catch (MyTeamException e) {
            add(e);
        }
    }

    private void add(MyTeamException problem) {
        problems.putIfAbsent(problem instanceof HeldException held ? held.install() : problem.getMessage(), problem);
    }
}
