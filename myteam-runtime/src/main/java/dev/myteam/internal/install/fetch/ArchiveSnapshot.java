package dev.myteam.internal.install.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.trust.Limits;
import dev.myteam.internal.trust.SafePaths;
import dev.myteam.model.MyTeamException;
import dev.myteam.spi.EntrySink;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** A local zip or tar.gz file as a source. One bad name refuses the whole archive, whichever part is asked for. */
final class ArchiveSnapshot implements LocalSnapshot {
    private static final Pattern NAME = Pattern.compile("(?is).+\\.(skill|zip|tgz|tar\\.gz)");
    private static final int MAX_LINK_BYTES = 4096;
    private static final int OWNER_MAY_RUN = 0100;

    private final Path archive;
    private final String name;
    private final Map<String, Entry> entries = new HashMap<>();
    private final Map<String, Omission> omissions = new HashMap<>();

    /** Tar stores a file that has several names once. This has the first name by each later one. */
    private final Map<String, String> hardLinks = new HashMap<>();

    /** Reads the archive's list, stopping as soon as it is past a limit. */
    ArchiveSnapshot(Path archive, String name, Limits limits) {
        this.name = name;
        this.archive = archive;
        AtomicLong bytes = new AtomicLong();
        AtomicInteger files = new AtomicInteger();
        try {
            read(member -> {
                SafePaths.check(member.path());
                limits.checkFiles(files.incrementAndGet());
                Entry original = entries.get(hardLinks.getOrDefault(member.path(), ""));
                long size = original == null ? member.size() : original.size();
                limits.checkBytes(bytes.addAndGet(size));
                if (!omissions.containsKey(member.path())) {
                    entries.put(member.path(), new Entry(member.path(), size));
                }
            });
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(e);
        }
        // Finder adds this folder of attributes to the zip files it makes.
        entries.keySet().removeIf(path -> path.startsWith("__MACOSX/"));
    }

    static boolean isArchive(String name) {
        return NAME.matcher(name).matches();
    }

    @Override
    public List<Entry> entries(String path) {
        return entries.values().stream()
                .filter(entry -> isWithin(path, entry.path()))
                .toList();
    }

    @Override
    public List<Omission> omissions(String path) {
        return omissions.values().stream()
                .filter(omission -> isWithin(path, omission.path()))
                .toList();
    }

    /** A member can be read once in a pass, so each further name of one file takes another pass. */
    @Override
    public void copy(Set<String> paths, EntrySink sink) throws IOException {
        Set<String> owed = new HashSet<>(paths);
        while (!owed.isEmpty()) {
            Map<String, String> pass = new HashMap<>();
            owed.removeIf(path -> pass.putIfAbsent(hardLinks.getOrDefault(path, path), path) == null);
            try {
                read(member -> {
                    String wanted = pass.get(member.path());
                    if (wanted != null) {
                        member.sending().to(sink, wanted);
                    }
                });
            } catch (ZipException | EOFException e) {
                throw damaged(e);
            }
        }
    }

    private static boolean isWithin(String folder, String path) {
        return folder.isEmpty() || (path + "/").startsWith(folder + "/");
    }

    private void read(Visitor visitor) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(archive))) {
            in.mark(2);
            boolean gzip = in.read() == 0x1F && in.read() == 0x8B;
            in.reset();
            if (gzip) {
                readTar(new GZIPInputStream(in), visitor);
            } else {
                readZip(visitor);
            }
        }
    }

    private void readTar(InputStream unzipped, Visitor visitor) throws IOException {
        try (TarArchiveInputStream tar = new TarArchiveInputStream(unzipped, UTF_8.name())) {
            for (TarArchiveEntry next = tar.getNextEntry(); next != null; next = tar.getNextEntry()) {
                TarArchiveEntry entry = next;
                String path = path(entry.getName());
                if (entry.isLink()) {
                    String original = path(entry.getLinkName());
                    if (!entries.containsKey(original)) {
                        throw SafePaths.refusal(path, "is a hard link to a file that the archive does not hold");
                    }
                    hardLinks.putIfAbsent(path, hardLinks.getOrDefault(original, original));
                    visitor.visit(new Member(path, 0, (sink, as) -> {}));
                } else if (entry.isFIFO() || entry.isCharacterDevice() || entry.isBlockDevice()) {
                    omissions.put(path, new Omission(path, NOT_A_FILE));
                    visitor.visit(new Member(path, 0, (sink, as) -> {}));
                } else if (entry.isSymbolicLink()) {
                    visitor.visit(new Member(path, 0, (sink, as) -> sink.link(as, entry.getLinkName())));

                } else if (!entry.isDirectory()) {
                    boolean executable = (entry.getMode() & OWNER_MAY_RUN) != 0;
                    visitor.visit(new Member(path, entry.getRealSize(), (sink, as) -> sink.file(as, executable, tar)));
                }
            }
            // Past tar's padding lies gzip's checksum, which is only checked when it is reached.
            unzipped.readNBytes(1 << 20);
        }
    }

    private void readZip(Visitor visitor) throws IOException {
        try (ZipFile zip = ZipFile.builder().setPath(archive).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (!zip.canReadEntryData(entry)) {
                    throw new MyTeamException(
                            Printable.line(name)
                                    + " is encrypted, or compressed in a way that myteam cannot read; unpack it, and give the folder");
                } else if (!entry.isDirectory()) {
                    visitor.visit(new Member(
                            path(entry.getName()), entry.getSize(), (sink, as) -> send(zip, entry, sink, as)));
                }
            }
        }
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
        return name.startsWith("./") ? name.substring(2) : name;
    }

    /** The library's own message may quote the archive's bytes, so it is left out. */
    private MyTeamException damaged(Exception cause) {
        String problem = Files.isReadable(archive)
                ? " is damaged, or is no zip or tar.gz archive; get a new copy of it"
                : ": Permission denied. Get access to it, then run the command again.";
        return new MyTeamException(Printable.line(name) + problem, null, cause);
    }

    private record Member(String path, long size, Sending sending) {}

    private interface Sending {
        void to(EntrySink sink, String path) throws IOException;
    }

    private interface Visitor {
        void visit(Member member) throws IOException;
    }
}
