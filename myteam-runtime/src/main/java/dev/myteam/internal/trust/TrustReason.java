package dev.myteam.internal.trust;

import dev.myteam.model.HeldException;
import java.util.Locale;

/** Why some content needs a review, or last needed one. */
public enum TrustReason {
    DOWNLOADED,
    UPDATED,
    MODIFIED,
    LEGACY,
    UNREADABLE,
    /** Only a refusal gives this reason. A rejected {@link Standing} keeps the reason that led to its review. */
    REJECTED;

    /** Returns how records, messages and JSON spell it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the refusal to load {@code path} for this reason; {@code explanation} follows "is held for review:". */
    public HeldException holds(String path, String explanation) {
        return new HeldException(path, word(), explanation);
    }

    /** Returns the reason of a refusal. */
    public static TrustReason of(HeldException refusal) {
        return read(refusal.reason());
    }

    /** An unknown word counts as a first download, which gets the fullest review. */
    static TrustReason read(String word) {
        for (TrustReason reason : values()) {
            if (reason.word().equals(word)) {
                return reason;
            }
        }
        return DOWNLOADED;
    }
}
