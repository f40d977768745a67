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
import dev.myteam.internal.trust.Approval;
import dev.myteam.internal.trust.Gate;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import dev.myteam.spi.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Adds skills to the pool. Every name and link is checked before the first skill is written. */
public final class PoolInstall {
    private final Team team;
    private final Environment environment;
    private final InstallRequest request;
    private final SkillSource source;
    private final Progress progress;

    /** A skill that is now in the pool, with where it came from in words that are safe to print. */
    public record Added(NodePath path, Path folder, String source) {}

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
            return choose(new SourceSkills(remote, source, team.diagnostics()), false);
        }
    }

    /**
     * Copies skills into the data folder, one install each, held unless approved. A skill that the pool already has from the
     * same place is passed over, so that running this again finishes what was interrupted.
     */
    public List<Added> copy(Optional<Approval> approval) throws IOException {
        Path pool = environment.poolFolder().orElseGet(environment::requireDataFolder);
        PoolNames names = new PoolNames(environment);
        Gate gate = new Gate(environment);
        try (Remote remote = open()) {
            SourceSkills offered = new SourceSkills(remote, source, team.diagnostics());
            List<FoundSkill> fresh = new ArrayList<>();
            List<MyTeamException> present = new ArrayList<>();
            for (FoundSkill skill : choose(offered, true)) {
                remote.local().ifPresent(local -> gate.checkWhole(local.resolve(skill.folder())));
                offered.checkLinks(skill);
                names.checkCopy(skill.name(), origin(remote, skill))
                        .ifPresentOrElse(present::add, () -> fresh.add(skill));
            }
            if (fresh.isEmpty()) {
                throw present.get(0);
            }
            present.forEach(skill -> team.diagnostics().warn(skill.getMessage()));
            Installer installer = new Installer(environment, team.diagnostics());
            List<Added> added = new ArrayList<>();
            for (FoundSkill skill : fresh) {
                Path target = pool.resolve(skill.name());
                installer.install(remote, skill.folder(), target, Optional.empty(), approval);
                added.add(new Added(
                        PoolProvider.path(skill.name()),
                        target,
                        origin(remote, skill).describe()));
            }
            return added;
        }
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
            added.add(new Added(PoolProvider.path(skill.name()), folder, Printable.line(folder.toString())));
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
        if (request.ref().isPresent()
                && source.ref().isPresent()
                && !request.ref().equals(source.ref())) {
            throw new MyTeamException(Printable.line("the source names the ref '"
                    + source.ref().get() + "' and --ref names '" + request.ref().get() + "'; give one"));
        }
        String reading = "'" + Printable.line(request.source()) + "' is read as the GitHub repository "
                + source.repository() + "; write a local folder as ./" + Printable.line(request.source());
        if (source.isBare() && Files.isDirectory(environment.resolve(request.source()))) {
            team.diagnostics().warn(reading);
        }
        try {
            return new Sources(team, progress)
                    .open(source.repository(), request.ref().or(source::ref));
        } catch (IOException e) {
            if (source.isBare() && String.valueOf(e.getMessage()).contains("private")) {
                throw new MyTeamException(e.getMessage() + "\n" + reading, null, e);
            }
            throw e;
        }
    }

    private List<FoundSkill> choose(SourceSkills offered, boolean toCopy) throws IOException {
        List<FoundSkill> chosen = offered.choose(
                Stream.concat(source.skill().stream(), request.skills().stream())
                        .toList(),
                toCopy);
        if (request.as().isEmpty()) {
            return chosen;
        } else if (chosen.size() > 1) {
            throw new MyTeamException(
                    "--as names one skill, but there are " + chosen.size() + "; choose one with --skill",
                    Shell.myteam("install", Sources.withoutCredentials(request.source()), "--list"));
        }
        return List.of(new FoundSkill(request.as().get(), chosen.get(0).folder()));
    }

    private static Origin origin(Remote remote, FoundSkill skill) {
        return Origin.of(remote, skill.folder(), Optional.empty());
    }
}
