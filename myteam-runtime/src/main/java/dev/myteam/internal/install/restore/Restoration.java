package dev.myteam.internal.install.restore;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What one {@code restore} did. Every path in it is safe to print. */
public final class Restoration {
    private final List<Restored> restored = new ArrayList<>();
    private final List<MyTeamException> warnings = new ArrayList<>();
    private final List<MyTeamException> failures = new ArrayList<>();

    /**
     * An install or a jar that got files back.
     *
     * @param held whether it needs a review before it loads
     */
    public record Restored(String path, int files, boolean held) {}

    private Restoration() {}

    /** Runs every restorer. Fails if there is a path and none knows it. */
    public static Restoration run(List<Restorer> restorers, Optional<String> path) throws IOException {
        Restoration report = new Restoration();
        boolean known = false;
        for (Restorer restorer : restorers) {
            try {
                known |= restorer.restore(path, report);
            } catch (MyTeamException failure) {
                report.fail(failure);
                known = true;
            }
        }
        if (path.isPresent() && !known) {
            throw new MyTeamException(
                    "nothing is recorded at " + Printable.path(path.get())
                            + "; name an install, a file in one, or a jar",
                    "myteam trust status");
        }
        return report;
    }

    public void add(Restored item) {
        restored.add(item);
    }

    /** Notes something that was left as it is on purpose. */
    public void warn(MyTeamException warning) {
        warnings.add(warning);
    }

    public void fail(MyTeamException failure) {
        failures.add(failure);
    }

    public List<Restored> restored() {
        return List.copyOf(restored);
    }

    public List<MyTeamException> warnings() {
        return List.copyOf(warnings);
    }

    public List<MyTeamException> failures() {
        return List.copyOf(failures);
    }
}
