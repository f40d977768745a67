package dev.myteam.internal.base.fs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/**
 * The files and folders that a result was worked out from, each with a stamp that any change to it changes. Checking it
 * opens nothing. On Unix a stamp has the inode's change time, which no program can set back.
 */
public final class Footprint {
    /** The stamp of a path that changed too lately to be sure that the next change will show. It matches nothing. */
    public static final long UNSETTLED = 0;

    /** A footprint that never holds. */
    public static final Footprint NONE = new Footprint(new Path[0], new long[0]);

    private static final long ABSENT = 1;
    private static final int FINE_CLOCK_TICK_MILLIS = 25;
    private static final int COARSE_CLOCK_TICK_MILLIS = 2_000;
    private static final long MIX = 0x9E3779B97F4A7C15L;

    private final Path[] paths;
    private final long[] stamps;

    private Footprint(Path[] paths, long[] stamps) {
        this.paths = paths;
        this.stamps = stamps;
    }

    /** Collects a footprint. Make it before the first read; a path may then be added before or after its own. */
    public static final class Tracker {
        private final long start = System.currentTimeMillis();
        private final Map<Path, Long> stamps = new LinkedHashMap<>();

        /** Adds a path, which need not exist, and returns its stamp. Links are followed. */
        public long add(Path path) {
            Long stamp = stamps.get(path);
            if (stamp == null) {
                stamp = stamp(path, start);
                stamps.put(path, stamp);
            }
            return stamp;
        }

        public Footprint footprint() {
            long[] values = new long[stamps.size()];
            int at = 0;
            for (long stamp : stamps.values()) {
                values[at++] = stamp;
            }
            return stamps.containsValue(UNSETTLED)
                    ? NONE
                    : new Footprint(stamps.keySet().toArray(new Path[0]), values);
        }
    }

    /** Returns whether no edit can keep a path's stamp. Elsewhere one that restores the size and the time does. */
    public static boolean showsEveryChange(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("unix");
    }

    /** Returns whether nothing in it has changed. */
    public boolean holds() {
        for (int i = 0; i < paths.length; i++) {
            if (stamp(paths[i], Long.MAX_VALUE) != stamps[i]) {
                return false;
            }
        }
        return paths.length > 0;
    }

    public void write(DataOutput out) throws IOException {
        out.writeInt(paths.length);
        for (int i = 0; i < paths.length; i++) {
            CacheFile.writeBytes(out, paths[i].toString().getBytes(UTF_8));
            out.writeLong(stamps[i]);
        }
    }

    public static Footprint read(DataInput in, FileSystem files) throws IOException {
        Path[] paths = new Path[in.readInt()];
        long[] stamps = new long[paths.length];
        for (int i = 0; i < paths.length; i++) {
            paths[i] = files.getPath(new String(CacheFile.readBytes(in), UTF_8));
            stamps[i] = in.readLong();
        }
        return new Footprint(paths, stamps);
    }

    private static long stamp(Path path, long start) {
        try {
            if (showsEveryChange(path)) {
                Map<String, Object> unix = Files.readAttributes(path, "unix:ctime,ino,size,lastModifiedTime");
                long others = mix(
                        mix(Objects.hashCode(unix.get("ino")), Objects.hashCode(unix.get("size"))),
                        Objects.hashCode(unix.get("lastModifiedTime")));
                return stamp((FileTime) Objects.requireNonNull(unix.get("ctime")), others, start);
            }
            BasicFileAttributes basic = Files.readAttributes(path, BasicFileAttributes.class);
            return stamp(
                    basic.lastModifiedTime(),
                    mix(basic.size(), basic.creationTime().toMillis()),
                    start);
        } catch (IOException unreachable) {
            return ABSENT;
        }
    }

    private static long stamp(FileTime changed, long others, long start) {
        Instant time = changed.toInstant();
        int tick = time.getNano() == 0 ? COARSE_CLOCK_TICK_MILLIS : FINE_CLOCK_TICK_MILLIS;
        // Setting this bit keeps a stamp apart from UNSETTLED and ABSENT.
        return time.toEpochMilli() > start - tick
                ? UNSETTLED
                : mix(mix(others, time.getEpochSecond()), time.getNano()) | Long.MIN_VALUE;
    }

    private static long mix(long hash, long value) {
        return hash * MIX + value;
    }
}
