package dev.myteam.internal.agents.connect;

import dev.myteam.internal.agents.agentsmd.UsersFile;
import dev.myteam.internal.agents.folder.SyncChange;
import dev.myteam.internal.agents.folder.SyncChange.Action;
import dev.myteam.internal.agents.sync.Agent;
import dev.myteam.internal.agents.sync.Setup;
import dev.myteam.internal.agents.sync.SyncScope;
import dev.myteam.internal.author.scaffold.Init;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.IoFailure;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Text;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Works out the changes to agents' own files: their import of {@code AGENTS.md}, and their leave to load nodes. */
public final class Connections {
    private static final String INSTRUCTIONS = "AGENTS.md";
    private static final Pattern IMPORT = Pattern.compile("(?:^|\\s)@(?:\\.\\.?/)?AGENTS\\.md(?![\\w/-])");

    private static final Pattern LINK_AS_TEXT = Pattern.compile("[\\w./-]+\\.(md|json)");

    private final SyncScope scope;
    private final Set<String> earlier;
    private final Set<String> made = new TreeSet<>();
    private final Map<SyncChange, String> changes = new LinkedHashMap<>();
    private final List<MyTeamException> failures = new ArrayList<>();

    /** @param earlier the ids of the additions that were made before */
    public Connections(SyncScope scope, Set<String> earlier) {
        this.scope = scope;
        this.earlier = earlier;
    }

    /** Returns each change, with the name of the agent that it is for. */
    public Map<SyncChange, String> changes() {
        return changes;
    }

    /** Returns the ids of the additions that are ours once the changes are made. */
    public Set<String> made() {
        return made;
    }

    /** Returns why a file cannot be changed, for each such file. */
    public List<MyTeamException> failures() {
        return failures;
    }

    /**
     * Plans the instruction files. An {@code AGENTS.md} that was once there is expected to stay.
     *
     * @param agents those that are to read {@code AGENTS.md}; the others lose what was added for them
     * @param start whether an {@code AGENTS.md} that does not mention myteam gets the lines that do
     */
    public void instruct(Collection<Agent> agents, boolean start) throws IOException {
        Path instructions = scope.base().resolve(INSTRUCTIONS);
        AppendedLines root = new AppendedLines(
                instructions, "root role", Text.chomp(Init.instructions()), Pattern.compile("myteam get role"));
        boolean expected = !agents.isEmpty() && !scope.global() && (start || earlier.contains(INSTRUCTIONS));
        boolean lacksLines = expected && (start || !Files.exists(instructions));
        plan(List.of(root), Agent.AGENTS_MD, lacksLines, !agents.isEmpty());
        if (expected || (!agents.isEmpty() && !scope.global() && mentionsMyteam(root))) {
            made.add(INSTRUCTIONS);
        }
        for (Agent agent : Agent.values()) {
            List<Setup.Importer> importers = agent.setup().importers();
            Optional<Setup.Importer> used = importers.stream()
                    .filter(importer -> agent.setup().needsImporter()
                            || Files.exists(scope.base().resolve(importer.file())))
                    .findFirst();
            for (Setup.Importer importer : scope.global() ? List.<Setup.Importer>of() : importers) {
                Path file = scope.base().resolve(importer.file());
                boolean wanted = agents.contains(agent)
                        && used.equals(Optional.of(importer))
                        && (lacksLines || Files.exists(instructions))
                        && !Folders.real(file).equals(Folders.real(instructions));
                plan(
                        List.of(new AppendedLines(file, "import", importer.line(), IMPORT)),
                        agent,
                        wanted,
                        agents.contains(agent));
            }
        }
    }

    /**
     * Plans the settings files.
     *
     * @param agents those that keep the rules they were given; the others lose them
     * @param grant whether to add the rules that they lack
     */
    public void allow(Collection<Agent> agents, boolean grant) throws IOException {
        for (Agent agent : Agent.values()) {
            if (!agent.setup().grants().isEmpty()) {
                plan(grants(agent), agent, grant && agents.contains(agent), agents.contains(agent));
            }
        }
    }

