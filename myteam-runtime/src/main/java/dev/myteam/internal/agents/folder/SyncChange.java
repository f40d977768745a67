package dev.myteam.internal.agents.folder;

import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Path;

/**
 * What a sync or a delivery does about one file or folder. Planning one writes nothing.
 *
 * @param path absolute
 */
public record SyncChange(Action action, Path path, Step step) {
    public enum Action {
        CREATE,
        UPDATE,
        REMOVE,
        /** It is as it should be. */
        NONE,
        /** Myteam wrote it and the user has edited it since, so it is left alone. */
        EDITED
    }

    /** Makes the change. */
    @FunctionalInterface
    public interface Step {
        void run() throws IOException;
    }

    public static SyncChange without(Action action, Path path) {
        return new SyncChange(action, path, () -> {});
    }

    public boolean writes() {
        return action != Action.NONE && action != Action.EDITED;
    }

    /** Returns the failure of an {@link Action#EDITED} place. */
    public MyTeamException edited(Environment environment) {
        return new MyTeamException(Printable.line(environment.display(path))
                + " was edited after sync wrote it, so it is left alone. Move your changes into the node and delete it;"
                + " or keep it as yours by deleting its line that says 'by myteam' (in a copy, the file " + Written.SUMS
                + ").");
    }
}
