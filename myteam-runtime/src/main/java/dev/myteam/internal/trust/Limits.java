package dev.myteam.internal.trust;

import dev.myteam.internal.base.host.Environment;
import dev.myteam.model.MyTeamException;

/** How much one install, or one jar's tree, may hold. */
public final class Limits {
    private static final String VARIABLE = "MYTEAM_MAX_INSTALL_MB";
    private static final int MAX_FILES = 50_000;

    private final String what;
    private final long maxMebibytes;

    /** Reads the limits for {@code what}, such as "the download", which starts each refusal. */
    public Limits(Environment environment, String what) {
        this.what = what;
        this.maxMebibytes = environment.number(VARIABLE, 1024);
    }

    public void checkFiles(int files) {
        if (files > MAX_FILES) {
            throw new MyTeamException(what + " is past the limit of 50,000 files; choose a smaller folder");
        }
    }

    public void checkBytes(long bytes) {
        if (bytes < 0 || bytes > maxMebibytes << 20) {
            throw new MyTeamException(what + " is past the limit of " + maxMebibytes
                    + " MiB; choose a smaller folder, or raise " + VARIABLE);
        }
    }
}
