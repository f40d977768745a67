package dev.myteam.internal.registry.pins;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.trust.Digests;
import dev.myteam.internal.trust.Event;
import dev.myteam.internal.trust.Standing;
import dev.myteam.internal.trust.TrustReason;
import dev.myteam.internal.trust.TrustStatus;
import dev.myteam.model.HeldException;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * One entry of {@code providers.yml}. Its standing is the last event in its history, for as long as the pins are still
 * what that event was about.
 *
 * @param repository where {@code provider add} was told to look: a URL, or a folder from the project's own
 * @param jars the jar that was asked for, then what it needs
 * @param approvedJars the jars that were approved last, if they are other than {@code jars}
 */
public record AddedProvider(
        Coordinates coordinates,
        Optional<String> repository,
        List<PinnedJar> jars,
        List<PinnedJar> approvedJars,
        List<Event> history) {
    private static final String DOWNLOADED = "downloaded";
    private static final String UPDATED = "updated";

    /** Returns a new entry, which is held. */
    public static AddedProvider downloaded(Coordinates coordinates, Optional<String> repository, List<PinnedJar> jars) {
        return new AddedProvider(
                coordinates, repository, jars, List.of(), List.of(Event.now(DOWNLOADED, fingerprint(jars), "", "")));
    }

    /** Returns {@code GROUP:ARTIFACT}. */
    public String id() {
        return coordinates.id();
    }

    /** Returns a digest of every jar's name and bytes, in class path order. */
    public String fingerprint() {
        return fingerprint(jars);
    }

    public Standing standing() {
        String fingerprint = fingerprint();
        Event last = history.isEmpty() ? null : history.get(history.size() - 1);
        if (last == null || !last.fingerprint().equals(fingerprint)) {
            return new Standing(
                    TrustStatus.UNVERIFIED, last == null ? TrustReason.DOWNLOADED : TrustReason.MODIFIED, fingerprint);
        }
        TrustReason reason = TrustReason.DOWNLOADED;
        for (Event event : history) {
            reason = event.action().equals(UPDATED) ? TrustReason.UPDATED : reason;
        }
        return new Standing(TrustStatus.after(last), reason, fingerprint);
    }

    /** Returns why its jars may not be opened, if they may not. */
    public Optional<HeldException> hold() {
        Standing standing = standing();
        if (standing.isVerified()) {
            return Optional.empty();
        } else if (standing.state() == TrustStatus.REJECTED) {
            String basis = Printable.line(history.get(history.size() - 1).basis());
            return Optional.of(TrustReason.REJECTED.holds(id(), "it was rejected: " + basis));
        }
        return Optional.of(standing.cause().holds(id(), "it was " + standing.reason() + " and is unverified"));
    }

    /** Returns the jars that were approved last, or none. */
    public List<PinnedJar> lastApproved() {
        String fingerprint = fingerprint();
        boolean wereApproved = history.stream()
                .anyMatch(event -> event.isApproval() && event.fingerprint().equals(fingerprint));
        return approvedJars.isEmpty() && wereApproved ? jars : approvedJars;
    }

    /** Returns this entry after another {@code provider add}. A decision stands only if no jar has changed. */
    public AddedProvider updated(Coordinates later, Optional<String> from, List<PinnedJar> pins) {
        String fingerprint = fingerprint(pins);
        return fingerprint.equals(fingerprint())
                ? new AddedProvider(later, from, jars, approvedJars, history)
                : new AddedProvider(later, from, pins, lastApproved(), with(Event.now(UPDATED, fingerprint, "", "")));
    }

    /** Returns this entry after an approval or a rejection, with what is by then known of its jars. */
    public AddedProvider decided(Event decision, List<PinnedJar> pins) {
        return new AddedProvider(
                coordinates, repository, pins, decision.isApproval() ? List.of() : approvedJars, with(decision));
    }

    /** Returns what its jars are known to own, sorted. */
    public SortedSet<String> namespaces() {
        SortedSet<String> namespaces = new TreeSet<>();
        for (PinnedJar pin : jars) {
            namespaces.addAll(pin.namespaces());
            pin.skills().forEach(skill -> namespaces.add(skill.namespace()));
        }
        return namespaces;
    }

    private List<Event> with(Event event) {
        return Stream.concat(history.stream(), Stream.of(event)).toList();
    }

    private static String fingerprint(List<PinnedJar> jars) {
        StringBuilder lines = new StringBuilder();
        for (PinnedJar pin : jars) {
            lines.append(pin.sha256()).append("  ").append(pin.artifact()).append('\n');
        }
        return Digests.PREFIX + Digests.exact(lines.toString().getBytes(UTF_8));
    }
}
