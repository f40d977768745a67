package dev.myteam.internal.install.jars;

import dev.myteam.internal.base.fs.Lock;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Shell;
import dev.myteam.internal.base.yaml.YamlText;
import dev.myteam.internal.nodes.Catalog;
import dev.myteam.internal.nodes.Team;
import dev.myteam.internal.registry.Discovery;
import dev.myteam.internal.registry.JarContents;
import dev.myteam.internal.registry.pins.AddedProvider;
import dev.myteam.internal.registry.pins.JarStore;
import dev.myteam.internal.registry.pins.PinnedJar;
import dev.myteam.internal.registry.pins.ProvidersFile;
import dev.myteam.internal.registry.project.Config;
import dev.myteam.internal.trust.Event;
import dev.myteam.internal.trust.ReviewFile;
import dev.myteam.internal.trust.Reviewable;
import dev.myteam.internal.trust.Standing;
import dev.myteam.internal.trust.TrustReason;
import dev.myteam.internal.trust.TrustStatus;
import dev.myteam.model.Kind;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.NodePath;
import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** An added provider as the {@code trust} commands see it. Nothing here runs its code before it is approved. */
public final class AddedJarReview implements Reviewable {
    private final Team team;
    private final Pins pins;
    private final AddedProvider entry;

    public AddedJarReview(Team team, AddedProvider entry) {
        this.team = team;
        this.pins = Pins.of(team);
        this.entry = entry;
    }

    /** Returns one for each entry of the project's {@code providers.yml}, if there is such a file. */
    public static List<Reviewable> all(Team team) {
        return team.projects().find().stream()
                .flatMap(project -> ProvidersFile.read(project, team.environment()).stream())
                .<Reviewable>map(entry -> new AddedJarReview(team, entry))
                .toList();
    }

    /** Looks it up again, as after a decision. */
    public AddedJarReview now() {
        return new AddedJarReview(team, pins.require(entry.id()));
    }

    @Override
    public String path() {
        return entry.id();
    }

    @Override
    public String source() {
        return entry.coordinates()
                + entry.repository().map(url -> " from " + url).orElse("");
    }

    @Override
    public Map<String, String> provenance() {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("coordinates", entry.coordinates().toString());
        entry.repository().ifPresent(url -> facts.put("repository", url));
        facts.put("namespaces", listed(entry.namespaces().stream().map(Printable::path)));
        facts.put(
                "provider classes",
                listed(entry.jars().stream().flatMap(this::providerClasses).map(Printable::path)));
        facts.put(
                "dependencies",
                listed(entry.jars().stream().skip(1).map(pin -> pin.artifact().toString())));
        return facts;
    }

    /** A jar that is not here yet leaves the standing as it is; one with other bytes does not. */
    @Override
    public Standing standing() {
        JarStore store = pins.store();
        boolean changed = entry.jars().stream().anyMatch(pin -> Files.exists(store.file(pin)) && !store.has(pin));
        return changed
                ? new Standing(TrustStatus.UNVERIFIED, TrustReason.MODIFIED, entry.fingerprint())
                : entry.standing();
    }

    @Override
    public List<ReviewFile> files() throws IOException {
        pins.store().verify(entry);
        return JarFiles.of(entry.jars(), pins.store(), team.environment());
    }

    @Override
    public Optional<List<ReviewFile>> lastApproved() throws IOException {
        List<PinnedJar> approved = entry.lastApproved();
        return approved.isEmpty() || !approved.stream().allMatch(pins.store()::has)
                ? Optional.empty()
                : Optional.of(JarFiles.of(approved, pins.store(), team.environment()));
    }

    @Override
    public List<Event> history() {
        return entry.history();
    }

    @Override
    public void decide(Event decision) throws IOException {
        try (Lock lock = pins.store().lock()) {
            AddedProvider now = pins.require(entry.id());
            decision.requireFingerprint(now.fingerprint(), path());
            pins.replace(now.id(), Optional.of(now.decided(decision, decision.isApproval() ? asked(now) : now.jars())));
        }
    }

    /** Returns the line of {@code config.yml} that makes the root role list it, unless that does so already. */
    @Override
    public List<String> afterApproval() {
        Catalog catalog = team.catalog();
        catalog.warnOfProviders("");
        Set<String> listed = new LinkedHashSet<>(catalog.config().listNamespaces());
        if (!listed.addAll(now().entry.namespaces())) {
            return List.of();
        }
        // In a list on one line, a comma or a colon needs quotes where it otherwise would not.
        Stream<String> items =
                listed.stream().map(name -> name.matches(".*[,:].*") ? Json.compact(name) : YamlText.scalar(name));
        return List.of(
                "To have the root role list it, put this line in "
                        + team.environment().display(pins.project().teamFolder().resolve(Config.FILE)) + ":",
                items.collect(Collectors.joining(", ", "list_namespaces: [", "]")));
    }

    @Override
    public String useCommand() {
        Optional<NodePath> first = now().entry.jars().stream()
                .flatMap(pin ->
                        Stream.concat(pin.namespaces().stream().map(NodePath.ROOT::child), pin.skills().stream()))
                .findFirst();
        try {
            return first.flatMap(team.catalog()::find)
                    .map(top -> Catalog.getCommand(top.is(Kind.SKILL) ? Kind.SKILL : Kind.ROLE, top.path()))
                    .orElse("myteam provider list");
        } catch (MyTeamException inConflictOrBroken) {
            return "myteam provider list";
        }
    }

    /** Runs the jars' code for the first time, to learn which namespaces each owns. */
    private List<PinnedJar> asked(AddedProvider approved) {
        JarStore store = pins.store();
        store.verify(approved);
        Discovery found = Discovery.ofJars(store.files(approved), team.environment());
        if (!found.problems().isEmpty()) {
            throw new MyTeamException(
                    path() + " is still held, because it does not work: "
                            + found.problems().get(0).message(),
                    Shell.myteam("provider", "remove", path()));
        }
        return approved.jars().stream()
                .map(pin -> pin.withNamespaces(found.providers().stream()
                        .filter(provider ->
                                provider.location().equals(store.file(pin).toString()))
                        .flatMap(provider -> provider.namespaces().stream())
                        .toList()))
                .toList();
    }

    private Stream<String> providerClasses(PinnedJar pin) {
        try (ZipFile zip = new ZipFile(pins.store().file(pin).toFile())) {
            return JarContents.of(zip).providerClasses().stream();
        } catch (IOException notRestored) {
            return Stream.of("unknown for " + pin.artifact());
        }
    }

    private static String listed(Stream<String> items) {
        String joined = items.collect(Collectors.joining(", "));
        return joined.isEmpty() ? "none" : joined;
    }
}
