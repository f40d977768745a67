package dev.myteam.internal.agents.deliver;

import dev.myteam.internal.agents.folder.AgentFolder;
import dev.myteam.internal.agents.folder.DeliveryRecord;
import dev.myteam.internal.agents.folder.Stamp;
import dev.myteam.internal.agents.sync.Agent;
import dev.myteam.internal.agents.sync.SyncScope;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.host.Note;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the skills that lie in a project's agent folders and that myteam did not put there. */
public final class UnmanagedSkills {
    private static final String LOCK_FILE = "skills-lock.json";

    private UnmanagedSkills() {}

    /** Returns each such folder, and each link to a skill outside the team folder. The links come last. */
    public static List<Path> in(SyncScope scope) throws IOException {
        DeliveryRecord delivered = scope.delivered();
        Set<Path> folders = new LinkedHashSet<>();
        for (Agent agent : Agent.values()) {
            agent.skills().map(scope::resolve).ifPresent(folders::add);
        }
        folders.addAll(AgentSettings.read(scope, Diagnostics.NONE).folders().values());
        Path own = Folders.real(scope.folder());
        List<Path> found = new ArrayList<>();
        for (Path folder : folders.stream().filter(Files::isDirectory).toList()) {
            new AgentFolder(folder, "", Stamp.DELIVERY, delivered.links())
                    .foreign().stream()
                            .filter(place -> Files.isRegularFile(place.resolve(AgentFolder.SKILL_FILE)))
                            .filter(place -> !Folders.real(place).startsWith(own))
                            .forEach(found::add);
        }
        found.sort(Comparator.comparing(Files::isSymbolicLink));
        return found;
    }

    /** Returns what {@code doctor} says of them, which has each skill once and none of its text. */
    static List<Note> notes(SyncScope scope) throws IOException {
        Set<Path> seen = new HashSet<>();
        List<Path> skills = in(scope).stream()
                .filter(place -> seen.add(Folders.real(place)))
                .toList();
        Environment environment = scope.environment();
        List<Note> notes = new ArrayList<>();
        skills.stream()
                .collect(Collectors.groupingBy(Folders::parent, LinkedHashMap::new, Collectors.toList()))
                .forEach((folder, places) -> notes.add(new Note(
                        Printable.line(environment.display(folder)) + " has "
                                + (places.size() == 1 ? "a skill" : places.size() + " skills")
                                + " that myteam does not manage and has not had reviewed: "
                                + places.stream()
                                        .map(Folders::name)
                                        .map(Printable::path)
                                        .collect(Collectors.joining(", ")),
                        Shell.myteam(
                                "trust", "show", environment.display(places.size() == 1 ? places.get(0) : folder)))));
        Path lock = scope.base().resolve(LOCK_FILE);
        if (!skills.isEmpty() && Files.isRegularFile(lock)) {
            notes.add(new Note(
                    "myteam can take over the skills that " + LOCK_FILE + " lists.",
                    Shell.myteam("add", environment.display(lock))));
        }
        return notes;
    }
}
