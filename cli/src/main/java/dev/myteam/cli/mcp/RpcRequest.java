package dev.myteam.cli.mcp;

import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A well-formed JSON-RPC request.
 *
 * @param modern whether it speaks the revision that has no {@code initialize}
 */
record RpcRequest(Object id, String method, Map<?, ?> params, boolean modern) {
    /** The revisions that are spoken, newest first. */
    static final List<String> VERSIONS = List.of("2026-07-28", "2025-11-25", "2025-06-18", "2025-03-26", "2024-11-05");
    /** Those that open with {@code initialize}. */
    static final List<String> LEGACY = VERSIONS.subList(1, VERSIONS.size());

    private static final String VERSION = "io.modelcontextprotocol/protocolVersion";
    private static final String CAPABILITIES = "io.modelcontextprotocol/clientCapabilities";

    /**
     * Returns the request in a message, or empty for a notification or a response, which get no answer.
     *
     * @throws RpcError if it is none of the three
     */
    static Optional<RpcRequest> of(Map<?, ?> message) {
        boolean isResponse = message.containsKey("result") || message.containsKey("error");
        if (message.get("method") instanceof String ? !message.containsKey("id") : isResponse) {
            return Optional.empty();
        }
        Object id = message.get("id");
        if (id == null
                || !(id instanceof String || id instanceof Integer || id instanceof Long || id instanceof BigInteger)) {
            throw new RpcError(null, RpcError.INVALID_REQUEST, "a request needs an id that is a string or an integer");
        }
        if (!"2.0".equals(message.get("jsonrpc")) || !(message.get("method") instanceof String method)) {
            throw new RpcError(id, RpcError.INVALID_REQUEST, "a request needs \"jsonrpc\": \"2.0\" and a method");
        }
        Map<?, ?> params = object(id, message, "params");
        return Optional.of(new RpcRequest(id, method, params, isModern(id, object(id, params, "_meta"))));
    }

    /** Returns the id of the request that a message cancels, if it cancels one. */
    static Optional<Object> cancelledBy(Map<?, ?> message) {
        return "notifications/cancelled".equals(message.get("method"))
                        && !message.containsKey("id")
                        && message.get("params") instanceof Map<?, ?> params
                ? Optional.ofNullable(params.get("requestId"))
                : Optional.empty();
    }

    /** Returns a parameter that must be a string. */
    String text(String name) {
        if (params.get(name) instanceof String text) {
            return text;
        }
        throw error(RpcError.INVALID_PARAMS, method + " needs the string parameter " + name);
    }

    /** Returns a parameter that is an object, or is left out. */
    Map<?, ?> object(String name) {
        return object(id, params, name);
    }

    RpcError error(int code, String message) {
        return new RpcError(id, code, message);
    }

    /** Returns the error for a resource that is not served, which the two generations number differently. */
    RpcError noResource(String message) {
        return new RpcError(
                id,
                modern ? RpcError.INVALID_PARAMS : RpcError.LEGACY_NO_RESOURCE,
                message,
                Map.of("uri", Printable.path(text("uri"))));
    }

    RpcError needsMeta() {
        return needsMeta(id);
    }

    private static boolean isModern(Object id, Map<?, ?> meta) {
        if (!meta.containsKey(VERSION) && !meta.containsKey(CAPABILITIES)) {
            return false;
        }
        if (!(meta.get(VERSION) instanceof String version)) {
            throw needsMeta(id);
        } else if (!VERSIONS.contains(version)) {
            throw new RpcError(
                    id,
                    RpcError.UNSUPPORTED_VERSION,
                    "Unsupported protocol version",
                    Json.object("supported", VERSIONS, "requested", version));
        } else if (LEGACY.contains(version)) {
            return false;
        } else if (!(meta.get(CAPABILITIES) instanceof Map)) {
            throw needsMeta(id);
        }
        return true;
    }

    private static RpcError needsMeta(Object id) {
        return new RpcError(
                id,
                RpcError.INVALID_PARAMS,
                "params._meta needs " + VERSION + " (" + VERSIONS.get(0) + ") and " + CAPABILITIES);
    }

    private static Map<?, ?> object(Object id, Map<?, ?> parent, String name) {
        Object value = parent.get(name);
        if (value == null) {
            return Map.of();
        } else if (value instanceof Map<?, ?> object) {
            return object;
        }
        throw new RpcError(id, RpcError.INVALID_PARAMS, name + " must be an object");
    }
}
