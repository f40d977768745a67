package dev.myteam.cli.mcp;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.nodes.search.Search;
import dev.myteam.internal.pool.collection.Member;
import dev.myteam.internal.pool.collection.SkillCollections;
import dev.myteam.internal.registry.Registry;
import dev.myteam.model.Child;
import dev.myteam.model.Kind;
import dev.myteam.model.Match;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Which nodes are served: all, or a collection's members and what is below them. The collection is read on each call. */
final class Scope {
    // A held member's refusal sends the agent here.
    private static final NodePath VERIFIER = NodePath.of(Registry.BUILTINS).child("verifier");

    private final Team team;
    private final Optional<String> collection;

    private Scope(Team team, Optional<String> collection) {
        this.team = team;
        this.collection = collection;
    }

    /** Fails at once if there is no such collection, and warns of its missing members. */
    static Scope of(Team team, Optional<String> collection) {
        collection.ifPresent(name -> new SkillCollections(team.catalog()).require(name));
        return new Scope(team, collection);
    }

    /** Returns a test of paths that holds for one call. */
    Predicate<NodePath> served() {
        List<NodePath> tops = tops();
        return path -> tops.stream().anyMatch(path::startsWith);
    }

    /** Returns the best of the served nodes. */
    List<Match> search(String words, int limit) {
        return Search.find(team.catalog(), words, limit, tops());
    }

    private List<NodePath> tops() {
        return collection
                .map(name -> read(name).stream().map(Member::path).toList())
                .orElse(List.of(NodePath.ROOT));
    }

    /** Refuses a typed path that is not served. */
    void require(String typed) {
        NodePath path = Catalog.parse(typed);
        if (collection.isPresent() && !path.equals(VERIFIER) && !served().test(path)) {
            throw new MyTeamException(
                    "'" + Printable.path(typed) + "' is not in the collection " + Printable.line(collection.get()),
                    Catalog.getCommand(Kind.ROLE, NodePath.ROOT));
        }
    }

    /** Returns the collection's members, which stand in for the root role, or empty if every node is served. */
    Optional<List<Child>> members() {
        return collection.map(name -> read(name).stream().map(Member::listing).toList());
    }

    private List<Member> read(String name) {
        return new SkillCollections(team.catalog()).read(name).members();
    }
}
