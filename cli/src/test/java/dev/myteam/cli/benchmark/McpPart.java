package dev.myteam.cli.benchmark;

import java.util.Locale;

/** A warm round trip to the MCP server, and its memory over time. */
final class McpPart implements Part {
    @Override
    public void run(Projects projects) throws Exception {
        Race race = new Race();
        Race.Runner openskills = race.add("openskills", projects.openskills(), "Step 40");
        race.run(20);
        try (McpSession session = new McpSession(projects.team(0).launcher("mcp"))) {
            session.getSkill(5_000);
            long early = session.residentMegabytes();
            double millis = session.getSkill(45_000);
            long late = session.residentMegabytes();
            System.out.printf(
                    Locale.ROOT,
                    "%nA warm `get_skill` round trip takes %.2f ms, 1/%.0f of `openskills read`. The server holds %d MB after 5,000 calls and %d MB after 50,000.%n",
                    millis,
                    openskills.millis() / millis,
                    early,
                    late);
        }
    }
}
