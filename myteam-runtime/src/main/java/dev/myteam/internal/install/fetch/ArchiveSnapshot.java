package dev.myteam.internal.install.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.trust.Limits;
import dev.myteam.internal.trust.SafePaths;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.EntrySink;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.BoundedSeekableByteChannelInputStream;

/** A zip or tar.gz file as a source. A name that leaves it refuses the whole archive, whichever part is asked for. */
final class ArchiveSnapshot implements LocalSnapshot {
    private static final Pattern NAME = Pattern.compile("(?is).+\\.(skill|zip|tgz|tar\\.gz)");

    /** What macOS adds to an archive. Beside the folder that wraps everything, it would hide that there is one. */
    private static final Pattern FROM_MACOS = Pattern.compile("(?s)__MACOSX/.*|(.*/)?\\._[^/]*|\\.DS_Store");

    private static final int MAX_LINK_BYTES = 4096;
    private static final int OWNER_MAY_RUN = 0100;

    private final Path archive;
    private final String name;
    private final Limits limits;
    private final Map<String, Member> members = new HashMap<>();
    private final Map<String, Omission> omissions = new HashMap<>();

    /** The zip file, or the temporary file that a tar's members were unpacked into. */
    private Closeable storage = () -> {};

    private int files;
    private long bytes;

    private ArchiveSnapshot(Path archive, String name, Limits limits) {
        this.archive = archive;
        this.name = name;
        this.limits = limits;
    }

    /** Reads an archive's list, stopping as soon as it is past a limit. Messages call it {@code name}. */
    static ArchiveSnapshot open(Path archive, String name, Limits limits) throws IOException {
        ArchiveSnapshot snapshot = new ArchiveSnapshot(archive, name, limits);
        try {
            snapshot.read();
        } catch (IOException | RuntimeException e) {
            snapshot.close();
            throw e instanceof MyTeamException refusal ? refusal : snapshot.damaged(e);
        }
        return snapshot;
    }

    static boolean hasArchiveName(String name) {
        return NAME.matcher(name).matches();
    }

    @Override
    public List<Entry> entries(String path) {
        return members.entrySet().stream()
                .filter(member -> isWithin(path, member.getKey()))
                .map(member -> new Entry(member.getKey(), member.getValue().size()))
                .toList();
    }

    @Override
    public List<Omission> omissions(String path) {
        return omissions.values().stream()
                .filter(omission -> isWithin(path, omission.path()))
                .toList();
    }

    @Override
    public boolean isArchive() {
        return true;
    }

    @Override
    public void copy(Set<String> paths, EntrySink sink) throws IOException {
        try {
            for (String path : new TreeSet<>(paths)) {
                Objects.requireNonNull(members.get(path)).sending().to(sink, path);
            }
        } catch (ZipException | EOFException e) {
            throw damaged(e);
        }
    }

    @Override
    public void close() throws IOException {
        storage.close();
    }

    private static boolean isWithin(String folder, String path) {
        return folder.isEmpty() || (path + "/").startsWith(folder + "/");
    }

