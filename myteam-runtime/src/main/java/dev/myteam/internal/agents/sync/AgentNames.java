package dev.myteam.internal.agents.sync;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.author.validate.SkillName;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.trust.Digests;
import dev.myteam.model.MyTeamException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Gives each node a name that is valid under the Agent Skills rules and unique in its folder. */
final class AgentNames {
    private static final int HASH_DIGITS = 8;
    private static final int MAX_STEM = 64 - HASH_DIGITS - 1;

    /** What the steps make of a name with no Latin letter or digit. */
    private static final Set<String> EMPTY = Set.of("skill", "myteam", "installed");

    /** A node gets the first of these that is free and that no other node wants at the same step, so order plays no part. */
    private static final List<Function<Offer, String>> STEPS = List.of(
            offer -> offer.name().isEmpty() ? offer.node().path().name() : offer.name(),
            offer -> offer.node().path().name(),
            AgentNames::path,
            offer -> "myteam-" + path(offer),
            AgentNames::hashed);

    private AgentNames() {}

    static SortedMap<String, Offer> assign(List<Offer> offers, Predicate<String> isFree) {
        SortedMap<String, Offer> named = new TreeMap<>();
        List<Offer> waiting = offers;
        for (Function<Offer, String> step : STEPS) {
            List<Offer> unnamed = new ArrayList<>();
            waiting.stream()
                    .collect(Collectors.groupingBy(step.andThen(SkillName::of)))
                    .forEach((name, rivals) -> {
                        if (rivals.size() == 1
                                && !EMPTY.contains(name)
                                && !named.containsKey(name)
                                && isFree.test(name)) {
                            named.put(name, rivals.get(0));
                        } else {
                            unnamed.addAll(rivals);
                        }
                    });
            waiting = unnamed;
        }
        if (!waiting.isEmpty()) {
            throw new MyTeamException("every name for " + Printable.path(path(waiting.get(0))) + " is taken; move "
                    + SkillName.of(hashed(waiting.get(0))) + " out of the agent's folder");
        }
        return named;
    }

    private static String path(Offer offer) {
        return offer.node().path().toString();
    }

    private static String hashed(Offer offer) {
        String stem = SkillName.of(offer.kind().word() + "-" + path(offer));
        return stem.substring(0, Math.min(stem.length(), MAX_STEM)) + "-"
                + Digests.exact(path(offer).getBytes(UTF_8)).substring(0, HASH_DIGITS);
    }
}
