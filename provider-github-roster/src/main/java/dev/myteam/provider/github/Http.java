package dev.myteam.provider.github;

import dev.myteam.spi.SourceContext;
import java.io.Closeable;
import java.io.IOException;
import java.security.cert.CertificateException;
import java.util.List;
import javax.net.ssl.SSLPeerUnverifiedException;
import okhttp3.ConnectionSpec;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import org.jspecify.annotations.Nullable;

/**
 * Sends requests, minding proxies, certificates and redirects. Each call takes an {@code action}, the words that follow
 * "could not" if it fails.
 */
final class Http implements Closeable {
    private static final int MAX_REDIRECTS = 5;
    private static final String AUTHORIZATION = "Authorization";

    private final Proxies proxies;
    private final Certificates certificates;
    private final OkHttpClient plain;
    private @Nullable OkHttpClient secure;

    Http(SourceContext context) {
        proxies = new Proxies(context.environment());
        certificates = new Certificates(context);
        plain = new OkHttpClient.Builder()
                .connectionSpecs(List.of(ConnectionSpec.CLEARTEXT))
                .connectTimeout(Retries.SILENCE)
                .readTimeout(Retries.SILENCE)
                .writeTimeout(Retries.SILENCE)
                .followRedirects(false)
                // A server may close a connection after any answer, and not say so.
                .retryOnConnectionFailure(true)
                .build();
    }

    static boolean isSameOrigin(HttpUrl one, HttpUrl other) {
        return one.scheme().equals(other.scheme()) && one.host().equals(other.host()) && one.port() == other.port();
    }

    /**
     * Makes one try, and returns the first answer that is no redirect. The request's {@code Authorization} header and its
     * body go only to its own scheme, host and port.
     */
    Response send(Request first, String action) throws IOException {
        HttpUrl url = first.url();
        for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
            Request.Builder hop = first.newBuilder().url(url).header("User-Agent", "myteam");
            if (!isSameOrigin(first.url(), url)) {
                hop.removeHeader(AUTHORIZATION);
            }
            Response response = execute(hop.build(), action);
            String location = response.header("Location");
            if (!response.isRedirect() || location == null) {
                return response;
            }
            response.close();
            HttpUrl next = url.resolve(location);
            if (next == null
                    || (url.isHttps() && !next.isHttps())
                    || (first.body() != null && !isSameOrigin(first.url(), next))) {
                throw new IOException("could not " + action + ": the server redirected to an address that is not safe"
                        + " to follow. Check the address and any proxy");
            }
            url = next;
        }
        throw new IOException("could not " + action + ": the server redirected more than " + MAX_REDIRECTS
                + " times. Check the address and any proxy");
    }

    @Override
    public void close() {
        plain.connectionPool().evictAll();
    }

    private Response execute(Request request, String action) throws IOException {
        HttpUrl url = request.url();
        OkHttpClient routed = proxies.route(url.isHttps() ? secure() : plain, url);
        try {
            return routed.newCall(request).execute();
        } catch (IOException e) {
            String failed = "could not " + action + ": ";
            String server = url.host()
                    + proxies.variableFor(url).map(name -> " through " + name).orElse("");
            if (e instanceof SSLPeerUnverifiedException) {
                throw new IOException(
                        failed + "the certificate of " + server
                                + " is for another name. Check the address and any proxy",
                        e);
            } else if (e.getCause() instanceof CertificateException untrusted) {
                throw new IOException(
                        failed + "the certificate of " + server + " is not trusted (" + innermost(untrusted) + "). "
                                + certificates.advice(),
                        e);
            } else if (String.valueOf(e.getMessage()).contains("authenticate with proxy")) {
                throw new IOException(failed + "no way to " + server + Proxies.WANTS_PASSWORD, e);
            }
            throw new PassingFailure(failed + "no answer from " + server + ": " + RemoteText.describe(e), e);
        }
    }

    /** Reading the trust store takes a while, so it waits for the first {@code https} address. */
    private OkHttpClient secure() throws IOException {
        if (secure == null) {
            OkHttpClient.Builder client = plain.newBuilder().connectionSpecs(List.of(ConnectionSpec.MODERN_TLS));
            certificates.configure(client);
            secure = client.build();
        }
        return secure;
    }

    private static String innermost(Exception failure) {
        return failure.getCause() instanceof Exception cause ? innermost(cause) : RemoteText.describe(failure);
    }
}