    /** Returns whether an agent has rules that it could be given. A file that cannot be read has none. */
    public boolean lacksRules(Agent agent) throws IOException {
        Connections trial = new Connections(scope, Set.of());
        trial.allow(List.of(agent), true);
        return !trial.changes.isEmpty() || !trial.failures.isEmpty();
    }

    private List<Insertion> grants(Agent agent) {
        return agent.setup().grants().stream()
                .<Insertion>flatMap(grant ->
                        JsonSetting.withHolders(scope.resolve(grant.file()), grant.path(), grant.key(), grant.value())
                                .stream())
                .distinct()
                .toList();
    }

    private boolean mentionsMyteam(AppendedLines root) throws IOException {
        return root.sign()
                .matcher(UsersFile.read(root.file(), "", scope.environment()).text())
                .find();
    }

    /** Plans the additions to one file: adds them, leaves them as they are, or takes out those that were made. */
    private void plan(List<Insertion> additions, Agent agent, boolean add, boolean keep) {
        Path path = additions.get(0).file();
        String fileId = Environment.slashed(scope.base().relativize(path)) + " ";
        List<String> ours = earlier.stream().filter(id -> id.startsWith(fileId)).toList();
        if (keep) {
            made.addAll(ours);
        }
        if (!add && (keep || ours.isEmpty() || !Files.exists(path))) {
            return;
        }
        try {
            if (scope.project()
                    .filter(project -> !Folders.real(path).startsWith(project))
                    .isPresent()) {
                throw new IOException("it is a link that leaves the project");
            }
            UsersFile file = UsersFile.read(path, additions.get(0).newFile(), scope.environment());
            if (add && LINK_AS_TEXT.matcher(file.text()).matches()) {
                throw new IOException(
                        "it is a link that git checked out as a text file, which 'git config core.symlinks true' prevents");
            }
            (add ? added(file, additions, fileId) : removed(file, additions, fileId))
                    .ifPresent(change -> changes.put(change, agent.word()));
        } catch (IOException | MyTeamException e) {
            made.addAll(ours);
            failures.add(new MyTeamException(
                    Printable.line(scope.environment().display(path)) + " is left as it is, because "
                            + (e instanceof IOException io ? IoFailure.reason(io) : e.getMessage())
                            + "; fix that, then run this again"));
        }
    }

    private Optional<SyncChange> added(UsersFile file, List<Insertion> additions, String fileId) throws IOException {
        String text = file.text().isBlank() ? file.text() + additions.get(0).newFile() : file.text();
        List<String> ids = new ArrayList<>();
        for (Insertion addition : additions) {
            String before = text;
            text = addition.addTo(text);
            if (!text.equals(before)) {
                ids.add(fileId + addition.id());
            }
        }
        made.addAll(ids);
        if (!file.exists()) {
            made.add(fileId + "file");
        } else if (file.text().isEmpty() && !ids.isEmpty()) {
            made.add(fileId + "blank");
        }
        String changed = text;
        return ids.isEmpty()
                ? Optional.empty()
                : Optional.of(new SyncChange(
                        file.exists() ? Action.UPDATE : Action.CREATE, file.path(), () -> file.save(changed)));
    }

    private Optional<SyncChange> removed(UsersFile file, List<Insertion> additions, String fileId) throws IOException {
        String text = file.text();
        for (int i = additions.size() - 1; i >= 0; i--) {
            text = earlier.contains(fileId + additions.get(i).id())
                    ? additions.get(i).removeFrom(text)
                    : text;
        }
        boolean isBare =
                text.replaceAll("\\s", "").equals(additions.get(0).newFile().replaceAll("\\s", ""));
        String changed = isBare && earlier.contains(fileId + "blank") ? "" : text;
        if (isBare && earlier.contains(fileId + "file")) {
            return Optional.of(new SyncChange(Action.REMOVE, file.path(), () -> Files.delete(file.path())));
        }
        return changed.equals(file.text())
                ? Optional.empty()
                : Optional.of(new SyncChange(Action.UPDATE, file.path(), () -> file.save(changed)));
    }
}
