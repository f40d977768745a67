package dev.myteam.internal.agents.sync;

import dev.myteam.internal.agents.agentsmd.Block;
import dev.myteam.internal.agents.agentsmd.BlockFile;
import dev.myteam.internal.agents.agentsmd.Mode;
import dev.myteam.internal.agents.content.Readers;
import dev.myteam.internal.agents.content.Site;
import dev.myteam.internal.agents.content.SkillCopy;
import dev.myteam.internal.agents.content.Stub;
import dev.myteam.internal.agents.dialect.Losses;
import dev.myteam.internal.agents.dialect.Offered;
import dev.myteam.internal.agents.folder.AgentFolder;
import dev.myteam.internal.agents.folder.DeliveryRecord;
import dev.myteam.internal.agents.folder.Stamp;
import dev.myteam.internal.agents.folder.SyncChange;
import dev.myteam.internal.agents.folder.SyncChange.Action;
import dev.myteam.internal.agents.folder.SyncContent;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.pool.Setting;
import dev.myteam.internal.pool.StoredCollections;
import dev.myteam.internal.pool.collection.SkillCollections;
import dev.myteam.model.HeldException;
import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Works out the changes that a request needs, and writes nothing.
 *
 * @param delivered what deliveries have put in the same folders, which a sync neither repeats nor removes
 */
record Planner(Catalog catalog, Path base, DeliveryRecord delivered) {
    private static final String ROOT_USAGE = """
            Begin every task with `myteam get role`, which lists this project's roles and skills.
            Load a skill that fits with `myteam get skill <path>`, and follow what it prints.""";

    List<SyncChange> toSync(SyncRequest request) throws IOException {
        ChosenNodes nodes = request.selection().read(catalog);
        if (request.global() && nodes.offers().stream().anyMatch(offer -> needsProject(offer, request))) {
            catalog.warn("this project's own nodes load only inside it, though --global shows them everywhere");
        }
        if (request.selection().isDefault() && catalog.project().isPresent() && request.mode() == Mode.NONE) {
            warnOfUnlisted(request, nodes.unlisted());
        }
        if (request.target().file().isEmpty()) {
            return folderChanges(request, nodes);
        }
        Path file = place(request);
        BlockFile current = BlockFile.read(file, catalog.environment());
        Block block = request.mode() == Mode.NONE ? NodeListing.of(nodes, current) : description(request.selection());
        return List.of(NodeListing.change(block, current, file, catalog.environment()));
    }

    List<SyncChange> toRemove(SyncRequest request) throws IOException {
        if (request.target().file().isEmpty()) {
            return folderChanges(request, new ChosenNodes(catalog));
        }
        Path file = place(request);
        BlockFile current = BlockFile.read(file, catalog.environment());
        return current.hasAnyBlock() ? List.of(new SyncChange(Action.REMOVE, file, current::removeBlock)) : List.of();
    }

    /** Returns the instruction file or the skills folder that a request writes. */
    Path place(SyncRequest request) {
        Agent target = request.target();
        if (target.file().isEmpty()) {
            return target.skills().orElseThrow().in(base, request.global(), catalog.environment());
        }
        Optional<Path> chosen = request.output()
                .or(() -> request.selection()
                        .collection()
                        .filter(name -> target == Agent.AGENTS_MD)
                        .flatMap(
                                name -> new SkillCollections(catalog).read(name).get(Setting.FILE))
                        .map(file -> catalog.environment().resolveFromHome(file)));
        if (chosen.isEmpty() && request.global()) {
            throw new MyTeamException(
                    target.word()
                            + " has no file that every project reads; name one with -o, or sync to an agent's folder",
                    new SyncRequest(Agent.AGENTS, request.selection(), chosen, Mode.NONE, false, true)
                            .command(catalog.environment()));
        }
        return chosen.orElse(base.resolve(target.file().orElseThrow()));
    }

    private void warnOfUnlisted(SyncRequest request, List<NodePath> unlisted) {
        if (!unlisted.isEmpty()) {
            List<NodePath> all =
                    Stream.concat(Stream.of(NodePath.ROOT), unlisted.stream()).toList();
            SyncRequest wider = new SyncRequest(
                    request.target(),
                    new SyncSelection(all, Optional.empty()),
                    request.output(),
                    request.mode(),
                    request.copy(),
                    request.global());
            catalog.warn("not synced, because the root role does not list it: "
                    + Losses.named(unlisted.stream().map(path -> Printable.path(path.toString())))
                    + "; to include it, run: " + wider.command(catalog.environment()));
        }
    }

