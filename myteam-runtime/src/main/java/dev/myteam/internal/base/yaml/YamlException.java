package dev.myteam.internal.base.yaml;

/** YAML that cannot be read. The message gives the cause alone; the caller knows the file. */
public final class YamlException extends Exception {
    private final int line;
    private final boolean pastLimit;

    YamlException(String problem, int line, boolean pastLimit) {
        super(problem);
        this.line = line;
        this.pastLimit = pastLimit;
    }

    public int line() {
        return line;
    }

    /** Returns whether it broke one of our limits rather than YAML's grammar. */
    public boolean pastLimit() {
        return pastLimit;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
