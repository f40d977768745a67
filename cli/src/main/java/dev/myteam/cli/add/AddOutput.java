package dev.myteam.cli.add;

import dev.myteam.cli.console.HeldNotice;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.sync.DeliverySummary;
import dev.myteam.internal.agents.deliver.DeliveryReport;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.Offer;
import dev.myteam.internal.install.add.AddedReview;
import dev.myteam.internal.install.add.Addition;
import dev.myteam.internal.trust.Approval;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** What {@code add} prints for a program. All of it comes from file names, since no agent may see a description before its review. */
final class AddOutput implements Audience {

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

    @Override
    public <T extends Closeable> T open(Opener<T> opener) throws IOException {
        return opener.open();
    }

    @Override
    public List<Offer> choose(Addition addition) throws IOException {
        return addition.requested();
    }

    @Override
    public Optional<Approval> review(List<AddedReview> fetched) {
        return Optional.empty();
    }

    @Override
    public void commit() {}

    @Override
    public int report(List<Settled> settled, DeliveryReport delivery) throws IOException {
        if (json) {
            List<Object> rows =
                    settled.stream().<Object>map(each -> json(each, delivery)).toList();
            call.console().json(rows.size() == 1 ? rows.get(0) : rows);
            return DeliverySummary.print(call, delivery, true);
        }
        for (Settled each : settled) {
            call.console().println(each.describe());
            each.version().afterApproval().forEach(call.console()::println);
        }
        int exitCode = DeliverySummary.print(
                call, delivery, settled.stream().allMatch(each -> each.fate().waits()));
        List<String> pending = settled.stream()
                .filter(each -> each.fate() == AddedReview.Fate.PENDING)
                .map(each -> each.version().path())
                .toList();
        HeldNotice.print(pending, call);
        if (pending.isEmpty() && !settled.isEmpty()) {
            AddedReview first = settled.get(0).version();
            call.next(settled.get(0).fate().waits() ? Shell.myteam("trust", "log", first.path()) : first.useCommand());
        }
        return exitCode;
    }

    private static Object json(Settled settled, DeliveryReport delivery) {
        AddedReview version = settled.version();
        return Json.object(
                "path",
                version.path(),
                "result",
                word(settled.fate()),
                "source",
                version.source(),
                "fingerprint",
                version.standing().fingerprint(),
                "nodes",
                settled.nodes(),
                "held",
                settled.fate().waits(),
                "delivery",
                delivery.json());
    }

    static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }

    static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String path(Offer offer) {
        return Printable.path(offer.id());
    }
}