    private List<SyncChange> folderChanges(SyncRequest request, ChosenNodes nodes) throws IOException {
        Losses losses = new Losses();
        List<SyncChange> changes = new ArrayList<>(skillChanges(request, nodes, losses));
        Optional<Agent.Roles> files = request.target().roles();
        if (files.isPresent()) {
            changes.addAll(roleChanges(files.get(), request, nodes, losses));
        } else if (nodes.offers().stream().anyMatch(offer -> offer.kind() == Kind.ROLE)) {
            catalog.warn(request.target().word()
                    + " has no sub-agent files, so roles are left out; the target agents-md lists them");
        }
        losses.warnings(node -> true).forEach(catalog::warn);
        return changes;
    }

    private List<SyncChange> skillChanges(SyncRequest request, ChosenNodes nodes, Losses losses) throws IOException {
        Path place = place(request);
        AgentFolder folder = new AgentFolder(place, "", Stamp.SYNC, delivered.links());
        List<Offered> unseen = undelivered(nodes, Kind.SKILL, place).stream()
                .filter(offer -> !folder.shows(offer.node().file("")))
                .toList();
        Readers readers =
                new Readers(Map.of(request.target().word(), request.target().dialect()), losses);
        keepStubs(folder, nodes);
        Map<String, SyncContent> wanted = new HashMap<>();
        for (Map.Entry<String, Offered> named :
                AgentNames.forSync(unseen, folder, folder::isFree).entrySet()) {
            String name = named.getKey();
            Offered skill = named.getValue();
            try {
                wanted.put(
                        name,
                        request.copy()
                                ? SkillCopy.of(name, skill, place, readers)
                                : Stub.ofSkill(name, skill, readers));
            } catch (HeldException held) {
                if (request.selection().paths().contains(skill.path())) {
                    throw held;
                }
                nodes.leaveOut(skill.path(), held);
            }
        }
        keepCopies(folder, nodes, wanted.keySet());
        return folder.plan(wanted);
    }

    private List<SyncChange> roleChanges(Agent.Roles files, SyncRequest request, ChosenNodes nodes, Losses losses)
            throws IOException {
        Path place = files.place().in(base, request.global(), catalog.environment());
        AgentFolder folder = new AgentFolder(place, files.suffix(), Stamp.SYNC, delivered.links());
        Optional<Path> project = request.global() ? Optional.empty() : Optional.of(Folders.real(base));
        keepStubs(folder, nodes);
        Map<String, SyncContent> wanted = new HashMap<>();
        AgentNames.forSync(
                        undelivered(nodes, Kind.ROLE, place),
                        folder,
                        name -> folder.isFree(name) && !files.isBuiltIn(name))
                .forEach((name, role) -> {
                    Site site = new Site(
                            project,
                            Folders.real(folder.place(name)),
                            request.target().dialect());
                    wanted.put(
                            name,
                            Stub.ofRole(
                                    name,
                                    role,
                                    site,
                                    losses.of(role, request.target().word())));
                });
        keepCopies(folder, nodes, wanted.keySet());
        return folder.plan(wanted);
    }

    private List<Offered> undelivered(ChosenNodes nodes, Kind kind, Path folder) {
        Set<NodePath> there = delivered.in(folder).stream()
                .filter(entry -> entry.what().equals(kind.word()) && Files.exists(entry.place()))
                .map(DeliveryRecord.Entry::node)
                .collect(Collectors.toSet());
        return nodes.offers().stream()
                .filter(offer -> offer.kind() == kind && !there.contains(offer.path()))
                .toList();
    }

    /** A stub meets the gate, so it stays while its node waits for review. */
    private static void keepStubs(AgentFolder folder, ChosenNodes nodes) {
        folder.written().forEach((name, written) -> {
            if (written.loads().filter(nodes::isWaiting).isPresent()) {
                folder.keep(name);
            }
        });
    }

    /** A copy is approved text, but does not say which node it is from. So while any node waits, no copy is removed. */
    private static void keepCopies(AgentFolder folder, ChosenNodes nodes, Set<String> wanted) {
        folder.written().forEach((name, written) -> {
            if (nodes.anyIsWaiting() && written.loads().isEmpty() && !wanted.contains(name)) {
                folder.keep(name);
            }
        });
    }

    private boolean needsProject(Offered offer, SyncRequest request) {
        return !catalog.registry().isTaken(offer.path().namespace()) && !(request.copy() && offer.kind() == Kind.SKILL);
    }

    private Block description(SyncSelection selection) {
        if (selection.collection().isEmpty() && catalog.project().isPresent()) {
            return Block.describing(ROOT_USAGE, "");
        }
        String name = selection.collection().orElse(StoredCollections.POOL);
        return new SkillCollections(catalog)
                .read(name)
                .get(Setting.CLI_DESCRIPTION)
                .map(own -> Block.describing(own, name))
                .orElseGet(() -> Block.describing(Setting.defaultCliDescription("myteam"), Shell.quote(name)));
    }
}
