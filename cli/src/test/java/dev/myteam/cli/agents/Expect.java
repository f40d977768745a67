package dev.myteam.cli.agents;

/** Assertions that name what was expected without printing a request, which is in the log and has thousands of lines. */
final class Expect {
    private Expect() {}

    static void that(boolean isSo, String expected) {
        if (!isSo) {
            throw new AssertionError("expected that " + expected);
        }
    }

    static void arrives(String request, String... texts) {
        for (String text : texts) {
            that(request.contains(text), "the model gets '" + text + "'");
        }
    }

    static void neverArrives(Transcript transcript, String... texts) {
        for (String text : texts) {
            that(!transcript.has(text), "the model never gets '" + text + "'");
        }
    }
}
