package dev.myteam.provider.github;

import dev.myteam.spi.EntrySink;
import dev.myteam.spi.Snapshot;
import dev.myteam.spi.SourceContext;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import okhttp3.HttpUrl;
import org.jspecify.annotations.Nullable;

/** One skill of a site. Nothing is downloaded twice, and nothing is used before its digest is checked. */
final class SiteSkill implements Closeable {
    private final String name;
    private final String prefix;
    private final SiteIndex.Skill entry;
    private final WebClient client;
    private final SourceContext context;
    private final Map<String, Path> downloads = new HashMap<>();
    private @Nullable Snapshot archive;

    /** Why it cannot be used. It waits for a copy, so that it stops only those who want this skill. */
    private @Nullable IOException failure;

    SiteSkill(String name, SiteIndex.Skill entry, WebClient client, SourceContext context) {
        this.name = name;
        this.prefix = name + "/";
        this.entry = entry;
        this.client = client;
        this.context = context;
    }

    /** An archive has to be downloaded to be listed. One that fails still lists its definition, so it never looks deleted. */
    List<Snapshot.Entry> entries() throws IOException {
        Optional<Snapshot> content = archive();
        if (content.isPresent()) {
            return content.get().entries("").stream()
                    .map(file -> new Snapshot.Entry(prefix + file.path(), file.size()))
                    .toList();
        }
        Set<String> paths = entry.archive().isEmpty() ? entry.files().keySet() : Set.of(SiteIndex.DEFINITION);
        return paths.stream().map(path -> new Snapshot.Entry(prefix + path, 0)).toList();
    }

    List<Snapshot.Omission> omissions() throws IOException {
        Optional<Snapshot> content = archive();
        return content.isEmpty()
                ? List.of()
                : content.get().omissions("").stream()
                        .map(left -> new Snapshot.Omission(prefix + left.path(), left.reason()))
                        .toList();
    }

    /** Only a lone file has an id: whether a member of an archive is a link is not known from its list. */
    Optional<String> contentId() {
        return entry.archive().isPresent() ? Optional.empty() : entry.sha256();
    }

    void copy(List<String> paths, EntrySink sink) throws IOException {
        Set<String> own = paths.stream()
                .map(path -> path.substring(prefix.length()))
                .collect(Collectors.toCollection(TreeSet::new));
        if (archive != null) {
            archive.copy(own, new Prefixed(prefix, sink));
            return;
        }
        for (String path : own) {
            Optional<Path> file = file(path);
            if (file.isEmpty()) {
                sink.unavailable(prefix + path, Objects.requireNonNull(failure));
                continue;
            }
            try (InputStream content = Files.newInputStream(file.get())) {
                sink.file(prefix + path, false, content);
            }
        }
    }

    @Override
    public void close() throws IOException {
        if (archive != null) {
            archive.close();
        }
    }

    private Optional<Snapshot> archive() throws IOException {
        if (archive == null && failure == null && entry.archive().isPresent()) {
            HttpUrl url = entry.archive().get();
            try {
                archive = unpack(client.download(url, entry.sha256()), WebClient.shown(url));
            } catch (IOException e) {
                fail(e);
            }
        }
        return Optional.ofNullable(archive);
    }

    private Optional<Path> file(String path) throws IOException {
        if (failure == null && !downloads.containsKey(path)) {
            try {
                HttpUrl url = Objects.requireNonNull(entry.files().get(path));
                Path file = client.download(url, entry.sha256());
                if (entry.sha256().isEmpty() && path.endsWith(".md")) {
                    LoneFile.refusePage(file, url, "Ask its publisher to fix it");
                }
                downloads.put(path, file);
            } catch (IOException e) {
                fail(e);
            }
        }
        return Optional.ofNullable(downloads.get(path));
    }

    private void fail(IOException cause) throws IOException {
        if (cause.getCause() instanceof PassingFailure || cause instanceof InterruptedIOException) {
            // The other skills would most likely each wait as long, and then fail too.
            throw cause;
        }
        failure = new IOException(
                cause.getMessage() + "\nOnly the skill " + name + " is affected; the others can be taken by name",
                cause);
    }

    private Snapshot unpack(Path file, String address) throws IOException {
        Snapshot content = context.openArchive(file, address);
        if (content.entries("").stream()
                .noneMatch(member -> member.path().toLowerCase(Locale.ROOT).matches("([^/]+/)?skill\\.md"))) {
            content.close();
            throw new IOException(
                    address + " has no " + SiteIndex.DEFINITION + " at its top. Ask its publisher to fix it");
        }
        return content;
    }

    /** Puts an archive's members below the skill's folder, and keeps its links from reaching the site's other skills. */
    private record Prefixed(String prefix, EntrySink sink) implements EntrySink {
        @Override
        public void file(String path, boolean executable, InputStream content) throws IOException {
            sink.file(prefix + path, executable, content);
        }

        @Override
        public void link(String path, String target) throws IOException {
            long depth = path.chars().filter(character -> character == '/').count();
            for (String step : target.split("/", -1)) {
                depth += step.equals("..") ? -1 : step.isEmpty() || step.equals(".") ? 0 : 1;
                if (depth < 0) {
                    throw new IOException("refused: '" + RemoteText.printable(prefix + path)
                            + "' is a link that leaves its archive. Ask its publisher to fix it");
                }
            }
            sink.link(prefix + path, target);
        }
    }
}
