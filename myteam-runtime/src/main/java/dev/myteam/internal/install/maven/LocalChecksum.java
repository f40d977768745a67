package dev.myteam.internal.install.maven;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.fs.SmallFile;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.registry.pins.Coordinates;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.aether.internal.impl.checksum.Sha1ChecksumAlgorithmFactory;
import org.eclipse.aether.spi.connector.checksum.ChecksumAlgorithmHelper;

/** Maven keeps a download whose checksum was wrong, with that checksum beside it. */
public final class LocalChecksum {
    private static final Pattern SHA1 = Pattern.compile("\\b\\p{XDigit}{40}\\b");

    private LocalChecksum() {}

    /** Refuses a jar that differs from the {@code .sha1} beside it, if it has one. */
    public static void check(Coordinates artifact, Path jar) throws IOException {
        Path sha1 = jar.resolveSibling(Folders.name(jar) + ".sha1");
        Matcher expected = SHA1.matcher(
                Files.isRegularFile(sha1) ? Text.decode(SmallFile.read(sha1)).content() : "");
        Sha1ChecksumAlgorithmFactory algorithm = new Sha1ChecksumAlgorithmFactory();
        if (expected.find()
                && !expected.group()
                        .equalsIgnoreCase(ChecksumAlgorithmHelper.calculate(jar, List.of(algorithm))
                                .get(algorithm.getName()))) {
            throw new MyTeamException(Printable.line(artifact + " is refused: " + jar)
                    + " does not match the checksum in the .sha1 beside it. Delete both, and run the command again.");
        }
    }
}
