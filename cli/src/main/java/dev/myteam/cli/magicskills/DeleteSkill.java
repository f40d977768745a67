package dev.myteam.cli.magicskills;

import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.IoFailure;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.install.Backups;
import dev.myteam.internal.pool.CollectionsFile;
import dev.myteam.internal.pool.PoolEntry;
import dev.myteam.internal.pool.PoolIndex;
import dev.myteam.internal.pool.StoredCollections;
import dev.myteam.internal.pool.collection.Member;
import dev.myteam.internal.pool.collection.SkillCollection;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "deleteskill",
        description = "Move a skill's folder to myteam's backups, or take it out of one collection.",
        footer = "magicskills deleteskill invoices --name billing")
final class DeleteSkill implements Subcommand {
    @Parameters(paramLabel = "TARGET", description = "A skill's name or folder.")
    private String target;

    @Option(names = "--name", paramLabel = "C", description = "Only take it out of this collection.")
    private String collection = Registered.POOL;

    @Override
    public int run(Invocation call) {
        Registered registered = new Registered(call);
        registered.refuseUnknown(collection);
        SkillCollection from = registered.collections().read(collection);
        Optional<Path> gone = registered.matching(from, target).isEmpty() ? goneEntry(registered) : Optional.empty();
        Optional<Member> skill = gone.isPresent() ? Optional.empty() : Optional.of(registered.one(from, target, ""));
        Path folder = gone.orElseGet(() -> Folders.real(skill.orElseThrow().folder()));
        boolean fromPool = collection.equals(Registered.POOL);
        if (fromPool && skill.isPresent() && !registered.isTheirs(skill.get())) {
            throw new MyTeamException(
                    Printable.line(skill.get().path() + " was installed by myteam, which also removes it"),
                    Shell.myteam("uninstall", skill.get().path().name()));
        }
        registered.registry().update(stored -> {
            List<Path> links = links(folder, stored, registered);
            (fromPool ? stored.names() : List.of(collection))
                    .forEach(name -> unregister(folder, name, stored, registered.index()));
            if (fromPool && skill.isPresent()) {
                erase(folder, links, call);
            }
        });
        skill.ifPresent(member -> leaveOurCollections(member, fromPool, registered));
        call.console().println("Deleted: " + Printable.line(folder.toString()));
        return ExitCode.DONE;
    }

    /** Finds an entry that leads to no skill just now, so that it can be pruned by its path or its name. */
    private Optional<Path> goneEntry(Registered registered) {
        PoolIndex index = registered.index();
        return index.magicSkills().stored().members(collection).stream()
                .filter(entry -> index.lookUp(entry).isEmpty())
                .map(index::folder)
                .filter(folder -> folder.equals(index.folder(target))
                        || Folders.name(folder).equals(target))
                .findFirst();
    }

    /** Returns the links through which the user typed or registered a folder. */
    private List<Path> links(Path folder, StoredCollections stored, Registered registered) {
        Environment environment = registered.catalog().environment();
        Stream<Path> typed = Stream.of(environment.resolveFromHome(target));
        Stream<Path> entries = stored.members(Registered.POOL).stream()
                .map(entry -> environment.resolveFromHome(entry))
                .flatMap(entry -> Files.exists(entry.resolve("SKILL.md")) ? Stream.of(entry) : children(entry));
        return Stream.concat(typed, entries)
                .filter(path -> Files.isSymbolicLink(path) && Folders.real(path).equals(folder))
                .toList();
    }

    private static Stream<Path> children(Path folder) {
        return Stream.ofNullable(folder.toFile().list()).flatMap(Stream::of).map(folder::resolve);
    }

    /** In a named collection, an entry that covers several skills is replaced by entries for those that remain. */
    private static void unregister(Path folder, String collection, StoredCollections stored, PoolIndex index) {
        for (String entry : stored.members(collection)) {
            List<Path> meant =
                    index.lookUp(entry).stream().map(PoolEntry::folder).toList();
            if (index.folder(entry).equals(folder) || (meant.contains(folder) && !collection.equals(Registered.POOL))) {
                stored.remove(collection, entry::equals);
                stored.add(
                        collection,
                        meant.stream()
                                .filter(other -> !other.equals(folder))
                                .map(Path::toString)
                                .toList());
            }
        }
    }

    private static void erase(Path folder, List<Path> links, Invocation call) {
        try {
            for (Path link : links) {
                Files.deleteIfExists(link);
                call.console().note("Only the link " + call.display(link) + " is deleted; its folder stays");
            }
            if (links.isEmpty()) {
                if (Folders.real(call.environment().requireDataFolder()).startsWith(folder)) {
                    throw new MyTeamException(call.display(folder)
                            + " holds the backups, so it is not deleted; take it out of the registry by hand");
                }
                call.console().note("Backup: " + Backups.keep(folder, call.environment()));
                Folders.delete(Files.move(folder, Folders.scratchBeside(folder), StandardCopyOption.ATOMIC_MOVE));
            }
        } catch (IOException e) {
            throw IoFailure.of(e, call.environment());
        }
    }

    private void leaveOurCollections(Member skill, boolean everyCollection, Registered registered) {
        String path = skill.path().toString();
        StoredCollections own = registered.index().own();
        List<String> holding = (everyCollection ? own.names() : List.of(collection))
                .stream().filter(name -> own.members(name).contains(path)).toList();
        if (!holding.isEmpty()) {
            CollectionsFile.own(registered.catalog().environment())
                    .update(stored -> holding.forEach(name -> stored.remove(name, path::equals)));
        }
    }
}
