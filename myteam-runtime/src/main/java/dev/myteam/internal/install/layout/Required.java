package dev.myteam.internal.install.layout;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.Offer;
import dev.myteam.internal.nodes.definition.Requirement;
import dev.myteam.internal.nodes.definition.RequirementGraph;
import dev.myteam.model.Kind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Adds to a choice the skills that its headers ask for: those under {@code requires:}, and a sub-agent's {@code skills:}. */
final class Required {
    private static final int MAX_NAMED = 10;

    private Required() {}

    /** Returns the chosen nodes and all that they require, and adds to {@code notes}. */
    static Set<SourceNode> with(Collection<SourceNode> chosen, SourceNodes nodes, Collection<String> notes)
            throws IOException {
        Set<SourceNode> all = new LinkedHashSet<>(chosen);
        List<String> skills = nodes.layout().all("");
        RequirementGraph graph = new RequirementGraph();
        List<String> brought = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        for (List<SourceNode> wave = List.copyOf(all); !wave.isEmpty(); ) {
            nodes.fetchHeaders(wave);
            List<SourceNode> next = new ArrayList<>();
            for (SourceNode node : wave) {
                Kind kind = node.type() == Offer.Type.ROLE ? Kind.ROLE : Kind.SKILL;
                for (Requirement requirement : Requirement.of(nodes.definition(node), kind)) {
                    Optional<SourceNode> found = find(requirement, node, skills, nodes);
                    String shown = Printable.path(node.id());
                    if (found.isPresent()) {
                        graph.add(node.id(), found.get().id());
                        if (all.add(found.get())) {
                            next.add(found.get());
                            brought.add(
                                    Printable.path(found.get().id()) + " comes too, because " + shown + " requires it");
                        }
                    } else if (!requirement.name().equals(node.name())) {
                        // Only a single word of an unreviewed header is shown.
                        String name = JsonFields.isName(requirement.name()) ? requirement.name() : "a skill";
                        missing.add(shown + " requires " + name + ", which is not in this source; add it from its own");
                    }
                }
            }
            wave = next;
        }
        notes.addAll(brought.subList(0, Math.min(MAX_NAMED, brought.size())));
        if (brought.size() > MAX_NAMED) {
            notes.add("in all, " + brought.size() + " skills come because others require them");
        }
        notes.addAll(missing);
        for (List<String> cycle : graph.cycles()) {
            notes.add("these require each other, so all of them come: "
                    + cycle.stream().limit(MAX_NAMED).map(Printable::path).collect(Collectors.joining(" -> "))
                    + (cycle.size() > MAX_NAMED ? " -> ..." : ""));
        }
        return all;
    }

    private static Optional<SourceNode> find(
            Requirement requirement, SourceNode from, List<String> skills, SourceNodes nodes) throws IOException {
        Optional<String> path = requirement
                .among(from.path(), withoutCopies(skills, from))
                .or(() -> requirement.among(from.path(), skills));
        if (path.isEmpty()) {
            nodes.files().fetch(skills.stream().map(nodes.layout()::definition).toList());
            List<String> named = new ArrayList<>();
            for (String skill : skills) {
                if (nodes.files()
                        .definition(nodes.layout().definition(skill))
                        .name()
                        .equals(requirement.name())) {
                    named.add(skill);
                }
            }
            path = Requirement.nearest(from.path(), withoutCopies(named, from))
                    .or(() -> Requirement.nearest(from.path(), named));
        }
        return path.isPresent() ? nodes.at(path.get()) : Optional.empty();
    }

    /** What lies in another agent's dot folder is, as a rule, a copy of a skill that is published elsewhere. */
    private static List<String> withoutCopies(List<String> skills, SourceNode from) {
        String ownTop = from.path().split("/", 2)[0] + "/";
        return skills.stream()
                .filter(skill -> !skill.startsWith(".") || skill.startsWith(ownTop))
                .toList();
    }
}
