package dev.myteam.cli;

import dev.myteam.cli.console.Console;
import dev.myteam.cli.console.Invocation;
import dev.myteam.cli.console.ThisProcess;
import dev.myteam.cli.provider.SampleProvider;
import dev.myteam.internal.base.fs.AtomicFile;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.registry.project.Project;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Runs everyday commands on a scratch project, so that the launcher can list the classes they load for its class data
 * archive. Nothing outside the scratch folder is written, and nothing is fetched.
 */
public final class WarmUp {
    private static final Map<String, String> FILES = Map.of(
            ".env", "TOKEN=x\n",
            ".git/HEAD", "",
            ".myteam/runtimes.yml",
                    "runtimes: {sh: {kind: interpreter, path: /bin/sh, env_files: [.env], env: {A: b}}}\n",
            ".myteam/tools/hi.yml", "runtime: sh\nentry: hi.sh\n",
            ".myteam/hi.sh", "",
            ".myteam/.libraries/maven/db/sql/SKILL.md", "Query.\n",
            ".myteam/.libraries/maven/.source.yml",
                    "format: 2\nrepo: ./pom.xml\nselection:\n  - id: db/sql\npins:\n  - name: \"./pom.xml\"\n    value: crc-0\n",
            "pom.xml", "",
            "source/jam/SKILL.md", "---\nname: jam\ndescription: >\n  Makes jam\nmetadata:\n  tags: [a]\n---\nStir.\n");

    private static final String COMMANDS = """
            init
            new skill tea
            new skill tea/green
            new role cook
            tool install-launchers
            download jam --repo ./source --approve
            install ./source/jam --approve
            provider pack source --namespace acme -o .myteam/.providers/acme.jar
            get role
            get skill tea
            get skill tea --json
            get --help
            get skill jam
            get skill acme/jam
            get skill sample
            get skill db/sql
            get skill builtins
            get skill teas
            skill-tool listskill
            search tea
            search jam
            search stri preserves
            doctor --cost
            trust show jam
            validate
            tree
            trust status
            provider list
            """;

    private WarmUp() {}

    /** Takes an empty scratch folder. */
    public static void main(String[] arguments) throws IOException {
        Invocation real = ThisProcess.invocation(arguments);
        Path scratch = Folders.real(Path.of(arguments[0]).toAbsolutePath());
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            AtomicFile.write(scratch.resolve(file.getKey()), file.getValue());
        }
        Environment environment = new Environment(
                Map.of(
                        "HOME",
                        scratch.resolve(".home").toString(),
                        "PATH",
                        real.environment().get("PATH").orElse(""),
                        Project.ROOT_VARIABLE,
                        scratch.resolve(Environment.TEAM_FOLDER).toString()),
                scratch);
        Console console = new Console(
                InputStream.nullInputStream(), OutputStream.nullOutputStream(), System.err, Console.Terminals.NONE);
        SampleProvider.addTo(Project.at(scratch), environment);
        for (String command : COMMANDS.lines().toList()) {
            Main.run(new Invocation(List.of(command.split(" ", -1)), environment, console, real.providers()));
        }
        Matcher digest =
                Pattern.compile("\\p{XDigit}{16,}").matcher(Files.readString(scratch.resolve(".myteam/.bin/hi")));
        List<String> launch = List.of("launch-tool", ".myteam/.bin/hi", "hi", digest.find() ? digest.group() : "");
        System.exit(Main.run(new Invocation(launch, environment, console, real.providers())));
    }
}
