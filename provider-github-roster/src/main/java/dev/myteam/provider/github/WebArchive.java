package dev.myteam.provider.github;

import dev.myteam.spi.EntrySink;
import dev.myteam.spi.Snapshot;
import dev.myteam.spi.SourceContext;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import okhttp3.HttpUrl;

/** A zip or tar.gz file, or a lone Markdown file, at a web address. Its SHA-256 serves as its commit. */
record WebArchive(WebClient client, Snapshot content, Optional<String> ref, Optional<String> commit)
        implements Snapshot {
    private static final Pattern DIGEST = Pattern.compile("(sha256:)?\\p{XDigit}{64}");

    static boolean isDigest(String text) {
        return DIGEST.matcher(text).matches();
    }

    /** Returns a digest as lower-case hex alone. */
    static String hex(String digest) {
        return digest.replace("sha256:", "").toLowerCase(Locale.ROOT);
    }

    static Snapshot open(String address, Optional<String> ref, SourceContext context) throws IOException {
        var client = new WebClient(address, context);
        try {
            if (ref.isPresent() && !isDigest(ref.get())) {
                throw new IOException(
                        WebClient.shown(client.address())
                                + " is one file, so it has no branches or tags. Leave out the ref, or give sha256: and its digest");
            }
            return of(client, client.download(client.address(), ref.map(WebArchive::hex)), ref, context);
        } catch (IOException | RuntimeException e) {
            client.close();
            throw e;
        }
    }

    /** Opens what was downloaded from the client's own address. The result owns the client. */
    static Snapshot of(WebClient client, Path file, Optional<String> ref, SourceContext context) throws IOException {
        HttpUrl address = client.address();
        Snapshot content = LoneFile.isAt(address.toString())
                ? LoneFile.of(file, address)
                : context.openArchive(file, WebClient.shown(address));
        return new WebArchive(client, content, ref, Optional.of(Scratch.sha256(file)));
    }

    @Override
    public List<Entry> entries(String path) throws IOException {
        return content.entries(path);
    }

    @Override
    public List<Omission> omissions(String path) throws IOException {
        return content.omissions(path);
    }

    @Override
    public boolean isArchive() {
        return content.isArchive();
    }

    @Override
    public void copy(Set<String> paths, EntrySink sink) throws IOException {
        content.copy(paths, sink);
    }

    @Override
    public void close() throws IOException {
        try (client) {
            content.close();
        }
    }
}
