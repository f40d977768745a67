package dev.myteam.cli.mcp;

import dev.myteam.internal.base.json.Json;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON-RPC error, on its way to becoming the response. */
final class RpcError extends RuntimeException {
    static final int PARSE = -32700;
    static final int INVALID_REQUEST = -32600;
    static final int UNKNOWN_METHOD = -32601;
    static final int INVALID_PARAMS = -32602;
    static final int INTERNAL = -32603;
    static final int UNSUPPORTED_VERSION = -32022;
    static final int LEGACY_NO_RESOURCE = -32002;

    private final transient Map<String, @Nullable Object> response = Json.object("jsonrpc", "2.0");

    RpcError(@Nullable Object id, int code, String message) {
        this(id, code, message, null);
    }

    /** MCP allows no null id, so one that could not be read is left out. */
    RpcError(@Nullable Object id, int code, String message, @Nullable Object data) {
        super(message);
        Map<String, @Nullable Object> error = Json.object("code", code, "message", message);
        if (data != null) {
            error.put("data", data);
        }
        if (id != null) {
            response.put("id", id);
        }
        response.put("error", error);
    }

    Map<String, @Nullable Object> response() {
        return response;
    }
}
