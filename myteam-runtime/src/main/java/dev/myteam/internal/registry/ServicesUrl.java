package dev.myteam.internal.registry;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;

/**
 * Hands {@link java.util.ServiceLoader} a services file that has been read already. The JDK's own {@code jar:} handler
 * would open and check the jar twice more, on every command.
 */
public final class ServicesUrl extends URLStreamHandler {
    private final byte[] content;

    private ServicesUrl(byte[] content) {
        this.content = content;
    }

    public static URL of(String jar, String entry, byte[] content) throws IOException {
        return new URL("jar", "", -1, jar + "!/" + entry, new ServicesUrl(content));
    }

    @Override
    protected URLConnection openConnection(URL entry) {
        return new URLConnection(entry) {
            @Override
            public void connect() {}

            @Override
            public InputStream getInputStream() {
                return new ByteArrayInputStream(content);
            }
        };
    }
}
