package dev.myteam.cli.load;

import dev.myteam.MyTeam;
import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.model.Child;
import dev.myteam.model.Kind;
import dev.myteam.model.Node;
import java.util.List;
import java.util.Optional;

/** Prints a node, as text or as JSON. Both the picocli command and the path that bypasses picocli end here. */
public record Get(Kind kind, String path, boolean json) implements Subcommand {
    /** Recognises {@code get role [PATH]} and {@code get skill PATH}, with no flag but a last {@code --json}. */
    public static Optional<Get> plain(List<String> arguments) {
        boolean json =
                !arguments.isEmpty() && arguments.get(arguments.size() - 1).equals("--json");
        List<String> words = json ? arguments.subList(0, arguments.size() - 1) : arguments;
        if (words.equals(List.of("get", "role"))) {
            return Optional.of(new Get(Kind.ROLE, "", json));
        }
        for (Kind kind : Kind.values()) {
            if (words.size() == 3
                    && words.subList(0, 2).equals(List.of("get", kind.word()))
                    && !words.get(2).startsWith("-")) {
                return Optional.of(new Get(kind, words.get(2), json));
            }
        }
        return Optional.empty();
    }

    @Override
    public int run(Invocation call) {
        MyTeam team = call.library().build();
        if (json) {
            call.console().json(asJson(team.load(kind, path), call));
        } else {
            call.console().print(team.text(kind, path));
        }
        return ExitCode.DONE;
    }

    private static Object asJson(Node node, Invocation call) {
        return Json.object(
                "path", node.path(),
                "kind", node.kind().word(),
                "name", node.name(),
                "description", node.description(),
                "instructions", node.instructions(),
                "folder", node.folder().map(call.environment()::display),
                "provider", node.provider(),
                "roles", node.roles().stream().map(Get::child).toList(),
                "skills", node.skills().stream().map(Get::child).toList(),
                "tools",
                        node.tools().stream()
                                .map(tool -> entry(tool.path(), tool.name(), tool.description()))
                                .toList(),
                "files", node.files());
    }

    private static Object child(Child child) {
        String path = child.path().toString();
        return child.held()
                ? entry(Printable.path(path), "", "(unverified)")
                : entry(path, child.name(), child.description());
    }

    private static Object entry(String path, String name, String description) {
        return Json.object("path", path, "name", name, "description", description);
    }
}
