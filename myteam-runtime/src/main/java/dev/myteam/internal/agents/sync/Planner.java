package dev.myteam.internal.agents.sync;

import dev.myteam.internal.agents.agentsmd.Block;
import dev.myteam.internal.agents.agentsmd.BlockFile;
import dev.myteam.internal.agents.agentsmd.Mode;
import dev.myteam.internal.agents.sync.SyncChange.Action;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.pool.Setting;
import dev.myteam.internal.pool.StoredCollections;
import dev.myteam.internal.pool.collection.SkillCollections;
import dev.myteam.model.HeldException;
import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Works out the changes that a request needs, and writes nothing. */
record Planner(Catalog catalog, Path base) {
    private static final String USAGE = """
            Before you start a task, check whether a skill below fits it. If one does, run its command and follow what it \
            prints. Use only the skills listed here, and load none twice.""";
    private static final String ROLE_USAGE =
            "\nHand work that belongs to a role below to a sub-agent, and have it run that role's command first.";
    private static final String ROOT_USAGE = """
            Begin every task with `myteam get role`, which lists this project's roles and skills.
            Load a skill that fits with `myteam get skill <path>`, and follow what it prints.""";

    List<SyncChange> toSync(SyncRequest request) throws IOException {
        List<Offer> offers = request.selection().offers(catalog);
        if (request.global() && offers.stream().anyMatch(offer -> needsProject(offer, request))) {
            catalog.warn("this project's own nodes load only inside it, though --global shows them everywhere");
        }
        if (request.target().file().isEmpty()) {
            return folderChanges(request, offers);
        }
        Path file = place(request);
        BlockFile current = BlockFile.read(file, catalog.environment());
        Block block = request.mode() == Mode.NONE ? listing(offers) : description(request.selection());
        return List.of(
                current.has(block)
                        ? SyncChange.without(Action.NONE, file)
                        : new SyncChange(
                                Files.exists(file) ? Action.UPDATE : Action.CREATE, file, () -> current.put(block)));
    }

    List<SyncChange> toRemove(SyncRequest request) throws IOException {
        if (request.target().file().isEmpty()) {
            return folderChanges(request, List.of());
        }
        Path file = place(request);
        BlockFile current = BlockFile.read(file, catalog.environment());
        return current.hasAnyBlock() ? List.of(new SyncChange(Action.REMOVE, file, current::removeBlock)) : List.of();
    }

    /** Returns the instruction file or the skills folder that a request writes. */
    Path place(SyncRequest request) {
        Agent target = request.target();
        if (target.file().isEmpty()) {
            return folder(target.skills().orElseThrow(), request);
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

    private List<SyncChange> folderChanges(SyncRequest request, List<Offer> offers) throws IOException {
        Map<Boolean, List<Offer>> isRole =
                offers.stream().collect(Collectors.partitioningBy(offer -> offer.kind() == Kind.ROLE));
        List<SyncChange> changes = new ArrayList<>(skillChanges(request, isRole.getOrDefault(false, List.of())));
        List<Offer> roles = isRole.getOrDefault(true, List.of());
        Optional<Agent.Roles> files = request.target().roles();
        if (files.isPresent()) {
            changes.addAll(roleChanges(files.get(), request, roles));
        } else if (!roles.isEmpty()) {
            catalog.warn(request.target().word()
                    + " has no sub-agent files, so roles are left out; the target agents-md lists them");
        }
        return changes;
    }

    private List<SyncChange> skillChanges(SyncRequest request, List<Offer> offers) throws IOException {
        Path place = place(request);
        Path real = Folders.real(place);
        AgentFolder folder = AgentFolder.ofSkills(place);
        // The agent already sees a skill that lives in its folder.
        List<Offer> unseen = offers.stream()
                .filter(offer ->
                        !Folders.parent(Folders.real(offer.node().file(""))).equals(real))
                .toList();
        Map<String, SyncContent> wanted = new HashMap<>();
        for (Map.Entry<String, Offer> named :
                AgentNames.assign(unseen, folder::isFree).entrySet()) {
            try {
                wanted.put(
                        named.getKey(),
                        request.copy()
                                ? SkillCopy.of(named.getKey(), named.getValue(), place)
                                : folder.stub(Stub.MARKDOWN.text(named.getKey(), named.getValue())));
            } catch (HeldException held) {
                if (request.selection().paths().contains(named.getValue().node().path())) {
                    throw held;
                }
                SyncSelection.warnHeld(named.getValue().node(), held);
            }
        }
        return folder.plan(wanted);
    }

    private List<SyncChange> roleChanges(Agent.Roles files, SyncRequest request, List<Offer> offers)
            throws IOException {
        AgentFolder folder = AgentFolder.ofRoles(folder(files.place(), request), files.suffix());
        Map<String, SyncContent> wanted = new HashMap<>();
        AgentNames.assign(offers, name -> folder.isFree(name) && !files.isBuiltIn(name))
                .forEach((name, offer) ->
                        wanted.put(name, folder.stub(files.format().text(name, offer))));
        return folder.plan(wanted);
    }

    private Path folder(Agent.Place place, SyncRequest request) {
        return request.global() ? place.forUser(catalog.environment()) : base.resolve(place.inProject());
    }

    private boolean needsProject(Offer offer, SyncRequest request) {
        return !catalog.registry().isTaken(offer.node().path().namespace())
                && !(request.copy() && offer.kind() == Kind.SKILL);
    }

    private static Block listing(List<Offer> offers) {
        boolean hasRoles = offers.stream().anyMatch(offer -> offer.kind() == Kind.ROLE);
        return Block.listing(
                USAGE + (hasRoles ? ROLE_USAGE : ""),
                offers.stream()
                        .map(offer -> new Block.Entry(
                                offer.kind(),
                                offer.node().path().toString(),
                                offer.description(),
                                "command",
                                offer.command()))
                        .toList());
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
