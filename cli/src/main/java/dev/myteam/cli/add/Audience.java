package dev.myteam.cli.add;

import dev.myteam.internal.agents.deliver.DeliveryReport;
import dev.myteam.internal.install.Offer;
import dev.myteam.internal.install.add.AddedReview;
import dev.myteam.internal.install.add.Addition;
import dev.myteam.internal.trust.Approval;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Who {@code add} works for: a person who can be asked, or a program that is only told. */
interface Audience {
    /** Opens a source, which may take a while. */
    interface Opener<T extends Closeable> {
        T open() throws IOException;
    }

    <T extends Closeable> T open(Opener<T> opener) throws IOException;

    List<Offer> choose(Addition addition) throws IOException;

    /** Returns leave to approve all of it, or empty if it is to wait. Fails if it is refused. */
    Optional<Approval> review(List<AddedReview> fetched) throws IOException;

    /** Is told that the questions are over and the writing starts. */
    void commit();

    /** Says what became of it, and returns the exit code. */
    int report(List<Settled> settled, DeliveryReport delivery) throws IOException;
}
