package dev.myteam.internal.install.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.trust.InstallScan;
import dev.myteam.internal.trust.Limits;
import dev.myteam.internal.trust.ReviewFile;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes the files of a reviewed version, with the checks that every fetch has. */
public final class ReviewedFiles {
    private ReviewedFiles() {}

    /** Writes them into an empty folder, and fails unless each is the one that its digest stands for. */
    public static void write(List<ReviewFile> files, Path into, Environment environment) throws IOException {
        Map<String, String> wanted = new HashMap<>();
        files.forEach(file -> wanted.put(file.path(), file.path()));
        CheckedSink sink = new CheckedSink(into, new Limits(environment, "the new version"));
        sink.expect(wanted);
        for (ReviewFile file : files) {
            try (InputStream in = file.content().orElseThrow().open()) {
                if (file.type() == ReviewFile.Type.LINK) {
                    sink.link(file.path(), new String(in.readAllBytes(), UTF_8));
                } else {
                    sink.file(file.path(), file.type() == ReviewFile.Type.EXECUTABLE, in);
                }
            }
        }
        sink.finish();
        for (ReviewFile file : files) {
            if (!InstallScan.sum(into.resolve(file.path())).digest().equals(file.digest())) {
                throw new MyTeamException(Printable.path(file.path())
                        + " is not the file that was reviewed, so nothing was written; add or update its source again");
            }
        }
    }
}
