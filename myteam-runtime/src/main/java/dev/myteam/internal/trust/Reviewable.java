package dev.myteam.internal.trust;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Something that the {@code trust} commands work on, such as an install or an added jar, as it was when it was looked up. */
public interface Reviewable {
    /** Returns the PATH that the {@code trust} commands take for it. */
    String path();

    /** Returns where it came from, on one line. */
    String source();

    /** Returns facts about its origin, such as {@code repo} and {@code commit}, in the order to show them. */
    Map<String, String> provenance();

    Standing standing() throws IOException;

    /** Returns the standing of the approved version that goes on loading while this one is pending, if there is one. */
    default Optional<Standing> inUse() throws IOException {
        return Optional.empty();
    }

    /** Returns all that its fingerprint covers, sorted by path. */
    List<ReviewFile> files() throws IOException;

    /** Returns the files as they were last approved, or empty if none were or their list is lost. */
    Optional<List<ReviewFile>> lastApproved() throws IOException;

    /** Returns what has happened to it, oldest first. */
    List<Event> history();

    /**
     * Stores an approval or a rejection. Under its lock it must look again, and {@linkplain Event#requireFingerprint
     * fail} if the content is no longer what was decided on.
     */
    void decide(Event decision) throws IOException;

    /** Returns any lines to print after an approval, about what else it takes to use it. */
    default List<String> afterApproval() {
        return List.of();
    }

    /** Returns the command to run once it is approved. */
    String useCommand() throws IOException;
}
