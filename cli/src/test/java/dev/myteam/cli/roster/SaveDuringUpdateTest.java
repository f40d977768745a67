package dev.myteam.cli.roster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.myteam.internal.base.fs.FolderSwap;
import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.install.Copies;
import dev.myteam.internal.install.LocalWork;
import dev.myteam.internal.install.MergeBase;
import dev.myteam.internal.trust.Install;
import dev.myteam.internal.trust.InstallScan;
import dev.myteam.internal.trust.Sums;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The user goes on working while a merge fetches its base, which is the longest wait between reading and replacing. */
class SaveDuringUpdateTest extends RosterFixture {
    private interface Work {
        void happen() throws IOException;
    }

    @BeforeEach
    void editADownloadWhoseBaseIsNotHere() throws IOException {
        box.write("../kit/tea/notes.md", "Notes.\n");
        download();
        edit(".myteam/tea/SKILL.md", "Serve", "Sip");
        box.write(".myteam/tea/run.log", "Started.\n");
        Folders.delete(box.home().resolve(".local"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"SKILL.md", "notes.md", "new.txt", "deep/new.txt"})
    void aSavedFileStopsTheSwap(String file) throws IOException {
        assertThatThrownBy(() -> merge(() -> box.write(".myteam/tea/" + file, "Saved late.\n")))
                .hasMessageContaining("tea/" + file + " changed while this command ran");

        assertThat(box.read(".myteam/tea/" + file)).isEqualTo("Saved late.\n");
        assertThat(Folders.names(box.file(".myteam"))).containsExactly("role.md", "tea");
    }

    @Test
    void aDeletionStopsItToo() {
        assertThatThrownBy(() -> merge(() -> Files.delete(box.file(".myteam/tea/notes.md"))))
                .hasMessageContaining("notes.md changed");
    }

    @Test
    void aLogThatGrowsLosesNothingAndStopsNothing() throws Exception {
        merge(() -> Files.writeString(box.file(".myteam/tea/run.log"), "Ended.\n", StandardOpenOption.APPEND));

        assertThat(box.read(".myteam/tea/run.log")).isEqualTo("Started.\nEnded.\n");
        assertThat(box.read(".myteam/tea/SKILL.md")).contains("Heat", "Sip");
    }

    private void merge(Work meanwhile) throws IOException, MergeBase.Unavailable {
        Path root = box.file(".myteam/tea");
        Sums downloaded = Install.listed(root, Install.DOWNLOADED_SUMS);
        try (FolderSwap swap = FolderSwap.begin(root)) {
            Folders.copy(box.file("../kit/tea"), swap.staging());
            Path changed = Files.writeString(swap.staging().resolve("SKILL.md"), TEA.replace("Boil", "Heat"));
            Sums upstream =
                    Sums.of(Map.of("SKILL.md", InstallScan.sum(changed))).and(downloaded);
            assertThat(LocalWork.in(swap, downloaded)
                            .merge(upstream, new Copies(box.environment(), Diagnostics.NONE), base -> {
                                meanwhile.happen();
                                Folders.copy(box.file("../kit/tea"), base);
                                return downloaded;
                            }))
                    .isEmpty();
            swap.commit();
        }
    }
}
