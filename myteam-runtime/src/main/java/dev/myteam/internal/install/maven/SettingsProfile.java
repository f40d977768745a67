package dev.myteam.internal.install.maven;

import java.util.Optional;
import org.apache.maven.model.Activation;
import org.apache.maven.model.ActivationFile;
import org.apache.maven.model.ActivationOS;
import org.apache.maven.model.ActivationProperty;
import org.apache.maven.model.Profile;
import org.apache.maven.model.Repository;
import org.apache.maven.model.RepositoryPolicy;

/** Turns a profile of {@code settings.xml} into one of a POM. Maven's own converter is in its core, which we do not ship. */
final class SettingsProfile {
    private SettingsProfile() {}

    static Profile toModel(org.apache.maven.settings.Profile from) {
        Profile profile = new Profile();
        profile.setId(from.getId());
        profile.setSource("settings.xml");
        profile.setProperties(from.getProperties());
        Optional.ofNullable(from.getActivation()).ifPresent(when -> profile.setActivation(activation(when)));
        from.getRepositories().forEach(listed -> profile.addRepository(repository(listed)));
        from.getPluginRepositories().forEach(listed -> profile.addPluginRepository(repository(listed)));
        return profile;
    }

    private static Activation activation(org.apache.maven.settings.Activation from) {
        Activation activation = new Activation();
        activation.setActiveByDefault(from.isActiveByDefault());
        activation.setJdk(from.getJdk());
        if (from.getProperty() != null) {
            activation.setProperty(new ActivationProperty());
            activation.getProperty().setName(from.getProperty().getName());
            activation.getProperty().setValue(from.getProperty().getValue());
        }
        if (from.getOs() != null) {
            activation.setOs(new ActivationOS());
            activation.getOs().setName(from.getOs().getName());
            activation.getOs().setFamily(from.getOs().getFamily());
            activation.getOs().setArch(from.getOs().getArch());
            activation.getOs().setVersion(from.getOs().getVersion());
        }
        if (from.getFile() != null) {
            activation.setFile(new ActivationFile());
            activation.getFile().setExists(from.getFile().getExists());
            activation.getFile().setMissing(from.getFile().getMissing());
        }
        return activation;
    }

    private static Repository repository(org.apache.maven.settings.Repository from) {
        Repository repository = new Repository();
        repository.setId(from.getId());
        repository.setUrl(from.getUrl());
        repository.setLayout(from.getLayout());
        Optional.ofNullable(from.getReleases()).ifPresent(listed -> repository.setReleases(policy(listed)));
        Optional.ofNullable(from.getSnapshots()).ifPresent(listed -> repository.setSnapshots(policy(listed)));
        return repository;
    }

    private static RepositoryPolicy policy(org.apache.maven.settings.RepositoryPolicy from) {
        RepositoryPolicy policy = new RepositoryPolicy();
        policy.setEnabled(from.isEnabled());
        policy.setUpdatePolicy(from.getUpdatePolicy());
        policy.setChecksumPolicy(from.getChecksumPolicy());
        return policy;
    }
}
