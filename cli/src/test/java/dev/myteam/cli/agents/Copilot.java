package dev.myteam.cli.agents;

import dev.myteam.internal.agents.sync.Agent;
import dev.myteam.internal.base.json.Json;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** GitHub Copilot CLI. */
final class Copilot extends RealAgent {
    Copilot() {
        super(Agent.COPILOT);
    }

    @Override
    Start prepare(Workspace workspace, String model, Permissions permissions) throws IOException {
        workspace.write(
                "../home/.copilot/config.json",
                Json.compact(
                        Map.of("trustedFolders", List.of(workspace.project().toString()))));
        List<String> command =
                new ArrayList<>(List.of(installed(".bin/copilot").toString(), "--no-auto-update", "--prompt", PROMPT));
        if (permissions == Permissions.WRITING) {
            command.add("--allow-tool=write");
        }
        // It may read whatever is in the temporary folder, so that must not hold the other workspaces.
        return new Start(
                command,
                Map.of(
                        "COPILOT_OFFLINE",
                        "true",
                        "COPILOT_MODEL",
                        "gpt-4.1",
                        // A request that sums up a long session would take a reply from the script.
                        "COPILOT_PROVIDER_MAX_PROMPT_TOKENS",
                        "1000000",
                        "COPILOT_PROVIDER_BASE_URL",
                        model + "/v1",
                        "COPILOT_PROVIDER_API_KEY",
                        KEY,
                        "TMPDIR",
                        workspace.home().toString()));
    }

    @Override
    Reply loadSkill(String name) {
        return Reply.call("skill", "skill", name);
    }

    @Override
    Reply read(Path file) {
        return Reply.call("view", "path", file.toString());
    }

    @Override
    Reply search(String word, Path folder) {
        return Reply.call("grep", "pattern", word, "paths", folder.toString(), "output_mode", "content");
    }

    @Override
    Reply write(Path file, String text) {
        return Reply.call("create", "path", file.toString(), "file_text", text);
    }

    @Override
    Reply shell(String command) {
        return Reply.call("bash", "command", command, "description", "Run it");
    }

    @Override
    List<Reply> delegate(String role) {
        return List.of(Reply.call(
                "task", "agent_type", role, "name", role, "description", "Help", "prompt", PROMPT, "mode", "sync"));
    }

    @Override
    Reply mcp(String tool, Map<String, String> arguments) {
        return new Reply.ToolCall("", "myteam-" + tool, arguments);
    }

    @Override
    String mcpFile() {
        return ".github/mcp.json";
    }

    @Override
    boolean loadsOverMcp() {
        return true;
    }
}
