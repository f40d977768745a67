package dev.myteam.internal.install.maven;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.myteam.internal.base.fs.IoFailure;
import dev.myteam.internal.base.fs.SmallFile;
import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.internal.base.text.Text;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.eclipse.aether.repository.Authentication;
import org.eclipse.aether.repository.AuthenticationContext;
import org.eclipse.aether.repository.AuthenticationDigest;
import org.jspecify.annotations.Nullable;

/**
 * Whom a connection to a repository trusts: Java's trust store, or the one that Maven's options name, and the authorities
 * in {@code SSL_CERT_FILE}. Either may be PEM. Nothing is read before the first connection.
 */
final class MavenTls implements Authentication {
    static final String VARIABLE = "SSL_CERT_FILE";

    private static final String TRUST_STORE = "javax.net.ssl.trustStore";
    private static final String KEY_STORE = "javax.net.ssl.keyStore";
    private static final String NO_FILE = "NONE";
    private static final Pattern PEM = Pattern.compile("-----BEGIN CERTIFICATE-----[^-]*+-----END CERTIFICATE-----");

    private final Environment environment;
    private final Map<String, String> properties;
    private final Diagnostics diagnostics;
    private @Nullable SSLContext context;

    MavenTls(Environment environment, Map<String, String> properties, Diagnostics diagnostics) {
        this.environment = environment;
        this.properties = properties;
        this.diagnostics = diagnostics;
    }

    /** Returns whether anything differs from Java's defaults. */
    boolean isConfigured() {
        return environment.get(VARIABLE).isPresent()
                || property(TRUST_STORE).isPresent()
                || property(KEY_STORE).isPresent();
    }

    @Override
    public synchronized void fill(AuthenticationContext asked, String key, Map<String, String> data) {
        if (AuthenticationContext.SSL_CONTEXT.equals(key)) {
            context = context == null ? create() : context;
            asked.put(key, context);
        }
    }

    @Override
    public void digest(AuthenticationDigest digest) {}

    private SSLContext create() {
        List<Certificate> trusted = new ArrayList<>(property(TRUST_STORE)
                .filter(file -> !file.equals(NO_FILE))
                .map(file -> read(TRUST_STORE, file))
                .orElseGet(MavenTls::javasOwn));
        environment.get(VARIABLE).ifPresent(file -> trusted.addAll(read(VARIABLE, file)));
        try {
            KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
            store.load(null, null);
            for (Certificate certificate : trusted) {
                store.setCertificateEntry(Integer.toString(store.size()), certificate);
            }
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(store);
            KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            keys.init(clientKey(), password(KEY_STORE));
            SSLContext created = SSLContext.getInstance("TLS");
            created.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
            return created;
        } catch (GeneralSecurityException | IOException | IllegalArgumentException e) {
            throw new IllegalStateException("the key in " + KEY_STORE + " cannot be used: " + e.getMessage(), e);
        }
    }

    private static List<Certificate> javasOwn() {
        try {
            TrustManagerFactory own = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            own.init((KeyStore) null);
            return List.of(((X509TrustManager) own.getTrustManagers()[0]).getAcceptedIssuers());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Java's own trust store cannot be read: " + e.getMessage(), e);
        }
    }

    /** A file that cannot be used costs a warning, since the server may be trusted without it. */
    private List<Certificate> read(String setting, String file) {
        try {
            List<Certificate> certificates = certificates(setting, environment.resolve(file));
            if (certificates.isEmpty()) {
                throw new CertificateException();
            }
            return certificates;
        } catch (IOException | GeneralSecurityException e) {
            diagnostics.warn(setting + " names " + Printable.line(file) + ", which gives no certificate"
                    + (e instanceof IOException cause ? " (" + IoFailure.reason(cause) + ")" : "")
                    + "; name a PEM file or a key store");
            return List.of();
        }
    }

    private List<Certificate> certificates(String setting, Path file) throws IOException, GeneralSecurityException {
        byte[] bytes = SmallFile.read(file);
        CertificateFactory factory = CertificateFactory.getInstance("X.509");
        List<Certificate> found = new ArrayList<>();
        for (MatchResult block :
                PEM.matcher(Text.decode(bytes).content()).results().toList()) {
            found.add(factory.generateCertificate(
                    new ByteArrayInputStream(block.group().getBytes(US_ASCII))));
        }
        try {
            return found.isEmpty() ? List.copyOf(factory.generateCertificates(new ByteArrayInputStream(bytes))) : found;
        } catch (CertificateException notDer) {
            KeyStore store = KeyStore.getInstance(file.toFile(), password(setting));
            for (String alias : Collections.list(store.aliases())) {
                Optional.ofNullable(store.getCertificate(alias)).ifPresent(found::add);
            }
            return found;
        }
    }

    /** Returns the key that a server may ask this client for. */
    private @Nullable KeyStore clientKey() throws IOException, GeneralSecurityException {
        Optional<String> file = property(KEY_STORE);
        if (file.isEmpty()) {
            return null;
        } else if (!file.get().equals(NO_FILE)) {
            return KeyStore.getInstance(environment.resolve(file.get()).toFile(), password(KEY_STORE));
        }
        KeyStore system = KeyStore.getInstance(property(KEY_STORE + "Type").orElse(KeyStore.getDefaultType()));
        system.load(null, password(KEY_STORE));
        return system;
    }

    private char @Nullable [] password(String setting) {
        return property(setting + "Password").map(String::toCharArray).orElse(null);
    }

    private Optional<String> property(String name) {
        return Optional.ofNullable(System.getProperty(name, properties.get(name)))
                .filter(value -> !value.isEmpty());
    }
}
