package dev.myteam.cli.agents;

import dev.myteam.internal.base.json.Json;
import java.util.Map;

/** What the scripted model answers to one request. */
sealed interface Reply {
    Reply DONE = new Words("Finished.");

    record Words(String text) implements Reply {}

    /** A call by name. Its namespace is the group that Codex keeps the tool in, or the empty string. */
    record ToolCall(String namespace, String tool, Map<String, ?> arguments) implements Reply {}

    /** A call of the tool that takes JavaScript, through which Codex offers its shell and MCP servers. */
    record Code(String source) implements Reply {}

    /** A call that is repeated each second until a request has some text, such as the tools of a server that is starting. */
    record Until(String text, Reply meanwhile) implements Reply {}

    static Reply call(String tool, Object... namesAndValues) {
        return new ToolCall("", tool, Json.object(namesAndValues));
    }
}
