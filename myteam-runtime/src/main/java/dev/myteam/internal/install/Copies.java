package dev.myteam.internal.install;

import dev.myteam.internal.base.fs.AtomicFile;
import dev.myteam.internal.base.fs.IoFailure;
import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Text;
import dev.myteam.internal.trust.Digests;
import dev.myteam.internal.trust.Install;
import dev.myteam.internal.trust.InstallScan;
import dev.myteam.internal.trust.Sums;
import dev.myteam.internal.trust.Sums.Sum;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * The downloaded and approved versions that merges and diffs start from: in the data folder, one zip file for each
 * fingerprint, whose entries are named by digest. Only text is kept, since nothing else is merged or shown.
 */
public final class Copies {
    private final Optional<Path> folder;
    private final Diagnostics diagnostics;

    public Copies(Environment environment, Diagnostics diagnostics) {
        this.folder = environment.dataFolder().map(data -> data.resolve("copies"));
        this.diagnostics = diagnostics;
    }

    /** Keeps the content of a folder that has these sums. Both merges and diffs can do without, so a failure only warns. */
    public void keep(Path root, Sums sums) {
        if (folder.isEmpty() || has(sums)) {
            return;
        }
        try {
            Install.seal(folder.get());
            AtomicFile.write(zip(sums), false, out -> write(root, sums, out));
        } catch (IOException e) {
            diagnostics.warn(
                    "no copy is kept in " + folder.get() + " for later merges and diffs: " + IoFailure.reason(e));
        }
    }

    /** Lets what was kept of a version serve another that has some of its files. */
    public void share(Sums version, Sums part) throws IOException {
        if (has(version) && !has(part)) {
            AtomicFile.write(zip(part), false, out -> Files.copy(zip(version), out));
        }
    }

    public boolean has(Sums sums) {
        return folder.isPresent() && Files.isRegularFile(zip(sums));
    }

    /** Returns a text file or a link's target in a version, if it was kept and is intact. */
    public Optional<byte[]> read(Sums version, String path) {
        Optional<String> digest = version.get(path).map(Sum::digest);
        if (digest.isEmpty() || !has(version)) {
            return Optional.empty();
        }
        try (ZipFile zip = new ZipFile(zip(version).toFile())) {
            ZipEntry entry = zip.getEntry(digest.get());
            byte[] bytes =
                    entry == null ? new byte[0] : zip.getInputStream(entry).readNBytes(Text.MAX_BYTES);
            return Digests.content(bytes).equals(digest.get()) ? Optional.of(bytes) : Optional.empty();
        } catch (IOException damaged) {
            return Optional.empty();
        }
    }

    private static void write(Path root, Sums sums, OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        zip.setLevel(Deflater.BEST_SPEED);
        Set<String> written = new HashSet<>();
        for (Map.Entry<String, Sum> sum : sums.all().entrySet()) {
            Optional<byte[]> text = text(InstallScan.locate(root, sum.getKey()));
            if (text.isPresent() && written.add(sum.getValue().digest())) {
                zip.putNextEntry(new ZipEntry(sum.getValue().digest()));
                zip.write(text.get());
            }
        }
        zip.finish();
    }

    /** Returns a file's bytes or a link's target, unless it is binary or larger than any text that we read. */
    public static Optional<byte[]> text(Path file) throws IOException {
        try (InputStream in = InstallScan.open(file)) {
            byte[] bytes = in.readNBytes(Text.MAX_BYTES + 1);
            return bytes.length > Text.MAX_BYTES || Text.isBinary(bytes) ? Optional.empty() : Optional.of(bytes);
        }
    }

    private Path zip(Sums sums) {
        return folder.orElseThrow().resolve(sums.fingerprint().substring(Digests.PREFIX.length()) + ".zip");
    }
}
