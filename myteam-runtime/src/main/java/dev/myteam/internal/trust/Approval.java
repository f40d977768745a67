package dev.myteam.internal.trust;

import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.model.MyTeamException;
import java.util.Optional;

/** Leave to approve. Every way to approve needs one, and only the team's policy gives it out. */
public final class Approval {
    private static final String POLICY = "MYTEAM_APPROVAL";

    private final String by;
    private final String basis;

    private Approval(String by, String basis) {
        this.by = by;
        this.basis = basis;
    }

    /** Returns whether {@code MYTEAM_APPROVAL} keeps approval to a person at a terminal. A mistyped value fails. */
    public static boolean needsPerson(Environment environment) {
        Optional<String> policy = environment.get(POLICY);
        if (policy.isPresent() && !policy.get().equals("terminal")) {
            throw new MyTeamException(
                    POLICY + " is '" + Printable.line(policy.get()) + "'; its one value is 'terminal'");
        }
        return policy.isPresent();
    }

    /**
     * Applies the policy.
     *
     * @param byPerson whether a person at a terminal has said yes
     * @param by who approves; the user's login name if empty
     */
    public static Approval grant(Environment environment, boolean byPerson, Optional<String> by, String basis) {
        if (needsPerson(environment) && !byPerson) {
            throw new MyTeamException(POLICY + "=terminal is set, so only a person at a terminal may approve."
                    + " Ask the user to run this command themselves.");
        }
        return new Approval(by.orElse(user(environment)), basis);
    }

    /** Returns the user's login name, or the empty string. */
    public static String user(Environment environment) {
        return environment.get("USER").or(() -> environment.get("USERNAME")).orElse("");
    }

    /** Returns the decision that approves exactly this content. */
    public Event of(String fingerprint) {
        return Event.now(Event.APPROVED, fingerprint, by, basis);
    }
}
