package dev.myteam.internal.agents.deliver;

import dev.myteam.internal.agents.sync.Agent;
import dev.myteam.internal.agents.sync.SyncScope;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.install.lock.SkillFolders;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.registry.project.Project;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Tells the code that moves a project over from another tool where the agents' skills lie. */
public final class AgentSkillFolders {
    private AgentSkillFolders() {}

    /** Returns those of the project, which need not exist yet, or with {@code global} the user's. */
    public static SkillFolders of(Team team, boolean global) throws IOException {
        Environment environment = team.environment();
        Project project = team.projects().find().orElseGet(team.projects()::toCreate);
        SyncScope scope = SyncScope.find(Optional.of(project), global, environment)
                .orElseThrow(() -> new MyTeamException("--global needs a home folder; set HOME"));
        SortedMap<Path, String> agents = new TreeMap<>();
        for (Agent agent : Agent.values()) {
            agent.skills().ifPresent(place -> agents.putIfAbsent(scope.resolve(place), agent.word()));
        }
        Set<Path> unmanaged = Set.copyOf(UnmanagedSkills.in(scope));
        Path base = global ? environment.home().orElse(scope.base()) : scope.base();
        return new SkillFolders(Folders.real(base), agents, entry -> Files.exists(entry) && !unmanaged.contains(entry));
    }
}
