package dev.myteam.cli.roster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Outcome;
import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.trust.InstallScan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A project, and a source folder {@code ../kit} that holds the skill {@code tea}. */
public abstract class RosterFixture {
    protected static final String TEA =
            "---\nname: tea\ndescription: Brews tea\n---\nBoil.\n\nPour.\n\nSteep.\n\nServe.\n";

    @RegisterExtension
    protected final Sandbox box = new Sandbox();

    @BeforeEach
    void makeProjectAndSource() throws IOException {
        box.write(".myteam/role.md", "Lead.\n");
        box.write("../kit/tea/SKILL.md", TEA);
    }

    protected void download(String... more) {
        box.run(Stream.concat(Stream.of("download", "tea", "--repo", "../kit"), Stream.of(more))
                        .toArray(String[]::new))
                .ok();
    }

    /** Runs a printed command that needs no shell quoting. */
    protected Outcome paste(String command) {
        assertThat(command).startsWith("myteam ").doesNotContain("'");
        return box.run(command.substring("myteam ".length()).split(" ", -1));
    }

    protected void approve(String path) {
        paste(box.run("trust", "show", path).next()).ok();
    }

    protected String state(String path) throws IOException {
        var standing = box.run("trust", "status", path, "--json").json().get(0);
        return standing.get("status").asText() + " " + standing.get("reason").asText();
    }

    protected void edit(String file, String from, String to) throws IOException {
        assertThat(box.read(file)).contains(from);
        box.write(file, box.read(file).replace(from, to));
    }

    /** Returns all that is below a folder, by path, to compare before and after. */
    protected Map<String, String> snapshot(String folder) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> walk = Files.walk(box.file(folder))) {
            // Reading the team unpacks the built-ins into the cache, which is nobody's work.
            for (Path file : walk.filter(path -> !path.startsWith(box.home().resolve(".cache")))
                    .toList()) {
                files.put(
                        box.file(folder).relativize(file).toString(),
                        Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)
                                ? "folder"
                                : InstallScan.sum(file).toString());
            }
        }
        return files;
    }

    protected static Path backupIn(String output) {
        Matcher named = Pattern.compile("(?m)backup.* is in (/.*)$").matcher(output);
        assertThat(named.find()).as(output).isTrue();
        return Path.of(named.group(1));
    }
}
