package dev.myteam.internal.install.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.base.fs.SmallFile;
import dev.myteam.internal.base.text.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.apache.maven.model.building.FileModelSource;

/** One of the project's POMs, read as any other text of the user's: in whatever encoding, and up to a limit. */
final class PomFile extends FileModelSource {
    private final byte[] utf8;

    PomFile(Path pom) throws IOException {
        super(pom.toFile());
        this.utf8 = Text.decode(SmallFile.read(pom))
                .content()
                .replaceFirst("^(\\s*+)<\\?xml[^>]*+>", "$1")
                .getBytes(UTF_8);
    }

    @Override
    public InputStream getInputStream() {
        return new ByteArrayInputStream(utf8);
    }
}
