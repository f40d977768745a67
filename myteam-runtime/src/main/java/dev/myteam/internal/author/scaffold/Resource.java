package dev.myteam.internal.author.scaffold;

/** A customary folder of a node. */
public enum Resource {
    SCRIPTS("scripts", "when to run each script, and how"),
    REFERENCES("references", "a link to each reference, and when to read it"),
    ASSETS("assets", "what each asset is used for");

    private final String folder;
    private final String toWrite;

    Resource(String folder, String toWrite) {
        this.folder = folder;
        this.toWrite = toWrite;
    }

    String folder() {
        return folder;
    }

    /** Returns what the instructions should say of it. */
    String toWrite() {
        return toWrite;
    }
}
