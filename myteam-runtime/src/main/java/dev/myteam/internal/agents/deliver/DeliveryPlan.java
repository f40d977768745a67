package dev.myteam.internal.agents.deliver;

import dev.myteam.internal.agents.agentsmd.BlockFile;
import dev.myteam.internal.agents.content.Listings;
import dev.myteam.internal.agents.content.NativeRole;
import dev.myteam.internal.agents.content.NativeSkill;
import dev.myteam.internal.agents.content.Readers;
import dev.myteam.internal.agents.content.Site;
import dev.myteam.internal.agents.content.Stub;
import dev.myteam.internal.agents.dialect.Dialect;
import dev.myteam.internal.agents.dialect.Losses;
import dev.myteam.internal.agents.dialect.Offered;
import dev.myteam.internal.agents.folder.DeliveryRecord;
import dev.myteam.internal.agents.folder.SyncChange;
import dev.myteam.internal.agents.folder.SyncContent;
import dev.myteam.internal.agents.sync.Agent;
import dev.myteam.internal.agents.sync.NodeListing;
import dev.myteam.internal.agents.sync.SyncScope;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.IoFailure;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.model.HeldException;
import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that one delivery would change in agents' folders. Making it writes nothing. */
final class DeliveryPlan {
    private final Catalog catalog;
    private final SyncScope scope;
    private final DeliveryRecord earlier;
    private final DeliveredNodes nodes;
    private final Links links;
    private final boolean hidesManualSkills;
    private final Listings listings;
    private final Losses losses = new Losses();
    private final Set<DeliveryRecord.Entry> planned = new LinkedHashSet<>();
    private final List<DeliveryReport.Step> steps = new ArrayList<>();
    private final Map<Recipient, Set<NodePath>> stubs = new LinkedHashMap<>();
    private final Map<String, MyTeamException> failures = new LinkedHashMap<>();

    /**
     * When a skill may be a link.
     *
     * @param fail whether this file system has refused one
     * @param download a real folder that is about to get unreviewed files
     */
    record Links(boolean fail, Optional<Path> download) {
        static final Links USUAL = new Links(false, Optional.empty());

        boolean wouldExpose(Path target) {
            return download.filter(folder -> folder.startsWith(target) || target.startsWith(folder))
                    .isPresent();
        }
    }

