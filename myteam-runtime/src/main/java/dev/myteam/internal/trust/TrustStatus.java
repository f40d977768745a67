package dev.myteam.internal.trust;

import java.util.Locale;

/** What a reviewer has decided about some content. */
public enum TrustStatus {
    VERIFIED,
    UNVERIFIED,
    REJECTED;

    /** Returns how records, messages and JSON spell it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the status that a decision gives. */
    public static TrustStatus after(Event decision) {
        if (decision.isApproval()) {
            return VERIFIED;
        }
        return decision.action().equals(Event.REJECTED) ? REJECTED : UNVERIFIED;
    }

    /** An unknown word approves nothing. */
    static TrustStatus read(String word) {
        for (TrustStatus status : values()) {
            if (status.word().equals(word)) {
                return status;
            }
        }
        return UNVERIFIED;
    }
}
