package dev.myteam.cli.mcp;

import dev.myteam.MyTeam;
import dev.myteam.internal.base.json.Json;
import dev.myteam.model.Kind;
import dev.myteam.spi.NodePath;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Roles as prompts, each named by its path. */
final class Prompts {
    // The root role's path is empty, which is no name. A role in a folder called "root" goes by "./root".
    private static final String ROOT = "root";

    private final MyTeam team;
    private final Scope scope;

    Prompts(MyTeam team, Scope scope) {
        this.team = team;
        this.scope = scope;
    }

    Map<String, @Nullable Object> list() {
        Predicate<NodePath> served = scope.served();
        return Json.object(
                "prompts",
                team.list(Kind.ROLE).stream()
                        .filter(role -> !role.held() && served.test(role.path()))
                        .map(role -> Json.object("name", name(role.path()), "description", role.description()))
                        .toList());
    }

    Map<String, @Nullable Object> get(RpcRequest request) {
        String name = request.text("name");
        String path = name.equals(ROOT) ? "" : name;
        scope.require(path);
        return Json.object(
                "messages",
                List.of(Json.object("role", "user", "content", McpContent.text(team.text(Kind.ROLE, path)))));
    }

    private static String name(NodePath path) {
        return path.isRoot() ? ROOT : path.toString().equals(ROOT) ? "./" + ROOT : path.toString();
    }
}
