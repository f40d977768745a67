package dev.myteam.cli.agents;

import dev.myteam.internal.agents.sync.Agent;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.json.Json;
import dev.myteam.internal.trust.Digests;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gemini CLI. */
final class GeminiCli extends RealAgent {
    GeminiCli() {
        super(Agent.GEMINI);
    }

    @Override
    Start prepare(Workspace workspace, String model, Permissions permissions) throws IOException {
        workspace.write(
                "../home/.gemini/trustedFolders.json",
                Json.compact(Map.of(workspace.project().toString(), "TRUST_FOLDER")));
        workspace.write("../home/.gemini/settings.json", """
        {"security": {"auth": {"selectedType": "gemini-api-key"}},
         "general": {"enableAutoUpdate": false}, "privacy": {"usageStatisticsEnabled": false}}
        """);
        acknowledgeSubAgents(workspace);
        String mode = permissions == Permissions.WRITING ? "auto_edit" : "default";
        return new Start(
                List.of(
                        installed(".bin/gemini").toString(),
                        "--model=gemini-2.5-pro",
                        "--approval-mode=" + mode,
                        "--prompt",
                        PROMPT),
                Map.of("GOOGLE_GEMINI_BASE_URL", model, "GEMINI_API_KEY", KEY));
    }

    @Override
    Reply loadSkill(String name) {
        return Reply.call("activate_skill", "name", name);
    }

    @Override
    Reply read(Path file) {
        return Reply.call("read_file", "file_path", file.toString());
    }

    @Override
    Reply search(String word, Path folder) {
        return Reply.call("grep_search", "pattern", word, "dir_path", folder.toString(), "no_ignore", true);
    }

    @Override
    Reply write(Path file, String text) {
        return Reply.call("write_file", "file_path", file.toString(), "content", text);
    }

    @Override
    Reply shell(String command) {
        return Reply.call("run_shell_command", "command", command);
    }

    @Override
    List<Reply> delegate(String role) {
        return List.of(Reply.call("invoke_agent", "agent_name", role, "prompt", PROMPT));
    }

    @Override
    Reply mcp(String tool, Map<String, String> arguments) {
        return new Reply.ToolCall("", "mcp_myteam_" + tool, arguments);
    }

    @Override
    String mcpFile() {
        return ".gemini/settings.json";
    }

    @Override
    boolean loadsOverMcp() {
        return true;
    }

    /** Records the yes that a user gives to each of a project's sub-agents, in the first interactive session there. */
    private static void acknowledgeSubAgents(Workspace workspace) throws IOException {
        Path folder = workspace.file(".gemini/agents");
        Map<String, String> digests = new HashMap<>();
        for (String file : Files.isDirectory(folder) ? Folders.names(folder) : List.<String>of()) {
            digests.put(file.replace(".md", ""), Digests.exact(Files.readAllBytes(folder.resolve(file))));
        }
        workspace.write(
                "../home/.gemini/acknowledgments/agents.json",
                Json.compact(Map.of(workspace.project().toString(), digests)));
    }
}
