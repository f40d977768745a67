package dev.myteam.internal.install.maven;

import org.eclipse.aether.RepositorySystemSession;
import org.eclipse.aether.internal.impl.DefaultChecksumPolicyProvider;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.repository.RepositoryPolicy;
import org.eclipse.aether.spi.connector.checksum.ChecksumPolicy;
import org.eclipse.aether.spi.connector.checksum.ChecksumPolicyProvider;
import org.eclipse.aether.transfer.ChecksumFailureException;
import org.eclipse.aether.transfer.TransferResource;

/** Refuses a jar or POM that differs from its checksum where Maven would only warn. One that has no checksum passes. */
final class StrictChecksums implements ChecksumPolicyProvider, ChecksumPolicy {
    private final ChecksumPolicyProvider mavens = new DefaultChecksumPolicyProvider();

    @Override
    public ChecksumPolicy newChecksumPolicy(
            RepositorySystemSession session, RemoteRepository repository, TransferResource resource, String policy) {
        // A list of versions may be rewritten between its download and that of its checksum.
        boolean isFixed = !resource.getResourceName().endsWith("maven-metadata.xml");
        return isFixed && RepositoryPolicy.CHECKSUM_POLICY_WARN.equals(policy)
                ? this
                : mavens.newChecksumPolicy(session, repository, resource, policy);
    }

    @Override
    public String getEffectiveChecksumPolicy(RepositorySystemSession session, String one, String other) {
        return mavens.getEffectiveChecksumPolicy(session, one, other);
    }

    @Override
    public boolean onChecksumMatch(String algorithm, ChecksumKind kind) {
        return true;
    }

    @Override
    public void onChecksumMismatch(String algorithm, ChecksumKind kind, ChecksumFailureException mismatch)
            throws ChecksumFailureException {
        throw mismatch;
    }

    @Override
    public void onChecksumError(String algorithm, ChecksumKind kind, ChecksumFailureException unreadable) {}

    @Override
    public void onNoMoreChecksums() {}

    @Override
    public void onTransferRetry() {}

    @Override
    public boolean onTransferChecksumFailure(ChecksumFailureException failure) {
        return false;
    }
}
