package dev.myteam.cli.author;

import dev.myteam.cli.testing.Sandbox;
import dev.myteam.internal.trust.InstallScan;
import dev.myteam.internal.trust.Sums;
import java.io.IOException;

/** Puts a download into a project, as far as the gate can tell. */
final class Downloads {
    private Downloads() {}

    static void hold(Sandbox sandbox, String folder) throws IOException {
        sandbox.write(folder + "/.source.yml", "verification:\n  status: unverified\n");
    }

    /** Approves what the folder holds now. */
    static void approve(Sandbox sandbox, String folder) throws IOException {
        Sums sums = InstallScan.ofUnlisted(sandbox.file(folder)).content();
        sandbox.write(folder + "/.source.sums", sums.text());
        sandbox.write(
                folder + "/.source.yml",
                "verification:\n  status: verified\n  content_fingerprint: " + sums.fingerprint() + "\n");
    }
}
