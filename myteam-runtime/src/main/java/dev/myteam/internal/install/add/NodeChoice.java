package dev.myteam.internal.install.add;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.install.Offer;
import dev.myteam.internal.install.Source;
import dev.myteam.internal.install.Staged;
import dev.myteam.internal.trust.AddedRecord;
import dev.myteam.internal.trust.Digests;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The offers of one source that are to be staged, each with how it was chosen. */
final class NodeChoice {
    private static final int DIGEST_DIGITS = 8;

    private final Map<String, Offer> offers = new TreeMap<>();
    private final Map<String, AddedRecord.Choice> how = new HashMap<>();
    private final Map<String, String> folders = new HashMap<>();
    private final List<AddedRecord.Selected> missing = new ArrayList<>();

    /** Returns what a record selects, as far as the source still offers it. */
    static NodeChoice recorded(AddedRecord record, Source source) throws IOException {
        NodeChoice choice = new NodeChoice();
        Map<String, Offer> offered = byId(source);
        for (AddedRecord.Selected node : record.selection()) {
            if (node.choice() != AddedRecord.Choice.REQUIRED) {
                Optional<Offer> offer = find(node.id(), offered, source);
                if (offer.isPresent()) {
                    choice.add(offer.get(), node.choice());
                    choice.keepAt(offer.get(), node.folder());
                } else {
                    choice.missing.add(node);
                }
            }
        }
        return choice;
    }

    static Map<String, Offer> byId(Source source) throws IOException {
        Map<String, Offer> offered = new LinkedHashMap<>();
        source.offers().forEach(offer -> offered.putIfAbsent(offer.id(), offer));
        return offered;
    }

    /** Finds an offer by its id, also one that the source lists only when it is asked for by path. */
    static Optional<Offer> find(String id, Map<String, Offer> offered, Source source) throws IOException {
        if (offered.containsKey(id)) {
            return Optional.of(offered.get(id));
        }
        try {
            return source.choose(List.of(id), List.of()).stream()
                    .filter(offer -> offer.id().equals(id))
                    .findFirst();
        } catch (MyTeamException gone) {
            return Optional.empty();
        }
    }

    /** Returns the short digest under which a record remembers that an offer existed. */
    static String digest(Offer offer) {
        return Digests.exact(offer.id().getBytes(UTF_8)).substring(0, DIGEST_DIGITS);
    }

    /** Adds an offer. One that was ever chosen by name stays so. */
    void add(Offer offer, AddedRecord.Choice choice) {
        offers.put(offer.id(), offer);
        how.merge(offer.id(), choice, (before, now) -> before == AddedRecord.Choice.NAME ? before : now);
    }

    /** Has an offer's node lie in a folder, wherever the source would put it. */
    void keepAt(Offer offer, String folder) {
        if (offer.type() != Offer.Type.PLUGIN) {
            folders.put(offer.id(), folder);
        }
    }

    List<Offer> offers() {
        return List.copyOf(offers.values());
    }

    boolean has(Offer offer) {
        return offers.containsKey(offer.id());
    }

    /** Returns how a staged node was chosen. One that was not came because another requires it. */
    AddedRecord.Choice how(Staged.Node node) {
        Offer offer = offers.get(node.id());
        return offer != null && offer.type() == Offer.Type.PLUGIN
                ? AddedRecord.Choice.ALL
                : how.getOrDefault(node.id(), AddedRecord.Choice.REQUIRED);
    }

    String folder(Staged.Node node) {
        return folders.getOrDefault(node.id(), node.folder());
    }

    /** Returns the recorded nodes that the source no longer offers. */
    List<AddedRecord.Selected> missing() {
        return List.copyOf(missing);
    }
}
