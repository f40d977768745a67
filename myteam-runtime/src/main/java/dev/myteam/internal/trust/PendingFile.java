package dev.myteam.internal.trust;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.myteam.internal.base.fs.AtomicFile;
import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.yaml.Settings;
import dev.myteam.internal.base.yaml.YamlText;
import dev.myteam.internal.trust.Sums.Sum;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * A {@link PendingVersion} and its files, as one zip file. Entries are numbered and every byte is masked, so neither a
 * search nor a tool that opens archives can put the text before a model. The mask is no secret and no protection.
 */
public final class PendingFile implements Closeable {
    private static final String FORMAT = "1";
    private static final int MASK = 0xA5;
    private static final int MAX_LIST_BYTES = 64 << 20;

    private final ZipFile zip;

    private PendingFile(ZipFile zip) {
        this.zip = zip;
    }

    /** Opens one. The caller closes it. */
    public static PendingFile open(Path file) throws IOException {
        return new PendingFile(new ZipFile(file.toFile()));
    }

    /** Writes one, whole or not at all. {@code files} are those of the version's content, in its order. */
    public static void write(Path file, PendingVersion version, List<ReviewFile> files) throws IOException {
        String state =
                "format: " + FORMAT + "\nbase: " + YamlText.scalar(version.base()) + "\nforce: " + version.force()
                        + "\nreplaces:\n"
                        + version.replaces().stream()
                                .map(path -> "  - " + YamlText.scalar(path) + "\n")
                                .collect(Collectors.joining());
        AtomicFile.write(file, false, out -> {
            ZipOutputStream zip = new ZipOutputStream(out);
            zip.setLevel(Deflater.BEST_SPEED);
            put(zip, "state", state);
            put(zip, "record", version.record().text());
            put(zip, "upstream", version.upstream().text());
            put(zip, "content", version.content().text());
            for (int i = 0; i < files.size(); i++) {
                try (InputStream in = files.get(i).content().orElseThrow().open()) {
                    put(zip, entryName(i, files.get(i).type() == ReviewFile.Type.EXECUTABLE), in);
                }
            }
            zip.finish();
        });
    }

    public PendingVersion version() throws IOException {
        Settings state = Settings.parse(bytes("state"), "its state", Diagnostics.NONE);
        if (!state.text("format").orElse("").equals(FORMAT)) {
            throw new IOException("it is in a format that needs a newer myteam");
        }
        return new PendingVersion(
                AddedRecord.parse(bytes("record"), "its record"),
                Sums.parse(bytes("upstream")),
                Sums.parse(bytes("content")),
                state.text("base").orElse(""),
                state.text("force").orElse("").equals("true"),
                state.texts("replaces").orElse(List.of()));
    }

    /** Returns the files of its content, which can be read until this is closed. */
    public List<ReviewFile> files(Sums content) throws IOException {
        List<ReviewFile> files = new ArrayList<>();
        for (Map.Entry<String, Sum> sum : content.all().entrySet()) {
            ZipEntry executable = zip.getEntry(entryName(files.size(), true));
            ZipEntry entry = executable != null ? executable : entry(entryName(files.size(), false));
            ReviewFile.Type type = executable != null ? ReviewFile.Type.EXECUTABLE : ReviewFile.Type.FILE;
            files.add(new ReviewFile(
                    sum.getKey(),
                    sum.getValue().digest(),
                    entry.getSize(),
                    sum.getValue().link() ? ReviewFile.Type.LINK : type,
                    Optional.of(() -> new Masked(zip.getInputStream(entry)))));
        }
        return files;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private static String entryName(int index, boolean executable) {
        return index + (executable ? "x" : "");
    }

    private static void put(ZipOutputStream zip, String name, String text) throws IOException {
        put(zip, name, new ByteArrayInputStream(text.getBytes(UTF_8)));
    }

    private static void put(ZipOutputStream zip, String name, InputStream content) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        new Masked(content).transferTo(zip);
    }

    private byte[] bytes(String name) throws IOException {
        try (InputStream in = new Masked(zip.getInputStream(entry(name)))) {
            return in.readNBytes(MAX_LIST_BYTES);
        }
    }

    private ZipEntry entry(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new IOException("a part of it is missing");
        }
        return entry;
    }

    /** Puts the mask on, or takes it off. */
    private static final class Masked extends InputStream {
        private final InputStream in;

        Masked(InputStream in) {
            this.in = in;
        }

        @Override
        public int read() throws IOException {
            int next = in.read();
            return next < 0 ? next : next ^ MASK;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = in.read(buffer, offset, length);
            for (int i = offset; i < offset + read; i++) {
                buffer[i] = (byte) (buffer[i] ^ MASK);
            }
            return read;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
