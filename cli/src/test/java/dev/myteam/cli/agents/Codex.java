package dev.myteam.cli.agents;

import dev.myteam.internal.agents.sync.Agent;
import dev.myteam.internal.base.json.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Codex, which does all its reading and writing in a sandboxed shell. */
final class Codex extends RealAgent {
    Codex() {
        super(Agent.CODEX);
    }

    @Override
    Start prepare(Workspace workspace, String model, Permissions permissions) throws IOException {
        workspace.write("../home/.codex/config.toml", """
        model_provider = "scripted"
        check_for_update_on_startup = false
        [analytics]
        enabled = false
        [model_providers.scripted]
        name = "scripted"
        base_url = "%s/v1"
        wire_api = "responses"
        env_key = "SCRIPTED_KEY"
        [projects."%s"]
        trust_level = "trusted"
        """.formatted(model, workspace.project()));
        String sandbox = permissions == Permissions.WRITING ? "--sandbox=workspace-write" : "--sandbox=read-only";
        return new Start(
                List.of(installed(".bin/codex").toString(), "exec", sandbox, PROMPT), Map.of("SCRIPTED_KEY", KEY));
    }

    @Override
    Reply loadSkill(String name) {
        return read(Path.of(".agents/skills", name, "SKILL.md"));
    }

    @Override
    Reply read(Path file) {
        return shell("cat " + file);
    }

    @Override
    Reply search(String word, Path folder) {
        return shell("grep -R -a " + word + " " + folder);
    }

    @Override
    Reply write(Path file, String text) {
        return shell("echo " + text + " > " + file);
    }

    @Override
    Reply shell(String command) {
        return new Reply.Code("const result = await tools.exec_command("
                + Json.compact(Map.of("cmd", command, "yield_time_ms", 30_000)) + "); text(result.output);");
    }

    @Override
    List<Reply> delegate(String role) {
        return List.of(
                new Reply.ToolCall(
                        "collaboration",
                        "spawn_agent",
                        Map.of(
                                "agent_type",
                                role,
                                "task_name",
                                role.replace('-', '_'),
                                "message",
                                PROMPT,
                                "fork_turns",
                                "none")),
                new Reply.ToolCall("collaboration", "wait_agent", Map.of("timeout_ms", 60_000)));
    }

    @Override
    Reply mcp(String tool, Map<String, String> arguments) {
        return new Reply.Code("text(await tools.mcp__myteam__" + tool + "(" + Json.compact(arguments) + "));");
    }

    @Override
    String mcpFile() {
        return ".codex/config.toml";
    }
}
