package dev.myteam.internal.agents.deliver;

import dev.myteam.internal.agents.folder.AgentFolder;
import dev.myteam.internal.agents.folder.DeliveryRecord;
import dev.myteam.internal.agents.folder.Stamp;
import dev.myteam.internal.agents.folder.SyncChange;
import dev.myteam.internal.agents.folder.SyncContent;
import dev.myteam.internal.agents.folder.Written;
import dev.myteam.internal.agents.sync.AgentNames;
import dev.myteam.internal.author.validate.SkillName;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Plans the delivery to one folder of skills or of sub-agents. */
final class FolderPlan {
    private final DeliveryPlan plan;
    private final Path path;
    private final String suffix;
    private final AgentFolder folder;
    private final List<DeliveryRecord.Entry> recorded;

    /** Builds what is wanted for a parcel under its name. */
    @FunctionalInterface
    interface Packer {
        SyncContent pack(Parcel parcel, String name, Path realPlace) throws IOException;
    }

    /** @param suffix that of a sub-agent file; empty for a folder of skills */
    FolderPlan(DeliveryPlan plan, Path path, String suffix) throws IOException {
        if (Files.isRegularFile(path)) {
            throw new MyTeamException(
                    plan.shown(path)
                            + " is a file, so nothing can be delivered there. If it is a link that git checked out as text, delete it or set 'git config core.symlinks true'.");
        }
        this.plan = plan;
        this.path = path;
        this.suffix = suffix;
        this.folder =
                new AgentFolder(path, suffix, Stamp.DELIVERY, plan.earlier().links());
        this.recorded = plan.earlier().in(path);
    }

    /** Returns whether a link at a place has failed before, in this checkout or in another. */
    boolean refusesLink(String name) {
        Written old = folder.written().get(name);
        return (old != null && old.form() == Written.Form.BROKEN_LINK)
                || recorded.stream()
                        .anyMatch(entry -> entry.link().equals(DeliveryRecord.NO_LINK)
                                && name(entry).equals(name));
    }

    /** Plans the changes that leave exactly these parcels in the folder, but for what waits for review. */
    void deliver(String agent, List<Parcel> all, Predicate<String> isReserved, Packer packer) {
        List<Parcel> parcels = all.stream()
                .filter(parcel -> parcel.node()
                        .filter(node ->
                                suffix.isEmpty() && folder.shows(node.node().file("")))
                        .isEmpty())
                .toList();
        adoptSynced(parcels);
        Set<List<Object>> keys = parcels.stream().map(Parcel::key).collect(Collectors.toSet());
        recorded.stream().filter(entry -> !keys.contains(Parcel.key(entry))).forEach(this::keepIfWaiting);
        Map<String, SyncContent> wanted = new HashMap<>();
        Map<Path, Arrival> arrivals = new HashMap<>();
        Path real = Folders.real(path);
        names(parcels, name -> folder.isFree(name) && !isReserved.test(name)).forEach((name, parcel) -> {
            Path place = real.resolve(name + suffix);
            try {
                SyncContent content = packer.pack(parcel, name, place);
                arrivals.put(folder.place(name), parcel.arrival(name, plan.hidesManualSkills()));
                wanted.put(name, content);
                String link = content instanceof SyncContent.Link made
                        ? made.target()
                        : suffix.isEmpty() && (refusesLink(name) || plan.linksFail()) ? DeliveryRecord.NO_LINK : "";
                plan.record(new DeliveryRecord.Entry(
                        parcel.claim().what(), place, parcel.claim().path(), link));
            } catch (IOException | MyTeamException e) {
                plan.leaveOut(parcel.claim().path(), e);
                recorded.stream()
                        .filter(entry -> Parcel.key(entry).equals(parcel.key()))
                        .forEach(this::keepIfWaiting);
            }
        });
        for (SyncChange change : folder.plan(wanted)) {
            plan.add(agent, change, Optional.ofNullable(arrivals.get(change.path())));
        }
    }

    /** What {@code sync --to} wrote for the same node would otherwise be listed beside it. */
    private void adoptSynced(List<Parcel> parcels) {
        Set<String> paths = parcels.stream()
                .filter(parcel -> parcel.node().isPresent())
                .map(parcel -> parcel.claim().path().toString())
                .collect(Collectors.toSet());
        folder.adopt((name, synced) -> synced.loads()
                .map(paths::contains)
                .orElseGet(() -> parcels.stream()
                        .anyMatch(parcel -> parcel.claim().firstChoice().equals(name))));
    }

    /** A copy is approved text, so it stays. A link would show whatever is in the folder now. */
    private void keepIfWaiting(DeliveryRecord.Entry entry) {
        Written old = folder.written().get(name(entry));
        if (old != null
                && entry.target().isEmpty()
                && old.form() != Written.Form.LINK
                && plan.isWaiting(entry.node())) {
            folder.keep(name(entry));
            plan.record(entry);
        }
    }

    /** A parcel keeps the name that it has here or in another folder. Of the rest, the project's own choose first. */
    private SortedMap<String, Parcel> names(List<Parcel> parcels, Predicate<String> isFree) {
        Map<List<Object>, Parcel> unnamed = new LinkedHashMap<>();
        parcels.forEach(parcel -> unnamed.put(parcel.key(), parcel));
        Map<String, AgentNames.Claim> named = new HashMap<>();
        for (DeliveryRecord.Entry entry : Stream.of(
                        recorded, plan.planned(), plan.earlier().entries())
                .flatMap(Collection::stream)
                .toList()) {
            Parcel parcel = unnamed.get(Parcel.key(entry));
            String name = name(entry);
            if (parcel != null && SkillName.of(name).equals(name) && !named.containsKey(name) && isFree.test(name)) {
                named.put(name, parcel.claim());
                unnamed.remove(parcel.key());
            }
        }
        Map<Boolean, List<AgentNames.Claim>> isOwn = unnamed.values().stream()
                .collect(Collectors.partitioningBy(
                        parcel ->
                                parcel.node().filter(node -> !node.isFetched()).isPresent(),
                        Collectors.mapping(Parcel::claim, Collectors.toList())));
        AgentNames.forDelivery(isOwn.getOrDefault(true, List.of()), isFree, named);
        AgentNames.forDelivery(isOwn.getOrDefault(false, List.of()), isFree, named);
        Map<AgentNames.Claim, Parcel> byClaim =
                parcels.stream().collect(Collectors.toMap(Parcel::claim, parcel -> parcel));
        SortedMap<String, Parcel> names = new TreeMap<>();
        named.forEach((name, claim) -> names.put(name, byClaim.get(claim)));
        return names;
    }

    /** A name has no dot, so the first one starts a sub-agent file's suffix. */
    private static String name(DeliveryRecord.Entry entry) {
        return Folders.name(entry.place()).split("\\.", 2)[0];
    }
}
