package dev.myteam.cli.benchmark;

import dev.myteam.cli.testing.Sandbox;
import java.io.IOException;

/** The loads that every release can run. */
enum Load {
    SKILL("`get skill`, 14 children", projects -> projects.team(0), "skill tea", "tea/kind-13"),
    CROWDED("The same, beside 10,000 nodes", projects -> projects.team(10_000), "skill tea", "tea/kind-13"),
    ROLE("`get role` in a git project", Projects::gitProject, "role", "File10.java"),
    INSTALL(
            "`get skill` in an approved 2,000-file install",
            Projects::install,
            "skill roster/shelf-0/skill-7",
            "Step 40"),
    JAR("`get skill` from a jar", projects -> projects.jars(1), "skill vendor0/sql", "Body of"),
    MANY_JARS("`get skill` beside 50 provider jars", projects -> projects.jars(50), "skill tea", "tea/kind-13");

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // Each is a lambda with no state.
    private final SetUp setUp;

    private final String node;
    private final String expected;

    Load(String title, SetUp setUp, String node, String expected) {
        this.title = title;
        this.setUp = setUp;
        this.node = node;
        this.expected = expected;
    }

    /** Sets up a new project for this load, and adds the load to a race. */
    Race.Runner enter(Race race, Projects projects) throws IOException {
        return race.add(title, setUp.in(projects).launcher(("get " + node).split(" ", -1)), expected);
    }

    private interface SetUp {
        Sandbox in(Projects projects) throws IOException;
    }
}
