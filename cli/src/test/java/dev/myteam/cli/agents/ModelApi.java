package dev.myteam.cli.agents;

import dev.myteam.internal.base.json.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The four protocols in which the agents ask a model. Each gives a whole reply as server-sent events. */
enum ModelApi {
    ANTHROPIC("/messages") {
        @Override
        String stream(Reply reply, String id) {
            Map<String, ?> block = Json.object("type", "text", "text", "");
            Map<String, ?> delta;
            if (reply instanceof Reply.ToolCall call) {
                block = Json.object("type", "tool_use", "id", "toolu_" + id, "name", call.tool(), "input", Map.of());
                delta = Json.object("type", "input_json_delta", "partial_json", Json.compact(call.arguments()));
            } else {
                delta = Json.object("type", "text_delta", "text", ((Reply.Words) reply).text());
            }
            String reason = reply instanceof Reply.Words ? "end_turn" : "tool_use";
            return event(
                            "message_start",
                            "message",
                            Json.object(
                                    "id",
                                    "msg_" + id,
                                    "type",
                                    "message",
                                    "role",
                                    "assistant",
                                    "model",
                                    MODEL,
                                    "content",
                                    List.of(),
                                    "usage",
                                    USAGE))
                    + event("content_block_start", "index", 0, "content_block", block)
                    + event("content_block_delta", "index", 0, "delta", delta)
                    + event("content_block_stop", "index", 0)
                    + event("message_delta", "delta", Map.of("stop_reason", reason), "usage", USAGE)
                    + event("message_stop");
        }
    },
    RESPONSES("/responses") {
        @Override
        String stream(Reply reply, String id) {
            Map<String, ?> item;
            if (reply instanceof Reply.ToolCall call) {
                item = Json.object(
                        "type",
                        "function_call",
                        "call_id",
                        "call_" + id,
                        "namespace",
                        call.namespace(),
                        "name",
                        call.tool(),
                        "arguments",
                        Json.compact(call.arguments()));
            } else if (reply instanceof Reply.Code code) {
                item = Json.object(
                        "type", "custom_tool_call", "call_id", "call_" + id, "name", "exec", "input", code.source());
            } else {
                item = Json.object(
                        "type",
                        "message",
                        "id",
                        "msg_" + id,
                        "role",
                        "assistant",
                        "content",
                        List.of(Map.of("type", "output_text", "text", ((Reply.Words) reply).text())));
            }
            return event("response.created", "response", Map.of("id", id))
                    + event("response.output_item.done", "item", item)
                    + event("response.completed", "response", Map.of("id", id, "usage", USAGE));
        }
    },
    CHAT("/chat/completions") {
        @Override
        String stream(Reply reply, String id) {
            Map<String, ?> delta = reply instanceof Reply.ToolCall call
                    ? Map.of(
                            "role",
                            "assistant",
                            "tool_calls",
                            List.of(Json.object(
                                    "index",
                                    0,
                                    "id",
                                    "call_" + id,
                                    "type",
                                    "function",
                                    "function",
                                    Map.of("name", call.tool(), "arguments", Json.compact(call.arguments())))))
                    : Map.of("role", "assistant", "content", ((Reply.Words) reply).text());
            Map<String, ?> choice = Json.object(
                    "index", 0, "delta", delta, "finish_reason", reply instanceof Reply.Words ? "stop" : "tool_calls");
            return data(Json.object(
                            "id",
                            id,
                            "object",
                            "chat.completion.chunk",
                            "created",
                            0,
                            "model",
                            MODEL,
                            "choices",
                            List.of(choice),
                            "usage",
                            Map.of("prompt_tokens", 1, "completion_tokens", 1, "total_tokens", 2)))
                    + "data: [DONE]\n\n";
        }
    },
    GEMINI(":streamGenerateContent") {
        @Override
        String stream(Reply reply, String id) {
            Map<String, ?> part = reply instanceof Reply.ToolCall call
                    ? Map.of("functionCall", Map.of("name", call.tool(), "args", call.arguments()))
                    : Map.of("text", ((Reply.Words) reply).text());
            return data(Map.of(
                    "candidates",
                    List.of(Map.of(
                            "finishReason", "STOP", "content", Map.of("role", "model", "parts", List.of(part))))));
        }
    };

    private static final String MODEL = "scripted";
    private static final Map<String, Integer> USAGE = Map.of("input_tokens", 1, "output_tokens", 1, "total_tokens", 2);

    private final String ending;

    ModelApi(String ending) {
        this.ending = ending;
    }

    static Optional<ModelApi> at(String path) {
        return Stream.of(values()).filter(api -> path.endsWith(api.ending)).findFirst();
    }

    /** Returns the events of a reply, whose id no other has. */
    abstract String stream(Reply reply, String id);

    private static String event(String type, Object... namesAndValues) {
        Map<String, Object> event = new LinkedHashMap<>(Json.object(namesAndValues));
        event.put("type", type);
        return "event: " + type + "\n" + data(event);
    }

    private static String data(Map<String, ?> value) {
        return "data: " + Json.compact(value) + "\n\n";
    }
}
