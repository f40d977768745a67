package dev.myteam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.myteam.cli.testing.Sandbox;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CommandGroupsTest {
    @RegisterExtension
    final Sandbox box = new Sandbox();

    @Test
    void everyCommandIsInOneGroupAndAddComesFirst() {
        String help = box.run("--help").ok();
        List<String> listed = help.substring(0, help.indexOf("Options:"))
                .lines()
                .filter(line -> line.matches(" {2}[a-z].*"))
                .map(line -> line.strip().split(" ", -1)[0])
                .toList();

        assertThat(listed)
                .startsWith("add")
                .containsExactlyInAnyOrderElementsOf(
                        Parser.model().getSubcommands().keySet());
        assertThat(help)
                .containsSubsequence("Use skills from elsewhere:\n", "Find and load:\n", "Options:\n", "Example:\n");
    }
}
