package dev.myteam.cli.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.MyTeam;
import dev.myteam.cli.console.Console;
import dev.myteam.cli.console.Failures;
import dev.myteam.cli.console.Invocation;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Answers requests one at a time, in order, until its input ends. It keeps nothing between them: each request's own
 * {@code _meta} says which generation of the protocol it speaks.
 */
final class Server {
    private static final String INSTRUCTIONS = "Serves this team's roles and skills. Call get_role with no path first, "
            + "and follow what it returns. Call search to find a skill that it does not list.";
    private static final Map<String, @Nullable Object> IDENTITY =
            Json.object("name", "myteam", "version", MyTeam.version());
    private static final Set<String> MODERN_ONLY = Set.of("server/discover", "skills/list", "skills/get");
    private static final Set<String> LEGACY_ONLY = Set.of("initialize", "ping");
    private static final Set<String> NOT_CACHEABLE = Set.of("tools/call", "prompts/get");

    private final Invocation call;
    private final Tools tools;
    private final Prompts prompts;
    private final Resources resources;

    Server(Invocation call, Tools tools, Prompts prompts, Resources resources) {
        this.call = call;
        this.tools = tools;
        this.prompts = prompts;
        this.resources = resources;
    }

    void serve() throws IOException {
        Console console = call.console();
        Inbox inbox = new Inbox(new MessageReader(console.in()));
        while (console.outFailure().isEmpty() && inbox.hasNext()) {
            try {
                Optional<String> answer = inbox.next().map(this::answer);
                if (answer.isPresent() && inbox.isStillWanted()) {
                    console.println(answer.get());
                }
            } catch (RpcError malformed) {
                console.json(malformed.response());
            }
        }
    }

    private String answer(RpcRequest request) {
        try {
            return reply(request);
        } catch (RpcError error) {
            return Json.compact(error.response());
        }
    }

    private String reply(RpcRequest request) {
        String reply = Json.compact(Json.object("jsonrpc", "2.0", "id", request.id(), "result", result(request)));
        // A client may drop the whole connection over a longer one.
        if (reply.getBytes(UTF_8).length > MessageReader.MAX_BYTES) {
            throw request.error(
                    RpcError.INTERNAL,
                    "the result is larger than the limit of 8 MiB for one message; ask the user to split the file");
        }
        return reply;
    }

    private Map<String, @Nullable Object> result(RpcRequest request) {
        Map<String, @Nullable Object> result;
        try {
            result = dispatch(request);
        } catch (RpcError error) {
            throw error;
        } catch (MyTeamException failure) {
            boolean isResource = request.method().equals("resources/read");
            throw isResource
                    ? request.noResource(Advice.on(failure))
                    : request.error(RpcError.INVALID_PARAMS, Advice.on(failure));
        } catch (RuntimeException | LinkageError | VirtualMachineError fault) {
            Failures.report(fault, call);
            throw request.error(
                    RpcError.INTERNAL, Failures.explained(fault, call).getMessage());
        }
        if (request.modern()) {
            result.put("resultType", "complete");
            if (!NOT_CACHEABLE.contains(request.method())) {
                // An edit or an approval must show in the next call.
                result.put("ttlMs", 0);
                result.put("cacheScope", "private");
            }
            result.put("_meta", Json.object("io.modelcontextprotocol/serverInfo", IDENTITY));
        }
        return result;
    }

    private Map<String, @Nullable Object> dispatch(RpcRequest request) {
        if (!request.modern() && MODERN_ONLY.contains(request.method())) {
            throw request.needsMeta();
        } else if (request.modern() && LEGACY_ONLY.contains(request.method())) {
            throw unknown(request);
        }
        return switch (request.method()) {
            case "initialize" -> initialize(request);
            case "ping" -> Json.object();
            case "server/discover" -> discover();
            case "tools/list" -> tools.list();
            case "tools/call" -> tools.call(request);
            case "prompts/list" -> prompts.list();
            case "prompts/get" -> prompts.get(request);
            case "resources/list" -> resources.list(request);
            case "resources/templates/list" -> resources.templates();
            case "resources/read" -> resources.read(request);
            case "skills/list" -> resources.listSkills(request);
            case "skills/get" -> resources.getSkill(request);
            default -> throw unknown(request);
        };
    }

    private static Map<String, @Nullable Object> initialize(RpcRequest request) {
        String wanted = request.text("protocolVersion");
        Map<String, @Nullable Object> result = description(Map.of());
        result.put("protocolVersion", RpcRequest.LEGACY.contains(wanted) ? wanted : RpcRequest.LEGACY.get(0));
        result.put("serverInfo", IDENTITY);
        return result;
    }

    private static Map<String, @Nullable Object> discover() {
        Map<String, @Nullable Object> result =
                description(Map.of("extensions", Map.of("io.modelcontextprotocol/skills", Map.of())));
        result.put("supportedVersions", RpcRequest.VERSIONS);
        return result;
    }

    private static Map<String, @Nullable Object> description(Map<String, Object> moreCapabilities) {
        Map<String, @Nullable Object> capabilities =
                Json.object("tools", Map.of(), "prompts", Map.of(), "resources", Map.of());
        capabilities.putAll(moreCapabilities);
        return Json.object("capabilities", capabilities, "instructions", INSTRUCTIONS);
    }

    private static RpcError unknown(RpcRequest request) {
        return request.error(RpcError.UNKNOWN_METHOD, "there is no method " + Printable.path(request.method()));
    }
}
