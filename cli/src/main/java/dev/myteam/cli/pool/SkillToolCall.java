package dev.myteam.cli.pool;

import dev.myteam.cli.console.ExitCode;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.Subcommand;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.pool.StoredCollections;
import dev.myteam.internal.pool.collection.SkillTool;
import dev.myteam.internal.pool.collection.ToolPolicy;
import dev.myteam.model.HeldException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One call of the skill tool. Both the picocli command and the path that bypasses picocli end here. */
public record SkillToolCall(String action, String argument, String collection, ToolPolicy policy)
        implements Subcommand {
    /** Recognises {@code skill-tool ACTION [--arg A] [--name C]}, which an agent runs for every task. */
    public static Optional<SkillToolCall> plain(List<String> arguments) {
        if (arguments.size() % 2 != 0
                || arguments.isEmpty()
                || !arguments.get(0).equals("skill-tool")
                || arguments.get(1).startsWith("-")) {
            return Optional.empty();
        }
        Map<String, String> options = new HashMap<>();
        for (int i = 2; i < arguments.size(); i += 2) {
            String option = arguments.get(i);
            String value = arguments.get(i + 1);
            boolean known = option.equals("--arg") || option.equals("--name");
            if (!known || value.startsWith("-") || options.put(option, value) != null) {
                return Optional.empty();
            }
        }
        return Optional.of(new SkillToolCall(
                arguments.get(1),
                options.getOrDefault("--arg", ""),
                options.getOrDefault("--name", StoredCollections.POOL),
                ToolPolicy.READ_ONLY));
    }

    @Override
    public int run(Invocation call) {
        SkillTool.Answer answer =
                SkillTool.over(call.team().catalog(), collection, policy).call(action, argument);
        call.console().println(Json.indented(answer.json()));
        if (answer.failure().isEmpty()) {
            return ExitCode.DONE;
        }
        return answer.failure().get() instanceof HeldException ? ExitCode.HELD : ExitCode.FAILED;
    }
}
