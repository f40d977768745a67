package dev.myteam.internal.agents.sync;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.agents.dialect.Offered;
import dev.myteam.internal.agents.folder.AgentFolder;
import dev.myteam.internal.author.validate.SkillName;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.trust.Digests;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives each node a name that is valid under the Agent Skills rules and unique in its folder. */
public final class AgentNames {
    private static final int HASH_DIGITS = 8;
    private static final int MAX_STEM = 64 - HASH_DIGITS - 1;

    /** What the steps make of a name with no letter or digit that they can spell. */
    private static final Set<String> EMPTY = Set.of("skill", "myteam", "installed");

    /** The folders that say nothing of where a node comes from. */
    private static final Set<String> USUAL = Set.of("installed", "skills", "agents", "commands", "roles", "plugins");

    private static final List<Function<Claim, String>> LAST_STEPS =
            List.of(Claim::spelledPath, claim -> "myteam-" + claim.spelledPath());

    /**
     * Something that needs a name.
     *
     * @param what such as {@code skill}
     * @param name its header's, or the empty string
     */
    public record Claim(String what, NodePath path, String name) {
        public static Claim of(Offered node) {
            return new Claim(node.kind().word(), node.path(), node.name());
        }

        /** Returns the name that it gets unless another wants it too. */
        public String firstChoice() {
            return Romanised.name(own());
        }

        private String own() {
            return name.isEmpty() ? path.name() : name;
        }

        private String spelledPath() {
            return path.toString();
        }

        /** Returns its name after that of the outermost or the innermost telling folder above it. */
        private String qualified(boolean outermost) {
            List<String> above = path.parent().segments().stream()
                    .filter(folder -> !USUAL.contains(folder))
                    .toList();
            return above.isEmpty() ? own() : above.get(outermost ? 0 : above.size() - 1) + "-" + own();
        }
    }

    private AgentNames() {}

    /** Names the nodes of a {@code sync --to}. One that is there under the name that 1.0 gave it keeps that name. */
    static SortedMap<String, Offered> forSync(List<Offered> nodes, AgentFolder folder, Predicate<String> isFree) {
        Map<Claim, Offered> claims = new LinkedHashMap<>();
        nodes.forEach(node -> claims.put(Claim.of(node), node));
        List<Function<Claim, String>> steps = new ArrayList<>(List.of(Claim::own, claim -> claim.path.name()));
        steps.addAll(LAST_STEPS);
        SortedMap<String, Claim> named = new TreeMap<>();
        assign(claims.keySet(), steps, SkillName::of, isFree, named);
        named.keySet().retainAll(folder.written().keySet());
        assign(claims.keySet(), steps, Romanised::name, isFree, named);
        SortedMap<String, Offered> assigned = new TreeMap<>();
        named.forEach((name, claim) -> assigned.put(name, claims.get(claim)));
        return assigned;
    }

    /** Adds names for the claims of a delivery that have none in {@code named} yet. */
    public static void forDelivery(Collection<Claim> claims, Predicate<String> isFree, Map<String, Claim> named) {
        List<Function<Claim, String>> steps = new ArrayList<>(List.of(
                Claim::own,
                claim -> claim.path.name(),
                claim -> claim.qualified(true),
                claim -> claim.qualified(false)));
        steps.addAll(LAST_STEPS);
        assign(claims, steps, Romanised::name, isFree, named);
    }

    /** A claim gets the first step's name that is free and that no other wants at the same step, so order plays no part. */
    private static void assign(
            Collection<Claim> claims,
            List<Function<Claim, String>> steps,
            UnaryOperator<String> spelling,
            Predicate<String> isFree,
            Map<String, Claim> named) {
        Set<Claim> waiting = new LinkedHashSet<>(claims);
        named.values().forEach(waiting::remove);
        Function<Claim, String> hashed = claim -> hashed(claim, spelling);
        for (Function<Claim, String> step :
                Stream.concat(steps.stream(), Stream.of(hashed)).toList()) {
            waiting.stream()
                    .collect(Collectors.groupingBy(step.andThen(spelling)))
                    .forEach((name, rivals) -> {
                        if (rivals.size() == 1
                                && !EMPTY.contains(name)
                                && !named.containsKey(name)
                                && isFree.test(name)) {
                            named.put(name, rivals.get(0));
                            waiting.remove(rivals.get(0));
                        }
                    });
        }
        waiting.stream().findFirst().ifPresent(claim -> {
            throw new MyTeamException("every name for " + Printable.path(claim.spelledPath()) + " is taken; move "
                    + spelling.apply(hashed.apply(claim)) + " out of the agent's folder");
        });
    }

    private static String hashed(Claim claim, UnaryOperator<String> spelling) {
        String stem = spelling.apply(claim.what + "-" + claim.spelledPath());
        return stem.substring(0, Math.min(stem.length(), MAX_STEM)) + "-"
                + Digests.exact(claim.spelledPath().getBytes(UTF_8)).substring(0, HASH_DIGITS);
    }
}
