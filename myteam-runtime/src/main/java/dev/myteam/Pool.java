package dev.myteam;

import dev.myteam.internal.agents.agentsmd.Mode;
import dev.myteam.internal.agents.sync.Agent;
import dev.myteam.internal.agents.sync.Sync;
import dev.myteam.internal.agents.sync.SyncRequest;
import dev.myteam.internal.agents.sync.SyncSelection;
import dev.myteam.internal.author.pack.PortableSkill;
import dev.myteam.internal.author.pack.Publisher;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.pool.Setting;
import dev.myteam.internal.pool.StoredCollections;
import dev.myteam.internal.pool.collection.CollectionEdits;
import dev.myteam.internal.pool.collection.Member;
import dev.myteam.internal.pool.collection.SkillCollection;
import dev.myteam.internal.pool.collection.SkillCollections;
import dev.myteam.internal.pool.collection.SkillTool;
import dev.myteam.internal.pool.collection.ToolPolicy;
import dev.myteam.internal.pool.install.InstallRequest;
import dev.myteam.internal.pool.install.PoolInstall;
import dev.myteam.internal.pool.install.PoolUninstall;
import dev.myteam.internal.trust.Approval;
import dev.myteam.model.Child;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import dev.myteam.spi.Progress;
import dev.myteam.spi.Publication;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A user's pool and collections, and the one tool that lets a function-calling model use them.
 *
 * <pre>{@code
 * Pool pool = MyTeam.open(Path.of(".")).pool();
 * pool.create("office", List.of("installed/pdf", "python/testing"));
 * String definition = pool.skillToolSchema("office");
 * String answer = pool.skillTool("office", "readskill", "pdf");
 * }</pre>
 *
 * <p>Like {@link MyTeam} it is thread-safe, looks at the disk afresh on each call, and fails with {@link MyTeamException}.
 */
public final class Pool {
    /** The name of the collection that is the whole pool. */
    public static final String ALL = StoredCollections.POOL;

    private final Team team;
    private final ToolPolicy policy;

    Pool(Team team) {
        this(team, ToolPolicy.READ_ONLY);
    }

    private Pool(Team team, ToolPolicy policy) {
        this.team = team;
        this.policy = policy;
    }

    /**
     * A collection as it is now.
     *
     * @param members in stored order; {@link MyTeam#load} gives the rest of each
     * @param missing the stored members that lead to no skill just now
     * @param file where {@link #sync} writes, if not to {@code AGENTS.md}
     */
    public record Collection(
            String name,
            List<Child> members,
            List<String> missing,
            Optional<String> toolDescription,
            Optional<String> cliDescription,
            Optional<Path> file) {
        /** Keeps its own copy of each list. */
        public Collection {
            members = List.copyOf(members);
            missing = List.copyOf(missing);
        }
    }

    /**
     * Returns a pool whose skill tool also runs any shell command it is given, for at most this many whole seconds.
     *
     * @throws IllegalArgumentException if the timeout is less than a second
     */
    public Pool allowingCommands(Duration timeout) {
        if (timeout.toSeconds() < 1) {
            throw new IllegalArgumentException("the timeout must be at least one second: " + timeout);
        }
        return new Pool(team, ToolPolicy.running(timeout));
    }

    /**
     * Performs {@code listskill}, {@code readskill} or {@code execskill}, and returns the JSON to hand to the model. A
     * failure of the action is an answer whose {@code ok} is false.
     *
     * @throws MyTeamException if there is no such collection
     */
    public String skillTool(String collection, String action, String argument) {
        return Json.compact(SkillTool.over(team.catalog(), collection, policy)
                .call(action, argument)
                .json());
    }

    /**
     * Returns the skill tool's {@code name}, {@code description} and {@code parameters}, as JSON.
     *
     * @throws MyTeamException if there is no such collection
     */
    public String skillToolSchema(String collection) {
        return Json.compact(SkillTool.over(team.catalog(), collection, policy).schema());
    }

    /**
     * Copies skills into the pool, and returns their paths.
     *
     * @param source as {@code myteam install} takes it
     * @param skills those to take; none means all
     * @param approve whether to vouch for them unread; otherwise they are held until {@link Review#approve}
     * @throws MyTeamException if the source cannot be read, or a skill could not be copied. The other skills are copied
     */
    public List<NodePath> install(String source, List<String> skills, boolean approve) {
        Optional<Approval> approval = approve
                ? Optional.of(Approval.grant(team.environment(), false, Optional.empty(), "approved unread"))
                : Optional.empty();
        return paths(Operation.perform(team, () -> installing(source, skills).copy(approval)));
    }