    private void read() throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(archive))) {
            in.mark(2);
            boolean gzip = in.read() == 0x1F && in.read() == 0x8B;
            in.reset();
            if (gzip) {
                readTar(new GZIPInputStream(in));
            } else {
                readZip();
            }
        }
        members.keySet().removeIf(path -> FROM_MACOS.matcher(path).matches());
    }

    private void add(String path, Member member) {
        count(path.replace('\\', '/'), member.size());
        if (path.contains("\\")) {
            omissions.put(path, new Omission(path, HAS_BACKSLASH));
        } else {
            members.put(path, member);
        }
    }

    private void count(String path, long size) {
        SafePaths.check(path);
        limits.checkFiles(++files);
        bytes += size;
        limits.checkBytes(bytes);
    }

    /** A tar can only be read from its start, so its files are unpacked once for all later copies. */
    private void readTar(InputStream unzipped) throws IOException {
        FileChannel unpacked = FileChannel.open(
                Files.createTempFile("myteam-archive", ""),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        storage = unpacked;
        try (TarArchiveInputStream tar = new TarArchiveInputStream(unzipped, UTF_8.name())) {
            for (TarArchiveEntry next = tar.getNextEntry(); next != null; next = tar.getNextEntry()) {
                TarArchiveEntry entry = next;
                String path = path(entry.getName());
                if (entry.isLink()) {
                    Member original = members.get(path(entry.getLinkName()));
                    if (original == null) {
                        throw SafePaths.refusal(path, "is a hard link to a file that the archive does not hold");
                    }
                    add(path, original);
                } else if (entry.isFIFO() || entry.isCharacterDevice() || entry.isBlockDevice()) {
                    count(path, 0);
                    omissions.put(path, new Omission(path, NOT_A_FILE));
                } else if (entry.isSymbolicLink()) {
                    add(path, new Member(0, (sink, as) -> sink.link(as, entry.getLinkName())));
                } else if (!entry.isDirectory()) {
                    long start = unpacked.position();
                    long size = entry.getRealSize();
                    boolean executable = (entry.getMode() & OWNER_MAY_RUN) != 0;
                    add(
                            path,
                            new Member(
                                    size,
                                    (sink, as) -> sink.file(
                                            as,
                                            executable,
                                            new BoundedSeekableByteChannelInputStream(start, size, unpacked))));
                    tar.transferTo(Channels.newOutputStream(unpacked));
                }
            }
            // Past tar's padding lies gzip's checksum, which is only checked when it is reached.
            unzipped.readNBytes(1 << 20);
        }
    }

    private void readZip() throws IOException {
        ZipFile zip = ZipFile.builder().setPath(archive).get();
        storage = zip;
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            if (!zip.canReadEntryData(entry)) {
                throw new MyTeamException(
                        Printable.line(name)
                                + " is encrypted, or compressed in a way that myteam cannot read; unpack it, and give the folder");
            } else if (!entry.isDirectory()) {
                add(path(nameOf(entry)), new Member(entry.getSize(), (sink, as) -> send(zip, entry, sink, as)));
            }
        }
    }

    /** A name that is not UTF-8 is in the format's first encoding, as Windows writes it. */
    private static String nameOf(ZipArchiveEntry entry) {
        byte[] raw = entry.getRawName();
        boolean isLegacy = entry.getNameSource() == ZipArchiveEntry.NameSource.NAME
                && !Arrays.equals(raw, new String(raw, UTF_8).getBytes(UTF_8));
        return isLegacy ? new String(raw, Charset.forName("IBM437")).replace('\\', '/') : entry.getName();
    }

    private static void send(ZipFile zip, ZipArchiveEntry entry, EntrySink sink, String path) throws IOException {
        try (CheckedInputStream content = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            if (entry.isUnixSymlink()) {
                sink.link(path, new String(content.readNBytes(MAX_LINK_BYTES), UTF_8));
            } else {
                sink.file(path, (entry.getUnixMode() & OWNER_MAY_RUN) != 0, content);
            }
            if (content.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException("a checksum does not match");
            }
        }
    }

    private static String path(String name) {
        return name.replaceAll("(?<=^|/)(\\./)+", "").replaceAll("(?<=[^/])/{2,}", "/");
    }

    /** The library's own message may quote the archive's bytes, so it is left out. */
    private MyTeamException damaged(Exception cause) {
        String problem = Files.isReadable(archive)
                ? " is damaged, or is no zip or tar.gz archive; get a new copy of it"
                : ": Permission denied. Get access to it, then run the command again.";
        return new MyTeamException(Printable.line(name) + problem, null, cause);
    }

    private record Member(long size, Sending sending) {}

    private interface Sending {
        void to(EntrySink sink, String path) throws IOException;
    }
}
