package dev.myteam.cli.agents;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Run by {@code cli/agents}. Runs each check in each agent, one at a time, and prints a line for each. */
public final class AgentChecks {
    private static final List<RealAgent> AGENTS =
            List.of(new ClaudeCode(), new Codex(), new GeminiCli(), new Copilot(), new OpenCode());

    /** Fails with an {@link AssertionError}, or returns what it saw. */
    @FunctionalInterface
    private interface Check {
        String run(RealAgent agent, Workspace workspace) throws IOException;
    }

    private AgentChecks() {}

    /** Takes the names of agents and of checks. Where it gets none of a kind, it runs all. */
    public static void main(String[] arguments) throws IOException {
        Map<String, Check> checks = checks(System.getProperty("agents.project", ""));
        List<String> asked = List.of(arguments);
        List<String> names = AGENTS.stream().map(RealAgent::name).toList();
        if (!asked.stream().allMatch(word -> names.contains(word) || checks.containsKey(word))) {
            System.err.println("usage: cli/agents [" + String.join("|", names) + "]... ["
                    + String.join("|", checks.keySet()) + "]...");
            System.exit(2);
        }
        int failed = 0;
        for (String agent : chosen(names, asked)) {
            for (String check : chosen(checks.keySet(), asked)) {
                failed += passes(AGENTS.get(names.indexOf(agent)), check, checks.get(check)) ? 0 : 1;
            }
        }
        System.out.println(failed == 0 ? "All checks passed." : "Failed checks: " + failed);
        System.exit(failed == 0 ? 0 : 1);
    }

    private static Map<String, Check> checks(String project) {
        if (!project.isEmpty()) {
            return Map.of("project", (agent, unused) -> UsersProjectCheck.run(agent, Path.of(project)));
        }
        Map<String, Check> checks = new LinkedHashMap<>();
        checks.put("skills", SyncChecks::skills);
        checks.put("limits", SyncChecks::limits);
        checks.put("instructions", SyncChecks::instructions);
        checks.put("allow", AccessChecks::allow);
        checks.put("mcp", AccessChecks::mcp);
        checks.put("add", AddChecks::add);
        checks.put("pending", AddChecks::pending);
        checks.put("index", AddChecks::index);
        checks.put("library", AddChecks::library);
        checks.put("reviewer", AddChecks::reviewer);
        return checks;
    }

    private static List<String> chosen(Collection<String> all, List<String> asked) {
        return all.stream()
                .filter(name -> asked.contains(name) || Collections.disjoint(all, asked))
                .toList();
    }

    private static boolean passes(RealAgent agent, String name, Check check) throws IOException {
        try (Workspace workspace = new Workspace()) {
            System.out.printf("ok    %-9s%-13s%s%n", agent.name(), name, check.run(agent, workspace));
            return true;
        } catch (AssertionError failure) {
            System.out.printf("FAIL  %-9s%-13s%s; see %s%n", agent.name(), name, failure.getMessage(), agent.log());
            return false;
        }
    }
}
