package dev.myteam.cli.magicskills;

import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.pool.SkillToolCall;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.pool.CollectionsFile;
import dev.myteam.internal.pool.MagicSkillsRegistry;
import dev.myteam.internal.pool.PoolEntry;
import dev.myteam.internal.pool.PoolIndex;
import dev.myteam.internal.pool.StoredCollections;
import dev.myteam.internal.pool.collection.Member;
import dev.myteam.internal.pool.collection.SkillCollection;
import dev.myteam.internal.pool.collection.SkillCollections;
import dev.myteam.internal.pool.collection.SkillTool;
import dev.myteam.internal.pool.collection.ToolPolicy;
import dev.myteam.model.MyTeamException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** The pool and the collections during one command, with MagicSkills' way of naming a skill and its words for failing to. */
final class Registered {
    static final String POOL = StoredCollections.POOL;

    private final Invocation call;
    private final Team team;
    private final Catalog catalog;
    private final SkillCollections collections;

    Registered(Invocation call) {
        this.call = call;
        this.team = call.team();
        this.catalog = team.catalog();
        this.collections = new SkillCollections(catalog);
    }

    Team team() {
        return team;
    }

    Catalog catalog() {
        return catalog;
    }

    SkillCollections collections() {
        return collections;
    }

    PoolIndex index() {
        return collections.index();
    }

    CollectionsFile registry() {
        return MagicSkillsRegistry.file(call.environment());
    }

    void refuseUnknown(String collection) {
        if (!collections.has(collection)) {
            throw index().unreadable().isEmpty()
                    ? new MyTeamException(
                            "\"Skills instance '" + Printable.line(collection) + "' not found\"",
                            "magicskills listskills")
                    : index().unreadable().get(0);
        }
    }

    SkillCollection collection(String name) {
        refuseUnknown(name);
        return collections.require(name);
    }

    SkillTool tool(String collection) {
        return new SkillTool(catalog, collection(collection), ToolPolicy.MAGICSKILLS);
    }

    int callTool(String action, String argument, String collection) {
        refuseUnknown(collection);
        return new SkillToolCall(action, argument, collection, ToolPolicy.MAGICSKILLS).run(call);
    }

    /** Returns the members that a target means. It is tried as a name first, so that no folder here can shadow one. */
    List<Member> matching(SkillCollection collection, String target) {
        List<Member> named = collection.named(target);
        Path folder = index().folder(target);
        return named.isEmpty()
                ? collection.members().stream()
                        .filter(member -> Folders.real(member.folder()).equals(folder))
                        .toList()
                : named;
    }

    /** Returns the one member that a target means. A failure's message starts with {@code lead}. */
    Member one(SkillCollection collection, String target, String lead) {
        List<Member> found = matching(collection, target);
        String name = Printable.line(target);
        if (found.size() > 1) {
            throw new MyTeamException("Multiple skills named '" + name
                    + "' found: the name is duplicated, so pass a path. Candidates: "
                    + found.stream()
                            .map(member -> Printable.line(member.folder().toString()))
                            .collect(Collectors.joining(", ")));
        } else if (found.isEmpty()) {
            boolean isPath = target.matches("(?s)[.~].*|.*[/\\\\].*") || Files.exists(index().folder(target));
            throw new MyTeamException(
                    lead
                            + (isPath
                                    ? "Skill path '"
                                            + Printable.line(
                                                    index().folder(target).toString())
                                    : "Skill '" + name)
                            + "' not found in skills instance '" + Printable.line(collection.name()) + "'",
                    "magicskills listskill --name " + Shell.quote(collection.name()));
        }
        return found.get(0);
    }

    Member one(String target) {
        return one(collection(POOL), target, "");
    }

    /** Returns whether MagicSkills' registry is what puts a skill in the pool. */
    boolean isTheirs(Member member) {
        return index().lookUp(member.folder().toString()).stream()
                .anyMatch(entry -> entry.origin() == PoolEntry.Origin.MAGICSKILLS);
    }

    /**
     * Returns the folders to store in MagicSkills' registry. The Python tool has no gate and fails on a member that is not
     * in its own pool, so a skill that myteam installed is left to {@link #addOurs}.
     */
    List<String> theirFolders(List<Member> members) {
        return members.stream()
                .filter(this::isTheirs)
                .map(member -> member.folder().toString())
                .toList();
    }

    /** Adds the members that {@link #theirFolders} leaves out to myteam's own file. */
    void addOurs(String collection, List<Member> members) {
        List<String> paths = members.stream()
                .filter(member -> !isTheirs(member))
                .map(member -> member.path().toString())
                .toList();
        if (!paths.isEmpty() && !collection.equals(POOL)) {
            CollectionsFile.own(call.environment()).update(stored -> stored.add(collection, paths));
        }
    }

    /** Puts a real folder at the end of the pool. */
    void register(Path folder, StoredCollections stored) {
        stored.remove(POOL, entry -> index().folder(entry).equals(folder));
        stored.add(POOL, List.of(folder.toString()));
    }

    /** Returns a path below a typed folder as MagicSkills prints it: relative if the folder was. */
    String asTyped(String typedFolder, Path path) {
        boolean relative = !typedFolder.startsWith("~") && !Path.of(typedFolder).isAbsolute();
        return Printable.line((relative ? call.environment().workingFolder().relativize(path) : path).toString());
    }
}
