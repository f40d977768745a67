package dev.myteam.provider.github;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.myteam.spi.SourceContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import okhttp3.OkHttpClient;
import org.jspecify.annotations.Nullable;

/** The certificate authorities to trust: Java's, and those in the file that {@code SSL_CERT_FILE} names. */
final class Certificates {
    static final String VARIABLE = "SSL_CERT_FILE";

    private static final String PROPERTY = "javax.net.ssl.trustStore";
    private static final int MAX_BYTES = 8 << 20;
    private static final Pattern PEM = Pattern.compile("-----BEGIN CERTIFICATE-----([^-]+)-----END CERTIFICATE-----");

    private final Optional<Path> file;

    Certificates(SourceContext context) {
        this.file = file(context);
    }

    static Optional<Path> file(SourceContext context) {
        return Variable.firstOf(context.environment(), VARIABLE)
                .map(variable -> context.workingFolder().resolve(variable.value()));
    }

    void configure(OkHttpClient.Builder client) throws IOException {
        try {
            List<Certificate> authorities = new ArrayList<>(javasOwn());
            file.ifPresent(path -> authorities.addAll(read(path)));
            KeyStore store = KeyStore.getInstance("JKS");
            store.load(null, null);
            for (int i = 0; i < authorities.size(); i++) {
                store.setCertificateEntry("authority-" + i, authorities.get(i));
            }
            X509TrustManager trust = trustManager(store);
            SSLContext tls = SSLContext.getInstance("TLS");
            tls.init(null, new TrustManager[] {trust}, null);
            client.sslSocketFactory(tls.getSocketFactory(), trust);
        } catch (GeneralSecurityException e) {
            throw new IOException(
                    "Java cannot read its trust store: " + RemoteText.describe(e) + ". Check " + PROPERTY
                            + " and its password, or leave them out and set " + VARIABLE + " to a PEM file",
                    e);
        }
    }

    /** Returns what to do about a certificate that is not trusted. */
    String advice() {
        return file.map(path -> read(path).isEmpty()
                        ? VARIABLE + " names " + RemoteText.printable(path.toString())
                                + ", from which no certificate could be read. Set it to a PEM file"
                        : "If you trust the server, add its certificate authority to the file in " + VARIABLE)
                .orElse("If you trust the server, set " + VARIABLE + " to a PEM file with its certificate authority");
    }

    /** People give Java a PEM file as its trust store, which Java itself cannot read. */
    private static List<Certificate> javasOwn() throws GeneralSecurityException {
        String store = System.getProperty(PROPERTY);
        List<Certificate> pem = store == null ? List.of() : read(Path.of(store));
        return pem.isEmpty() ? List.of(trustManager(null).getAcceptedIssuers()) : pem;
    }

    private static X509TrustManager trustManager(@Nullable KeyStore store) throws GeneralSecurityException {
        TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init(store);
        return (X509TrustManager) factory.getTrustManagers()[0];
    }

    /** Reads PEM or DER. A file that cannot be read stops nothing: it is named if a server then goes untrusted. */
    private static List<Certificate> read(Path file) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MAX_BYTES);
        } catch (IOException unreadable) {
            return List.of();
        }
        // Without its zero bytes, ASCII that was saved as UTF-16 is ASCII again.
        List<Certificate> pem = PEM.matcher(new String(bytes, ISO_8859_1).replace("\0", ""))
                .results()
                .flatMap(block -> parse(() -> Base64.getMimeDecoder().decode(block.group(1))).stream())
                .toList();
        return pem.isEmpty() ? parse(() -> bytes).stream().toList() : pem;
    }

    private static Optional<Certificate> parse(Supplier<byte[]> der) {
        try {
            return Optional.of(
                    CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(der.get())));
        } catch (CertificateException | IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }
}
