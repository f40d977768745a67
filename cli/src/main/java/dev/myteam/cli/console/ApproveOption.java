package dev.myteam.cli.console;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.install.fetch.Sources;
import dev.myteam.internal.trust.Approval;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The {@code --approve} of every command that fetches. */
public final class ApproveOption {
    @Option(names = "--approve", description = "Vouch for the content unread, so that it loads at once.")
    private boolean on;

    /** Returns leave to approve if the option was given. Call it before fetching, since the policy may refuse. */
    public Optional<Approval> approval(Invocation call, String what) throws IOException {
        return on ? Optional.of(unread(call, what)) : Optional.empty();
    }

    /** Returns leave to let {@code what} load unread. Where the policy wants a person, one is asked. */
    public static Approval unread(Invocation call, String what) throws IOException {
        boolean asked =
                Approval.needsPerson(call.environment()) && call.console().isInteractive();
        if (asked
                && !call.console()
                        .confirm("Approve " + Printable.line(Sources.withoutCredentials(what)) + " unread?")) {
            throw new MyTeamException("not approved; nothing was changed");
        }
        return Approval.grant(call.environment(), asked, Optional.empty(), "approved unread");
    }
}
