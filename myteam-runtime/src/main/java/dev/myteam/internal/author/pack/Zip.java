package dev.myteam.internal.author.pack;

import dev.myteam.internal.base.fs.AtomicFile;
import dev.myteam.internal.trust.Sums;
import dev.myteam.spi.Publication;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Writes a zip or jar whose bytes depend on names, content and execute bits alone: not on time, zone, owner or umask. */
public final class Zip {
    /** A zip holds local time. Noon on this day exists in every zone. */
    private static final LocalDateTime TIME = LocalDateTime.of(2000, 2, 1, 12, 0);

    private static final int READABLE = 0b110_100_100;
    private static final int RUNNABLE = 0b111_101_101;

    private Zip() {}

    /** One entry. A folder's name ends in {@code /}. */
    public record Entry(String name, boolean executable, AtomicFile.Content content) {
        /** Returns a file whose path follows {@code prefix}, which is empty or ends in {@code /}. */
        public static Entry of(String prefix, Publication.Item file) {
            return new Entry(prefix + file.path(), file.executable(), out -> Files.copy(file.content(), out));
        }

        public static Entry of(String name, byte[] bytes) {
            return new Entry(name, false, out -> out.write(bytes));
        }

        public static Entry folder(String name) {
            return new Entry(name.endsWith("/") ? name : name + "/", true, out -> {});
        }
    }

    /** Creates or replaces an archive, with the entries in the order given. */
    public static void write(Path file, List<Entry> entries) throws IOException {
        long time = TIME.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli();
        AtomicFile.write(file, false, out -> {
            // Not closed, because the stream below it is the atomic writer's to close.
            ZipArchiveOutputStream zip = new ZipArchiveOutputStream(out);
            for (Entry entry : entries) {
                ZipArchiveEntry header = new ZipArchiveEntry(Sums.composed(entry.name()));
                header.setTime(time);
                header.setUnixMode((header.isDirectory() ? UnixStat.DIR_FLAG : UnixStat.FILE_FLAG)
                        | (entry.executable() ? RUNNABLE : READABLE));
                zip.putArchiveEntry(header);
                entry.content().writeTo(zip);
                zip.closeArchiveEntry();
            }
            zip.finish();
        });
    }
}
