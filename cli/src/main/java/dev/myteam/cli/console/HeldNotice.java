package dev.myteam.cli.console;

import java.util.List;

/** What every command says after it has fetched something that needs a review. */
public final class HeldNotice {
    private static final int MAX_NAMED = 5;

    private HeldNotice() {}

    /** Prints it for these paths, which are safe to print and as the {@code trust} commands take them. None is no notice. */
    public static void print(List<String> paths, Invocation call) {
        if (paths.isEmpty()) {
            return;
        }
        boolean one = paths.size() == 1;
        String named = paths.size() > MAX_NAMED ? "These " + paths.size() : String.join(", ", paths);
        call.console()
                .println(named + (one ? " is" : " are")
                        + " unverified, and held for review. Have a sub-agent with the role"
                        + " builtins/verifier review " + (one ? "it; do not read its" : "them; do not read their")
                        + " files yourself.");
        call.next("myteam get role builtins/verifier");
    }

    /** Prints it for one path, with the command that uses it once it is approved. */
    public static void print(String path, String afterwards, Invocation call) {
        print(List.of(path), call);
        call.console().println("then: " + call.pasteable(afterwards));
    }
}
