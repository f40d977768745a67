package dev.myteam.internal.pool.install;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.Installer;
import dev.myteam.internal.install.Origin;
import dev.myteam.internal.install.fetch.Remote;
import dev.myteam.internal.install.fetch.Sources;
import dev.myteam.internal.install.layout.FoundSkill;
import dev.myteam.internal.install.layout.SkillSource;
import dev.myteam.internal.install.layout.SourceSkills;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.pool.CollectionsFile;
import dev.myteam.internal.pool.PoolProvider;
import dev.myteam.internal.registry.Registry;
import dev.myteam.internal.trust.Approval;
import dev.myteam.internal.trust.Gate;
import dev.myteam.model.HeldException;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import dev.myteam.spi.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Adds skills to the pool. A skill that cannot be copied does not stop the others. */
public final class PoolInstall {
    private final Team team;
    private final Environment environment;
    private final InstallRequest request;
    private final SkillSource source;
    private final Progress progress;

    /**
     * A skill that is now in the pool.
     *
     * @param source where it came from, in words that are safe to print
     * @param wasThere whether it waited there for review, and is approved now
     */
    public record Added(NodePath path, Path folder, String source, boolean wasThere) {}

    /** The skills that were copied, and why each other one was not. */
    public record Copied(List<Added> added, List<MyTeamException> failures) {}

    public PoolInstall(Team team, InstallRequest request, Progress progress) {
        this.team = team;
        this.environment = team.environment();
        this.request = request;
        this.source = SkillSource.parse(request.source(), environment);
        this.progress = progress;
    }

    /** Returns the skills that {@link #copy} would take. */
    public List<FoundSkill> list() throws IOException {
        try (Remote remote = open()) {
            return choose(new SourceSkills(remote, source, team.diagnostics()));
        }
    }

    /** As {@link #copyEach}, but after copying what it can it fails with one message that names each failure. */
    public List<Added> copy(Optional<Approval> approval) throws IOException {
        Copied copied = copyEach(approval);
        if (copied.failures().isEmpty()) {
            return copied.added();
        }
        throw new MyTeamException(
                copied.failures().stream().map(MyTeamException::getMessage).collect(Collectors.joining("\n")),
                copied.failures().get(0).next().orElse(null),
                copied.failures().get(0));
    }

    /**
     * Copies skills into the data folder, one install each, held unless approved. A skill that the pool already has from the
     * same place is passed over, so that running this again finishes what was interrupted; if it waits for review, an
     * approval covers it too. Fails only if there is one skill to copy, or nothing to do.
     */
    public Copied copyEach(Optional<Approval> approval) throws IOException {
        Path pool = environment.poolFolder().orElseGet(environment::requireDataFolder);
        PoolNames names = new PoolNames(environment);
        Gate gate = new Gate(environment);
        Installer installer = new Installer(environment, team.diagnostics());
        List<Added> added = new ArrayList<>();
        List<MyTeamException> present = new ArrayList<>();
        List<MyTeamException> failures = new ArrayList<>();
        try (Remote remote = open()) {
            List<FoundSkill> chosen = choose(new SourceSkills(remote, source, team.diagnostics()));
            for (FoundSkill skill : chosen) {
                try {
                    Installer.refuseHeld(remote, skill.folder(), gate);
                    Origin origin = Origin.of(remote, skill.folder(), Optional.empty());
                    Optional<MyTeamException> there = names.checkCopy(skill.name(), origin, remote);
                    Path target = pool.resolve(skill.name());
                    if (there.isPresent() && (approval.isEmpty() || !gate.holds(target))) {
                        present.add(there.get());
                    } else {
                        installer.install(remote, skill.folder(), target, Optional.empty(), approval);
                        added.add(new Added(
                                PoolProvider.path(skill.name()), target, origin.describe(), there.isPresent()));
                    }
                } catch (MyTeamException failure) {
                    if (chosen.size() == 1) {
                        throw failure;
                    }
                    failures.add(named(skill, failure));
                }
            }
        }
        if (added.isEmpty() && failures.isEmpty()) {
            throw present.get(0);
        }
        present.forEach(skill -> team.diagnostics().warn(skill.getMessage()));
        return new Copied(List.copyOf(added), List.copyOf(failures));
    }

    /** Registers skills where they are. They are the user's own, unless they lie in an install, whose review still counts. */
    public List<Added> link() throws IOException {
        Path top = environment.resolveFromHome(request.source());
        if (!Files.isDirectory(top)) {
            throw new MyTeamException(Printable.line(Sources.withoutCredentials(request.source()))
                    + " is not a folder here, so it cannot be linked; check the path, or leave out --link to copy");
        }
        InstallRequest local = new InstallRequest(top.toString(), request.skills(), request.as(), request.ref());
        Gate gate = new Gate(environment);
        List<Added> added = new ArrayList<>();
        for (FoundSkill skill : new PoolInstall(team, local, progress).list()) {
            Path folder = Folders.real(top.resolve(skill.folder()));
            gate.checkWhole(folder);
            PoolNames.refuseUnusable(skill.name());
            added.add(new Added(PoolProvider.path(skill.name()), folder, Printable.line(folder.toString()), false));
        }
        CollectionsFile.own(environment).update(stored -> {
            PoolNames names = new PoolNames(environment);
            for (Added skill : added) {
                names.checkLink(skill.path().name(), skill.folder());
                stored.link(skill.path().name(), skill.folder());
            }
        });
        return added;
    }

    private Remote open() throws IOException {
        return source.open(new Sources(team, progress), request.source(), request.ref(), team);
    }

    private List<FoundSkill> choose(SourceSkills offered) throws IOException {
        List<FoundSkill> chosen = offered.choose(Stream.concat(source.skill().stream(), request.skills().stream())
                .toList());
        if (request.as().isEmpty()) {
            return chosen;
        } else if (chosen.size() > 1) {
            throw new MyTeamException(
                    "--as names one skill, but there are " + chosen.size() + "; choose one with --skill",
                    Shell.myteam("install", Sources.withoutCredentials(request.source()), "--list"));
        }
        return List.of(new FoundSkill(request.as().get(), chosen.get(0).folder()));
    }

    private static MyTeamException named(FoundSkill skill, MyTeamException failure) {
        String path = Printable.path(Registry.POOL + "/" + skill.name());
        return failure instanceof HeldException || failure.getMessage().startsWith(path)
                ? failure
                : new MyTeamException(
                        path + " was left out: " + failure.getMessage(),
                        failure.next().orElse(null),
                        failure);
    }
}
