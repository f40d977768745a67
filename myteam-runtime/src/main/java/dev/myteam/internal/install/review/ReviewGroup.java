package dev.myteam.internal.install.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.trust.Digests;
import dev.myteam.internal.trust.Reviewable;
import dev.myteam.internal.trust.TrustStatus;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The subjects that are reviewed and approved together, under one fingerprint.
 *
 * @param subjects sorted by path
 * @param passedOver those below a named folder that were approved or rejected already
 */
public record ReviewGroup(List<Reviewable> subjects, List<Reviewable> passedOver) {
    /** Returns what the paths name. A path that holds several installs stands for those that wait for a decision. */
    public static ReviewGroup at(List<String> paths, Reviews reviews) throws IOException {
        SortedMap<String, Reviewable> subjects = new TreeMap<>();
        SortedMap<String, Reviewable> passedOver = new TreeMap<>();
        for (String path : paths) {
            List<Reviewable> found = reviews.at(path);
            for (Reviewable subject : found) {
                boolean taken = found.size() == 1 || subject.standing().state() == TrustStatus.UNVERIFIED;
                (taken ? subjects : passedOver).putIfAbsent(subject.path(), subject);
            }
        }
        passedOver.keySet().removeAll(subjects.keySet());
        return new ReviewGroup(List.copyOf(subjects.values()), List.copyOf(passedOver.values()));
    }

    /** Returns the fingerprint of its one subject, or else one that covers the path and content of each. */
    public String fingerprint() throws IOException {
        if (subjects.size() == 1) {
            return subjects.get(0).standing().fingerprint();
        }
        List<String> lines = new ArrayList<>();
        for (Reviewable subject : subjects) {
            lines.add(subject.standing().fingerprint() + " " + subject.path());
        }
        return Digests.PREFIX + Digests.exact(String.join("\n", lines).getBytes(UTF_8));
    }

    /** Returns whether an approval would change anything. */
    public boolean isHeld() throws IOException {
        for (Reviewable subject : subjects) {
            if (!subject.standing().isVerified()) {
                return true;
            }
        }
        return false;
    }
}
