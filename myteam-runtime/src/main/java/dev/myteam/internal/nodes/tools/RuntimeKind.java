package dev.myteam.internal.nodes.tools;

/** How a runtime starts a tool. */
public enum RuntimeKind {
    PYTHON_VENV("python-venv", "venv_path"),
    PYTHON_INTERPRETER("python-interpreter", "python_path"),
    INTERPRETER("interpreter", "path"),
    /** High trust: the command may do anything with the words that follow it. */
    COMMAND_PREFIX("command-prefix", "command");

    private final String word;
    private final String key;

    RuntimeKind(String word, String key) {
        this.word = word;
        this.key = key;
    }

    /** Returns its name in {@code runtimes.yml}. */
    public String word() {
        return word;
    }

    /** Returns the key that names its venv, interpreter or command. */
    public String key() {
        return key;
    }
}
