package dev.myteam.model;

/** A custom loader ended with an exit code other than 0. */
public final class LoaderException extends MyTeamException {
    private final int exitCode;
    private final String output;

    /** Creates the failure of the loader at {@code file}. */
    public LoaderException(String file, int exitCode, String output) {
        super(file + " exited with code " + exitCode + ". Fix it, or delete it to get the standard layout.");
        this.exitCode = exitCode;
        this.output = output;
    }

    /** Returns the loader's exit code. */
    public int exitCode() {
        return exitCode;
    }

    /** Returns what the loader printed before it ended. */
    public String output() {
        return output;
    }
}