    DeliveryPlan(Catalog catalog, SyncScope scope, AgentSettings settings, DeliveryRecord earlier, Links links)
            throws IOException {
        this.catalog = catalog;
        this.scope = scope;
        this.earlier = earlier;
        this.links = links;
        this.listings = new Listings(catalog);
        this.nodes = new DeliveredNodes(catalog, scope, settings, earlier);
        List<Recipient> recipients = Recipient.of(settings, scope);
        this.hidesManualSkills = recipients.stream()
                .allMatch(recipient -> recipient.agent().dialect().hidesManualSkills());
        Map<Path, List<Recipient>> byFolder = recipients.stream()
                .filter(recipient -> recipient.skills().isPresent())
                .collect(Collectors.groupingBy(
                        recipient -> Folders.real(recipient.skills().orElseThrow()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (List<Recipient> readers : byFolder.values()) {
            attempt(() -> planSkills(readers, settings.copies()));
        }
        Set<Path> used = new HashSet<>(byFolder.keySet());
        for (Recipient recipient : recipients) {
            attempt(() -> planRoles(recipient, used));
            attempt(() -> planBlock(recipient));
        }
        for (Map.Entry<Path, String> folder : folders(scope, earlier).entrySet()) {
            if (used.add(Folders.real(folder.getKey()))) {
                attempt(() -> new FolderPlan(this, folder.getKey(), folder.getValue())
                        .deliver(agentOf(folder.getKey()), List.of(), name -> false, (parcel, name, place) -> {
                            throw new IllegalStateException("nothing is wanted here");
                        }));
            }
        }
    }

    /** Returns every folder that a delivery may have written, with the suffix of its files. A clone's record cannot name one outside it. */
    static Map<Path, String> folders(SyncScope scope, DeliveryRecord record) {
        Map<Path, String> folders = new LinkedHashMap<>();
        for (Agent agent : Agent.values()) {
            agent.skills().ifPresent(place -> folders.put(scope.resolve(place), ""));
            agent.roles().ifPresent(roles -> folders.put(scope.resolve(roles.place()), roles.suffix()));
        }
        record.entries().stream()
                .filter(entry -> !entry.what().equals(Kind.ROLE.word()))
                .map(entry -> Folders.parent(entry.place()))
                .distinct()
                .filter(folder ->
                        scope.project().map(Folders.real(folder)::startsWith).orElse(true))
                .forEach(folder -> folders.putIfAbsent(folder, ""));
        folders.keySet().removeIf(folder -> !Files.isDirectory(folder));
        return folders;
    }

    DeliveryRecord earlier() {
        return earlier;
    }

    /** Returns the record's entries as they will be. */
    Set<DeliveryRecord.Entry> planned() {
        return planned;
    }

    List<DeliveryReport.Step> steps() {
        return steps;
    }

    Losses losses() {
        return losses;
    }

    /** Returns the nodes that each agent gets as a stub. */
    Map<Recipient, Set<NodePath>> stubs() {
        return stubs;
    }

    Collection<MyTeamException> failures() {
        return failures.values();
    }

    List<NodePath> unlisted() {
        return nodes.chosen().unlisted();
    }

    boolean hidesManualSkills() {
        return hidesManualSkills;
    }

    String shown(Path path) {
        return Printable.line(scope.environment().display(path));
    }

    boolean linksFail() {
        return links.fail();
    }

    boolean isWaiting(NodePath node) {
        return nodes.chosen().isWaiting(node.toString());
    }

    void record(DeliveryRecord.Entry entry) {
        planned.add(entry);
    }

    void add(String agent, SyncChange change, Optional<Arrival> arrival) {
        steps.add(new DeliveryReport.Step(agent, change, arrival));
    }

    /** One node that cannot be packed does not stop the others. Only one that waits for review is no failure. */
    void leaveOut(NodePath node, Exception reason) {
        MyTeamException failure = explained(reason);
        if (failure instanceof HeldException) {
            nodes.chosen().leaveOut(node, failure);
        } else {
            nodes.chosen().markWaiting(node);
            fail(new MyTeamException(
                    Printable.path(node.toString()) + " is not delivered: " + failure.getMessage(),
                    failure.next().orElse(null),
                    failure));
        }
    }

    private void planSkills(List<Recipient> recipients, boolean copies) throws IOException {
        Map<String, Dialect> dialects = new LinkedHashMap<>();
        recipients.forEach(
                recipient -> dialects.put(recipient.name(), recipient.agent().dialect()));
        Readers readers = new Readers(dialects, losses);
        Dialect dialect = recipients.size() == 1 ? recipients.get(0).agent().dialect() : Dialect.STANDARD;
        FolderPlan folder = new FolderPlan(this, recipients.get(0).skills().orElseThrow(), "");
        List<Parcel> parcels = Stream.concat(
                        nodes.single(Kind.SKILL).stream().map(Parcel::of),
                        nodes.indexes().stream().map(Parcel::of))
                .toList();
        folder.deliver(recipients.get(0).name(), parcels, name -> false, (parcel, name, place) -> {
            Site site = new Site(scope.project(), place, dialect);
            if (parcel.index().isPresent()) {
                return parcel.index().get().copy(name, site, listings);
            }
            Offered node = parcel.node().orElseThrow();
            if (Stub.isNeeded(node)) {
                recipients.forEach(recipient ->
                        stubs.computeIfAbsent(recipient, any -> new TreeSet<>()).add(node.path()));
                return Stub.ofSkill(name, node, readers);
            }
            NativeSkill skill = new NativeSkill(name, node, site, readers, listings);
            boolean mayLink = !copies
                    && !links.fail()
                    && !folder.refusesLink(name)
                    && !links.wouldExpose(Folders.real(node.node().file("")));
            Optional<SyncContent.Link> link = mayLink ? skill.link() : Optional.empty();
            return link.isPresent() ? link.get() : skill.copy();
        });
    }

    private void planRoles(Recipient recipient, Set<Path> used) throws IOException {
        List<Offered> roles = nodes.single(Kind.ROLE);
        if (recipient.agent().roles().isEmpty()) {
            if (recipient.skills().isPresent()) {
                roles.forEach(role ->
                        losses.of(role, recipient.name()).note("no role arrives, as there are no sub-agent files"));
            }
            return;
        }
        Agent.Roles files = recipient.agent().roles().get();
        Path path = scope.resolve(files.place());
        if (!used.add(Folders.real(path))) {
            return;
        }
        new FolderPlan(this, path, files.suffix())
                .deliver(
                        recipient.name(),
                        roles.stream().map(Parcel::of).toList(),
                        files::isBuiltIn,
                        (parcel, name, place) -> {
                            Offered role = parcel.node().orElseThrow();
                            Site site = new Site(
                                    scope.project(), place, recipient.agent().dialect());
                            if (Stub.isNeeded(role)) {
                                stubs.computeIfAbsent(recipient, any -> new TreeSet<>())
                                        .add(role.path());
                                return Stub.ofRole(name, role, site, losses.of(role, recipient.name()));
                            }
                            return NativeRole.of(name, role, site, losses.of(role, recipient.name()));
                        });
    }

    private void planBlock(Recipient recipient) throws IOException {
        if (recipient.skills().isEmpty() && scope.global()) {
            catalog.warn(recipient.name() + " has no file that every project reads, so --global gives it nothing");
        } else if (recipient.skills().isEmpty()) {
            Path file = scope.base().resolve(recipient.agent().file().orElseThrow());
            BlockFile current = BlockFile.read(file, scope.environment());
            add(
                    recipient.name(),
                    NodeListing.change(NodeListing.of(nodes.chosen(), current), current, file, scope.environment()),
                    Optional.empty());
        }
    }

    private String agentOf(Path folder) {
        return Stream.of(Agent.values())
                .filter(agent -> Stream.concat(agent.skills().stream(), agent.roles().map(Agent.Roles::place).stream())
                        .anyMatch(place -> scope.resolve(place).equals(folder)))
                .findFirst()
                .orElse(Agent.AGENTS)
                .word();
    }

    /** One folder that cannot be read does not stop the others. */
    private void attempt(SyncChange.Step planning) {
        try {
            planning.run();
        } catch (IOException | MyTeamException e) {
            fail(explained(e));
        }
    }

    private void fail(MyTeamException failure) {
        failures.putIfAbsent(String.valueOf(failure.getMessage()), failure);
    }

    private MyTeamException explained(Exception e) {
        return e instanceof IOException io ? IoFailure.of(io, scope.environment()) : (MyTeamException) e;
    }
}
