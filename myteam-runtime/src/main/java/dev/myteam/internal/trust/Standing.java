package dev.myteam.internal.trust;

/**
 * Whether something may load.
 *
 * @param fingerprint {@code sha256:} and the digest of the content as it is now
 */
public record Standing(TrustStatus state, TrustReason cause, String fingerprint) {
    public static final String VERIFIED = "verified";
    public static final String UNVERIFIED = "unverified";
    public static final String REJECTED = "rejected";

    public Standing(String status, String reason, String fingerprint) {
        this(TrustStatus.read(status), TrustReason.read(reason), fingerprint);
    }

    public boolean isVerified() {
        return state == TrustStatus.VERIFIED;
    }

    /** Returns its state as it is printed. */
    public String status() {
        return state.word();
    }

    /** Returns its cause as it is printed. */
    public String reason() {
        return cause.word();
    }
}
