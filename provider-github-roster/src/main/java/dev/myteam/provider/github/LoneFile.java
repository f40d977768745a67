package dev.myteam.provider.github;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.myteam.spi.EntrySink;
import dev.myteam.spi.Snapshot;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import okhttp3.HttpUrl;

/** One downloaded Markdown file, such as a {@code SKILL.md} or a sub-agent. */
record LoneFile(String name, Path file) implements Snapshot {
    static boolean isAt(String address) {
        return address.matches("(?i)https?://[^/]+/[^?]*\\.md(\\?.*)?");
    }

    static LoneFile of(Path file, HttpUrl address) throws IOException {
        refusePage(file, address, "Give the raw file's address, or its repository as URL//FOLDER");
        return new LoneFile(address.pathSegments().get(address.pathSize() - 1), file);
    }

    /** Refuses what servers send in place of a Markdown file: a page that shows it, asks for a login, or fits any path. */
    static void refusePage(Path file, HttpUrl address, String advice) throws IOException {
        try (InputStream content = Files.newInputStream(file)) {
            if (new String(content.readNBytes(256), ISO_8859_1).matches("(?is)\\W*<(!doctype html|html).*")) {
                throw new IOException(WebClient.shown(address) + " is a web page, not the file. " + advice);
            }
        }
    }

    @Override
    public Optional<String> ref() {
        return Optional.empty();
    }

    @Override
    public Optional<String> commit() {
        return Optional.empty();
    }

    @Override
    public List<Entry> entries(String path) throws IOException {
        return TreeEntry.isWithin(path, name) ? List.of(new Entry(name, Files.size(file))) : List.of();
    }

    @Override
    public void copy(Set<String> paths, EntrySink sink) throws IOException {
        for (String path : paths) {
            try (InputStream content = Files.newInputStream(file)) {
                sink.file(path, false, content);
            }
        }
    }

    @Override
    public void close() {}
}
