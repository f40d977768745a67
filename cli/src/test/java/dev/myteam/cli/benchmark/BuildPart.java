package dev.myteam.cli.benchmark;

import dev.myteam.cli.testing.Sandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Resolving a real Quarkus application beside Maven, and what following its build adds to a load. */
final class BuildPart implements Part {
    private static final String LIST = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:list";
    private static final String REST = "quarkus/quarkus-rest";
    private static final String POM = """
            <project>
              <modelVersion>4.0.0</modelVersion>
              <groupId>example</groupId><artifactId>shop</artifactId><version>1</version>
              <dependencyManagement><dependencies><dependency>
                <groupId>io.quarkus</groupId><artifactId>quarkus-bom</artifactId><version>3.38.0</version>
                <type>pom</type><scope>import</scope>
              </dependency></dependencies></dependencyManagement>
              <dependencies>
                <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-rest</artifactId></dependency>
                <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-hibernate-orm-panache</artifactId></dependency>
                <dependency><groupId>io.quarkus</groupId><artifactId>quarkus-junit</artifactId><scope>test</scope></dependency>
              </dependencies>
            </project>
            """;

    @Override
    public void run(Projects projects) throws IOException, InterruptedException {
        Sandbox build = application(projects);
        long jars = Sandbox.finish(build.process("mvn", "-B", LIST), "")
                .ok()
                .lines()
                .filter(line -> line.contains(":jar:"))
                .count();
        build.launch("add", "pom.xml", "--approve").ok();
        Sandbox plain = projects.sandbox();
        plain.launch("init").ok();
        plain.write(".myteam/" + REST + "/SKILL.md", build.read(".myteam/.libraries/maven/" + REST + "/SKILL.md"));

        Race resolving = new Race();
        resolving.add("`add pom.xml --list`, " + jars + " jars", build.launcher("add", "pom.xml", "--list"), REST);
        resolving.add("`mvn -o dependency:list`", build.process("mvn", "-B", "-o", LIST), "quarkus-rest");
        resolving.run(7);
        Race loading = new Race();
        loading.add(
                "`get skill` of a library, with the check of the build", build.launcher("get", "skill", REST), "@Path");
        loading.add("`get skill` of the same text as a project's own", plain.launcher("get", "skill", REST), "@Path");
        loading.run(41);

        System.out.println("\n| Command | Median |\n|---|---|");
        for (Race race : List.of(resolving, loading)) {
            race.runners().forEach(runner -> System.out.printf("| %s | %.0f ms |%n", runner.name(), runner.millis()));
        }
    }

    /** Both tools use the real local repository and settings, so the jars are downloaded only once. */
    private static Sandbox application(Projects projects) throws IOException {
        Path maven = Path.of(System.getProperty("user.home"), ".m2");
        Path settings = maven.resolve("settings.xml");
        Sandbox sandbox = projects.sandbox();
        sandbox.write("pom.xml", POM);
        sandbox.write(
                ".mvn/maven.config",
                "-Dmaven.repo.local=" + maven.resolve("repository") + "\n"
                        + (Files.exists(settings) ? "--settings=" + settings + "\n" : ""));
        return sandbox;
    }
}
