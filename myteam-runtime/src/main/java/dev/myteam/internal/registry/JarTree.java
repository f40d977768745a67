package dev.myteam.internal.registry;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.trust.Install;
import dev.myteam.internal.trust.Limits;
import dev.myteam.internal.trust.SafePaths;
import dev.myteam.model.MyTeamException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The files below some folders of an open jar, within the limits. Every refusal is a {@link ZipException}. */
public final class JarTree {
    private final ZipFile zip;
    private final List<ZipEntry> files = new ArrayList<>();

    /** Selects the files whose names start with any of {@code prefixes}. */
    public JarTree(ZipFile zip, List<String> prefixes, Environment environment) throws ZipException {
        this.zip = zip;
        for (ZipEntry entry : Collections.list(zip.entries())) {
            if (!entry.isDirectory() && prefixes.stream().anyMatch(entry.getName()::startsWith)) {
                files.add(entry);
            }
        }
        Limits limits = new Limits(environment, "its tree");
        try {
            limits.checkFiles(files.size());
            long bytes = 0;
            for (ZipEntry entry : files) {
                limits.checkBytes(entry.getSize());
                bytes += entry.getSize();
                limits.checkBytes(bytes);
            }
        } catch (MyTeamException refused) {
            throw new ZipException(refused.getMessage());
        }
    }

    /** Selects all that myteam serves from a jar without its code's help. */
    public static JarTree ofNodes(ZipFile zip, Environment environment) throws ZipException {
        List<String> prefixes = new ArrayList<>(JarContents.SKILLS);
        prefixes.add(JarContents.NODES);
        return new JarTree(zip, prefixes, environment);
    }

    public List<ZipEntry> files() {
        return Collections.unmodifiableList(files);
    }

    /** Refuses a name that is not safe to unpack on every system. */
    public void checkNames() throws ZipException {
        Set<String> seen = new HashSet<>();
        for (ZipEntry entry : files) {
            if (!seen.add(entry.getName())) {
                throw refusal(entry, "is there twice");
            }
        }
        try {
            SafePaths.checkAll(seen);
        } catch (MyTeamException refused) {
            throw new ZipException(refused.getMessage());
        }
    }

    /** Opens a file. Reading it fails as soon as it is not what its entry declared, which is what the limit counted. */
    public InputStream open(ZipEntry entry) throws IOException {
        return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
            private long left = entry.getSize();

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                left -= Math.max(0, count);
                if (left < 0 || (count < 0 && getChecksum().getValue() != entry.getCrc())) {
                    throw refusal(entry, "is damaged");
                }
                return count;
            }
        };
    }

    /** Writes the files into a folder, without the first {@code prefixLength} characters of their names. */
    void unpack(int prefixLength, Path folder) throws IOException {
        checkNames();
        for (ZipEntry entry : files) {
            Path file = folder.resolve(entry.getName().substring(prefixLength));
            // Review records inside a jar are left out, so a jar cannot approve itself.
            if (!Install.isRecordFile(Folders.name(file))) {
                Files.createDirectories(Folders.parent(file));
                unpack(entry, file);
            }
        }
    }

    /** The JDK's zip reader gives no file modes, so a file that starts with #! is made executable. */
    private void unpack(ZipEntry entry, Path file) throws IOException {
        try (InputStream in = open(entry);
                OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
            byte[] start = in.readNBytes(2);
            out.write(start);
            in.transferTo(out);
            if (Arrays.equals(start, new byte[] {'#', '!'})) {
                Folders.makeExecutable(file);
            }
        }
    }

    private static ZipException refusal(ZipEntry entry, String problem) {
        return new ZipException("its entry " + Printable.path(entry.getName()) + " " + problem);
    }
}