    /**
     * Registers a skill's folder, or the skills in a folder, where they are, and returns their paths.
     *
     * @throws MyTeamException if the folder has no skill, or the pool has another of the same name
     */
    public List<NodePath> link(Path folder) {
        return paths(Operation.perform(
                team, () -> installing(folder.toString(), List.of()).link()));
    }

    /**
     * Takes a skill out of the pool and its collections. A linked folder stays.
     *
     * @throws MyTeamException if the pool has no such skill, or it is a copy with local changes
     */
    public void uninstall(String name) {
        Operation.perform(team, () -> PoolUninstall.run(team, name, false));
        Operation.throwAny(Operation.perform(team, () -> Operation.redeliver(team)));
    }

    /** Returns the names of the collections, {@link #ALL} first. */
    public List<String> collections() {
        return List.copyOf(new SkillCollections(team.catalog()).names());
    }

    /**
     * Returns a collection's members and settings.
     *
     * @throws MyTeamException if there is no such collection
     */
    public Collection collection(String name) {
        SkillCollection found = new SkillCollections(team.catalog()).require(name);
        return new Collection(
                name,
                found.members().stream().map(Member::listing).toList(),
                found.missing().stream().map(SkillCollection.Missing::stored).toList(),
                found.get(Setting.TOOL_DESCRIPTION),
                found.get(Setting.CLI_DESCRIPTION),
                found.get(Setting.FILE).map(file -> team.environment().resolveFromHome(file)));
    }

    /**
     * Creates a collection from the node paths of skills of any provider.
     *
     * @throws MyTeamException if the name is taken, or a member is not a skill
     */
    public void create(String collection, List<String> members) {
        edits().create(collection, members);
    }

    /**
     * Adds the skills that a collection lacks.
     *
     * @throws MyTeamException if there is no such collection, or a member is not a skill
     */
    public void add(String collection, List<String> members) {
        edits().add(collection, members);
    }

    /**
     * Takes skills out of a collection. Their files stay.
     *
     * @throws MyTeamException if there is no such collection, or it lacks one of them
     */
    public void remove(String collection, List<String> members) {
        edits().remove(collection, members);
    }

    /**
     * Deletes a collection. Its skills stay.
     *
     * @throws MyTeamException if there is no such collection, or it is {@link #ALL}
     */
    public void delete(String collection) {
        edits().delete(collection);
    }

    /**
     * Sets the description in the skill tool's schema. The empty string restores the default.
     *
     * @throws MyTeamException if there is no such collection
     */
    public void setToolDescription(String collection, String text) {
        edits().describe(collection, Map.of(Setting.TOOL_DESCRIPTION, text));
    }

    /**
     * Sets what {@link #sync} writes in place of a list. The empty string restores the default.
     *
     * @throws MyTeamException if there is no such collection
     */
    public void setCliDescription(String collection, String text) {
        edits().describe(collection, Map.of(Setting.CLI_DESCRIPTION, text));
    }

    /**
     * Sets the file that {@link #sync} writes. The empty path restores the default.
     *
     * @throws MyTeamException if there is no such collection
     */
    public void setFile(String collection, Path file) {
        edits().describe(collection, Map.of(Setting.FILE, file.toString()));
    }

    /**
     * Writes a collection's block into its file, as {@code myteam sync --collection} does.
     *
     * @param listSkills whether the block lists the skills, or holds the CLI description instead
     * @throws MyTeamException if there is no such collection, or its file cannot be written
     */
    public void sync(String collection, boolean listSkills) {
        SyncSelection selection = new SyncSelection(List.of(), Optional.of(collection));
        Mode mode = listSkills ? Mode.NONE : Mode.CLI_DESCRIPTION;
        Operation.perform(
                team,
                () -> new Sync(team, false)
                        .apply(new SyncRequest(Agent.AGENTS_MD, selection, Optional.empty(), mode, false, false)));
    }

    /**
     * Validates a skill as portable and proposes it to a repository, as {@code myteam publish --yes} does.
     *
     * @param skill its node path or its folder
     * @return where the proposal can be seen
     * @throws MyTeamException if the skill is not portable or is held, or the repository refuses it
     */
    public String publish(String skill, String repository) {
        return Operation.perform(team, () -> {
            Publication publication =
                    Publisher.of(PortableSkill.of(team.catalog(), skill), repository, Publisher.SKILLS);
            return new Publisher(team, publication, Progress.NONE).submit();
        });
    }

    private CollectionEdits edits() {
        return new CollectionEdits(team.catalog());
    }

    private PoolInstall installing(String source, List<String> skills) {
        return new PoolInstall(
                team, new InstallRequest(source, skills, Optional.empty(), Optional.empty()), Progress.NONE);
    }

    private static List<NodePath> paths(List<PoolInstall.Added> added) {
        return added.stream().map(PoolInstall.Added::path).toList();
    }
}
