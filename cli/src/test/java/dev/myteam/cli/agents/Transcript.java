package dev.myteam.cli.agents;

import java.util.List;
import java.util.stream.Collectors;

/**
 * All that an agent sent to the model in one session.
 *
 * @param output what the program printed
 */
record Transcript(List<Request> requests, String output) {
    /**
     * @param isTurn whether it belongs to a conversation, rather than asking for something like a title
     * @param subAgent the text that the script knows the sub-agent by, or the empty string for the main agent
     * @param text every string in it, one after another
     */
    record Request(boolean isTurn, String subAgent, String text) {}

    /** Returns one request of the main agent, counted from 1. */
    String request(int number) {
        List<String> turns = of("");
        Expect.that(turns.size() >= number, "the agent sends " + number + " requests, but it sent " + turns.size());
        return turns.get(number - 1);
    }

    /** Returns the requests of one sub-agent. */
    List<String> of(String subAgent) {
        return requests.stream()
                .filter(request -> request.isTurn && request.subAgent.equals(subAgent))
                .map(Request::text)
                .toList();
    }

    /** Returns whether a text reached the model in any request at all. */
    boolean has(String text) {
        return requests.stream().anyMatch(request -> request.text.contains(text));
    }

    /** Returns what a person needs to find out why a check failed. */
    String log() {
        return requests.stream()
                .map(request -> "\n======== request " + request.subAgent + "\n" + request.text)
                .collect(Collectors.joining("", output, "\n"));
    }
}
