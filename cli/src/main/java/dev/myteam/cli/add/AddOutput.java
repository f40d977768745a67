package dev.myteam.cli.add;

import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.HeldNotice;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.sync.DeliverySummary;
import dev.myteam.internal.agents.deliver.Delivery;
import dev.myteam.internal.agents.deliver.DeliveryReport;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.Offer;
import dev.myteam.internal.install.add.AddedReview;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What {@code add} prints. All of it comes from file names, since no agent may see a description before its review. */
final class AddOutput {
    private static final int MAX_NAMES = 12;

    private final Invocation call;
    private final boolean json;

    AddOutput(Invocation call, boolean json) {
        this.call = call;
        this.json = json;
    }

    void offers(List<Offer> offers) {
        if (json) {
            call.console()
                    .json(offers.stream()
                            .map(offer -> Json.object(
                                    "type", word(offer.type()),
                                    "name", Printable.path(offer.name()),
                                    "path", path(offer),
                                    "group", Printable.path(offer.group()),
                                    "reach", word(offer.reach())))
                            .toList());
            return;
        }
        call.console()
                .table(offers.stream()
                        .map(offer -> List.of(
                                word(offer.type()),
                                Printable.path(offer.name()),
                                path(offer),
                                offer.reach() == Offer.Reach.DIRECT ? "" : word(offer.reach())))
                        .toList());
        Map<Offer.Type, Long> counts =
                offers.stream().collect(Collectors.groupingBy(Offer::type, TreeMap::new, Collectors.counting()));
        call.console()
                .println(
                        offers.isEmpty()
                                ? "It offers no skill, role or command."
                                : counts.entrySet().stream()
                                        .map(count -> counted(count.getValue(), word(count.getKey())))
                                        .collect(Collectors.joining(", ")));
    }

    /** Says what became of a version, delivers, and returns the exit code. */
    int added(AddedReview fetched, AddedReview.Fate fate, Delivery.Due delivery) throws IOException {
        List<String> nodes = fetched.newNodes().stream()
                .map(path -> Printable.path(path.toString()))
                .toList();
        if (json) {
            DeliveryReport delivered = delivery.deliver();
            call.console()
                    .json(Json.object(
                            "path",
                            fetched.path(),
                            "result",
                            word(fate),
                            "source",
                            fetched.source(),
                            "fingerprint",
                            fetched.standing().fingerprint(),
                            "nodes",
                            nodes,
                            "held",
                            fate.waits(),
                            "delivery",
                            delivered.json()));
            return DeliverySummary.print(call, delivered, true);
        }
        String names = nodes.stream()
                        .limit(MAX_NAMES)
                        .map(node -> node.substring(node.lastIndexOf('/') + 1))
                        .collect(Collectors.joining(", "))
                + (nodes.size() > MAX_NAMES ? " and " + (nodes.size() - MAX_NAMES) + " more" : "");
        String what = (nodes.isEmpty() ? "a new version" : names) + " from " + fetched.source();
        call.console()
                .println(
                        switch (fate) {
                            case ADDED -> "Added " + what + " to " + fetched.path();
                            case CURRENT -> fetched.path() + " already has this from " + fetched.source();
                            case PENDING -> "Fetched " + what;
                            case REJECTED ->
                                "Fetched " + what + "\nThese very files were rejected before, so " + fetched.path()
                                        + " stays held.";
                        });
        fetched.afterApproval().forEach(call.console()::println);
        int exitCode = DeliverySummary.print(call, delivery.deliver(), fate.waits());
        if (fate == AddedReview.Fate.PENDING) {
            HeldNotice.print(List.of(fetched.path()), call);
        } else {
            call.next(fate.waits() ? Shell.myteam("trust", "log", fetched.path()) : fetched.useCommand());
        }
        return exitCode;
    }

    /** Names what could not be read of a source, and returns the exit code. */
    int failures(List<String> failures) {
        failures.forEach(failure -> call.console().note("error: " + failure));
        return failures.isEmpty() ? ExitCode.DONE : ExitCode.FAILED;
    }

    private static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    private static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String path(Offer offer) {
        return Printable.path(offer.id());
    }
}
