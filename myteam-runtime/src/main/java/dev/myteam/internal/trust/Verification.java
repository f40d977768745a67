package dev.myteam.internal.trust;

import dev.myteam.internal.base.yaml.Settings;

/**
 * The {@code verification} section of a record: the latest word on an install. What is not known is the empty string.
 *
 * @param fingerprint of the content that it is about
 */
public record Verification(
        TrustStatus status, TrustReason reason, String fingerprint, String at, String by, String basis) {

    /** Reads the section of a record. A record without one is from before downloads were reviewed. */
    public static Verification in(Settings record) {
        Settings section = record.section("verification");
        return new Verification(
                TrustStatus.read(section.text("status").orElse("")),
                section.keys().isEmpty()
                        ? TrustReason.LEGACY
                        : TrustReason.read(section.text("reason").orElse("")),
                section.text("content_fingerprint").orElse(""),
                section.text("verified_at").orElse(""),
                section.text("verified_by").orElse(""),
                section.text("basis").orElse(""));
    }

    /** Returns the word on content that nobody has reviewed. */
    public static Verification awaited(TrustReason reason, String fingerprint) {
        return new Verification(TrustStatus.UNVERIFIED, reason, fingerprint, "", "", "");
    }

    /** Returns the word after an approval or a rejection of content that was held for {@code reason}. */
    public static Verification after(Event decision, TrustReason reason) {
        return new Verification(
                TrustStatus.after(decision),
                reason,
                decision.fingerprint(),
                decision.at(),
                decision.by(),
                decision.basis());
    }
}
