package dev.myteam.internal.install.fetch;

import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The remotes of one command. Each repository and ref is asked once, however many installs came from it. */
public final class OpenRemotes implements Closeable {
    private final Sources sources;
    private final Map<Key, Remote> opened = new HashMap<>();
    private final Map<Key, IOException> failed = new HashMap<>();

    private record Key(String repository, Optional<String> ref, Optional<String> host) {}

    public OpenRemotes(Sources sources) {
        this.sources = sources;
    }

    /** Works as {@link Sources#open(String, Optional, Optional)} does, but the result stays open until this is closed. */
    public Remote open(String repository, Optional<String> ref, Optional<String> host) throws IOException {
        Key key = new Key(repository, ref, host);
        IOException earlier = failed.get(key);
        if (earlier != null) {
            throw earlier;
        }
        Remote remote = opened.get(key);
        if (remote == null) {
            try {
                remote = sources.open(repository, ref, host);
            } catch (IOException e) {
                failed.put(key, e);
                throw e;
            }
            opened.put(key, remote);
        }
        return remote;
    }

    @Override
    public void close() throws IOException {
        IOException failure = null;
        for (Remote remote : opened.values()) {
            try {
                remote.close();
            } catch (IOException e) {
                failure = e;
            }
        }
        if (failure != null) {
            throw failure;
        }
    }
}
