package dev.myteam.provider.github.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.net.ssl.SSLSocketFactory;
import okhttp3.tls.HandshakeCertificates;
import okhttp3.tls.HeldCertificate;

/** A certificate authority that nobody trusts until a test says so. */
public final class TestAuthority {
    private final HeldCertificate root = new HeldCertificate.Builder()
            .commonName("Test authority")
            .certificateAuthority(0)
            .build();

    public String pem() {
        return root.certificatePem();
    }

    /** Writes the authority's certificate, and returns the file's path. */
    public String writeTo(Path folder) throws IOException {
        return Files.writeString(folder.resolve("company.pem"), pem()).toString();
    }

    SSLSocketFactory serverSockets() {
        HeldCertificate server = new HeldCertificate.Builder()
                .commonName("127.0.0.1")
                .addSubjectAlternativeName("127.0.0.1")
                .signedBy(root)
                .build();
        return new HandshakeCertificates.Builder()
                .heldCertificate(server)
                .build()
                .sslSocketFactory();
    }
}
