package dev.myteam.cli.add;

import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.sync.DeliverySummary;
import dev.myteam.cli.terminal.Dialogue;
import dev.myteam.cli.terminal.Look;
import dev.myteam.cli.terminal.Pickable;
import dev.myteam.cli.terminal.ReviewDialogue;
import dev.myteam.internal.agents.deliver.DeliveryReport;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.Offer;
import dev.myteam.internal.install.add.AddRequest;
import dev.myteam.internal.install.add.AddedReview;
import dev.myteam.internal.install.add.Addition;
import dev.myteam.internal.install.fetch.Sources;
import dev.myteam.internal.install.review.ReviewMaterial;
import dev.myteam.internal.trust.Approval;
import dev.myteam.model.MyTeamException;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** {@code add} with a person at a terminal, who picks, reads and decides in one go. */
record AddDialogue(Invocation call, Dialogue dialogue, AddRequest request) implements Audience {
    @Override
    public <T extends Closeable> T open(Opener<T> opener) throws IOException {
        dialogue.working("Reading " + source());
        return dialogue.closeAtEnd(opener.open());
    }

    @Override
    public List<Offer> choose(Addition addition) throws IOException {
        List<Offer> chosen = isChoiceLeft(addition) ? pick(addition.offers()) : addition.requested();
        dialogue.working("Fetching "
                + Look.some(chosen.stream()
                        .map(offer -> Printable.path(offer.name()))
                        .toList()));
        return chosen;
    }

    @Override
    public Optional<Approval> review(List<AddedReview> fetched) throws IOException {
        Approval approval = Approval.grant(call.environment(), true, Optional.empty(), ReviewDialogue.BASIS);
        dialogue.working("Looking for what to point out");
        List<ReviewMaterial> materials = new ArrayList<>();
        for (AddedReview each : fetched) {
            if (!each.isUnchanged()) {
                materials.add(ReviewMaterial.toRead(each, call.team()));
            }
        }
        if (!materials.isEmpty() && !ReviewDialogue.approves(dialogue, materials)) {
            throw ReviewDialogue.declined();
        }
        return Optional.of(approval);
    }

    @Override
    public void commit() {
        dialogue.commit();
    }

    @Override
    public int report(List<Settled> settled, DeliveryReport delivery) throws IOException {
        int exitCode = DeliverySummary.print(call, delivery, true);
        dialogue.conclude(new AddSummary(call, settled, delivery, request.global()).paragraphs(dialogue.look()));
        return exitCode;
    }

    /** The spelling of a source can name a skill too, and then less is requested than it has. */
    private boolean isChoiceLeft(Addition addition) throws IOException {
        if (request.namesNodes() || addition.offers().isEmpty()) {
            return false;
        }
        long own = addition.offers().stream().filter(AddDialogue::isOwn).count();
        return own == 0 || (addition.offers().size() > 1 && addition.requested().size() >= own);
    }

    private List<Offer> pick(List<Offer> all) throws IOException {
        List<Offer> offers =
                all.stream().sorted(Comparator.comparing(Offer::reach)).toList();
        List<Pickable> entries = new ArrayList<>();
        for (Offer offer : offers) {
            entries.add(new Pickable(
                    offer.name(),
                    isOwn(offer) ? offer.group() : "in other sources",
                    tag(offer),
                    description(offer),
                    isOwn(offer)));
        }
        return dialogue.pick("Add from " + source(), entries).stream()
                .map(offers::get)
                .toList();
    }

    private String source() {
        return Printable.line(Sources.withoutCredentials(request.source()));
    }

    private static boolean isOwn(Offer offer) {
        return offer.reach() != Offer.Reach.ELSEWHERE;
    }

    private static String tag(Offer offer) {
        if (offer.reach() == Offer.Reach.TRANSITIVE) {
            return "indirect dependency";
        }
        return offer.type() == Offer.Type.SKILL ? "" : AddOutput.word(offer.type());
    }

    /** One that cannot be read does not keep the others from the list. */
    private static String description(Offer offer) {
        try {
            return offer.description().read();
        } catch (IOException | MyTeamException unreadable) {
            return "Its description cannot be read.";
        }
    }
}
