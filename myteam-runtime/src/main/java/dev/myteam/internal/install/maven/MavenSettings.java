package dev.myteam.internal.install.maven;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Printable;
import dev.myteam.model.MyTeamException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.model.interpolation.ModelInterpolator;
import org.apache.maven.settings.Mirror;
import org.apache.maven.settings.Profile;
import org.apache.maven.settings.Repository;
import org.apache.maven.settings.Server;
import org.apache.maven.settings.Settings;
import org.apache.maven.settings.building.DefaultSettingsBuilderFactory;
import org.apache.maven.settings.building.DefaultSettingsBuildingRequest;
import org.apache.maven.settings.building.SettingsBuildingException;
import org.apache.maven.settings.building.SettingsProblem;
import org.apache.maven.settings.crypto.DefaultSettingsDecrypter;
import org.apache.maven.settings.crypto.DefaultSettingsDecryptionRequest;
import org.apache.maven.settings.crypto.SettingsDecryptionResult;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.aether.ConfigurationProperties;
import org.eclipse.aether.RepositorySystemSession.SessionBuilder;
import org.eclipse.aether.repository.Authentication;
import org.eclipse.aether.repository.Proxy;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.repository.RepositoryPolicy;
import org.eclipse.aether.util.repository.AuthenticationBuilder;
import org.eclipse.aether.util.repository.DefaultAuthenticationSelector;
import org.eclipse.aether.util.repository.DefaultMirrorSelector;
import org.eclipse.aether.util.repository.DefaultProxySelector;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.components.cipher.DefaultPlexusCipher;
import org.sonatype.plexus.components.sec.dispatcher.DefaultSecDispatcher;

/** The settings that {@code mvn} would use in a folder, in the resolver's terms. */
final class MavenSettings {
    private static final String CENTRAL = "central";
    private static final String HTTP_BLOCKER = "maven-default-http-blocker";
    private static final RepositoryPolicy ALWAYS = policy(true, null);
    private static final RepositoryPolicy NEVER = policy(false, null);
    private static final Set<String> LOOPBACK = Set.of("localhost", "127.0.0.1", "[::1]");

    private final Environment environment;
    private final Diagnostics diagnostics;
    private final MavenOptions options;
    private final Path folder;
    private final Settings settings;

    private MavenSettings(Path in, Optional<Path> mavenHome, Environment environment, Diagnostics diagnostics) {
        this.environment = environment;
        this.diagnostics = diagnostics;
        this.options = MavenOptions.of(in, environment);
        this.folder = environment
                .home()
                .orElseThrow(() -> new MyTeamException("Maven's settings and local repository are under HOME; set it"))
                .resolve(".m2");
        this.settings = read(mavenHome);
        decrypt();
    }

    /** Returns the settings for repositories that the user named. */
    static MavenSettings of(Path folder, Environment environment, Diagnostics diagnostics) {
        return new MavenSettings(folder, mavenHome(environment), environment, diagnostics);
    }

    /** Returns the settings for a build: also those of the {@code mvn} on the PATH, and Maven's refusal of plain HTTP. */
    static MavenSettings ofBuild(Path folder, Environment environment, Diagnostics diagnostics) {
        Optional<Path> home = mavenHome(environment)
                .or(() -> environment.findProgram("mvn").map(mvn -> Folders.parent(Folders.parent(Folders.real(mvn)))));
        MavenSettings build = new MavenSettings(folder, home, environment, diagnostics);
        if (build.settings.getMirrors().stream().noneMatch(mirror -> HTTP_BLOCKER.equals(mirror.getId()))) {
            Mirror blocker = new Mirror();
            blocker.setId(HTTP_BLOCKER);
            blocker.setMirrorOf("external:http:*");
            blocker.setUrl("http://blocked.invalid/");
            blocker.setBlocked(true);
            build.settings.addMirror(blocker);
        }
        return build;
    }

    MavenOptions options() {
        return options;
    }

    Path file() {
        return options.settings().map(this::named).orElse(folder.resolve("settings.xml"));
    }

    boolean isOffline() {
        return settings.isOffline() || options.isOffline();
    }

    Path localRepository() {
        String defined = options.properties().getOrDefault("maven.repo.local", "");
        String configured = defined.isBlank() ? Objects.requireNonNullElse(settings.getLocalRepository(), "") : defined;
        return configured.isBlank() ? folder.resolve("repository") : resolve(configured.strip());
    }

    /** Returns every profile, for the model builder to choose among. */
    List<org.apache.maven.model.Profile> profiles() {
        return settings.getProfiles().stream().map(SettingsProfile::toModel).toList();
    }

    List<String> activeProfiles() {
        return Stream.concat(settings.getActiveProfiles().stream(), options.activeProfiles().stream())
                .toList();
    }

    /** Returns the system properties as the user's own files see them, with the variables. */
    Properties systemProperties() {
        Properties properties = new Properties();
        properties.putAll(System.getProperties());
        properties.put("user.home", Folders.parent(folder).toString());
        properties.put("maven.multiModuleProjectDirectory", options.root().toString());
        environment.variables().forEach((name, value) -> properties.put("env." + name, value));
        return properties;
    }

    Properties userProperties() {
        Properties properties = new Properties();
        properties.putAll(options.properties());
        return properties;
    }

    /** Gives a session the mirrors, the proxy, the credentials and whom to trust. */
    void applyTo(SessionBuilder session) {
        DefaultMirrorSelector mirrors = new DefaultMirrorSelector();
        for (Mirror mirror : settings.getMirrors()) {
            mirrors.add(
                    mirror.getId(),
                    mirror.getUrl(),
                    mirror.getLayout(),
                    false,
                    mirror.isBlocked(),
                    mirror.getMirrorOf(),
                    mirror.getMirrorOfLayouts());
        }
        DefaultProxySelector proxies = new DefaultProxySelector();
        settings.getProxies().stream()
                .filter(proxy -> proxy.isActive())
                .forEach(proxy -> proxies.add(
                        new Proxy(
                                proxy.getProtocol(),
                                proxy.getHost(),
                                proxy.getPort(),
                                login(proxy.getUsername(), proxy.getPassword())),
                        proxy.getNonProxyHosts()));
        DefaultAuthenticationSelector logins = new DefaultAuthenticationSelector();
        for (Server server : settings.getServers()) {
            logins.add(server.getId(), login(server.getUsername(), server.getPassword()));
            session.setConfigProperty(ConfigurationProperties.HTTP_HEADERS + "." + server.getId(), headers(server));
        }
        MavenTls tls = new MavenTls(environment, options.properties(), diagnostics);
        options.checksumPolicy().ifPresent(session::setChecksumPolicy);
        session.setOffline(isOffline())
                .setMirrorSelector(mirrors)
                .setProxySelector(proxies)
                .setAuthenticationSelector(repository -> new AuthenticationBuilder()
                        .addCustom(logins.getAuthentication(repository))
                        .addCustom(tls.isConfigured() ? tls : null)
                        .build());
    }

    /** Returns the repositories of the active profiles, the last one's first, then Maven's default unless one replaces it. */
    List<RemoteRepository> repositories() {
        Map<String, RemoteRepository> byId = new LinkedHashMap<>();
        List<Profile> profiles = new ArrayList<>(settings.getProfiles());
        Collections.reverse(profiles);
        for (Profile profile : profiles) {
            if (isActive(profile)) {
                for (Repository listed : profile.getRepositories()) {
                    byId.putIfAbsent(
                            listed.getId(),
                            repository(
                                    listed.getId(),
                                    listed.getUrl(),
                                    policy(listed.getReleases()),
                                    policy(listed.getSnapshots())));
                }
            }
        }
        byId.putIfAbsent(CENTRAL, repository(CENTRAL, ModelInterpolator.DEFAULT_MAVEN_REPO_CENTRAL_URL, ALWAYS, NEVER));
        return List.copyOf(byId.values());
    }

    /**
     * Returns the repository at an address. Its id, which selects the credentials, is the one that the settings give that
     * address. Failing that it is its host's name, unless that would send them in the clear or the settings give that id to
     * another host: so no {@code providers.yml} can send a password astray.
     */
    RemoteRepository at(URI address) {
        Map<String, String> ids = new HashMap<>();
        settings.getMirrors().forEach(mirror -> ids.put(withSlash(mirror.getUrl()), mirror.getId()));
        settings.getProfiles().stream()
                .flatMap(profile -> profile.getRepositories().stream())
                .forEach(listed -> ids.put(withSlash(listed.getUrl()), listed.getId()));
        String url = address.toString();
        String host = Objects.requireNonNullElse(address.getHost(), "");
        boolean isPrivate = url.startsWith("https:") || LOOPBACK.contains(host);
        boolean isElsewhere = ids.entrySet().stream()
                .anyMatch(listed -> listed.getValue().equals(host)
                        && !listed.getKey().startsWith(address.getScheme() + "://" + address.getAuthority() + "/"));
        String unlisted = isPrivate && !isElsewhere ? host : "unlisted-" + Integer.toHexString(url.hashCode());
        return repository(ids.getOrDefault(withSlash(url), unlisted), url, ALWAYS, ALWAYS);
    }

    private boolean isActive(Profile profile) {
        boolean byDefault =
                profile.getActivation() != null && profile.getActivation().isActiveByDefault();
        return (byDefault || activeProfiles().contains(profile.getId()))
                && !options.inactiveProfiles().contains(profile.getId());
    }

    private Path resolve(String path) {
        return options.root().resolve(path).normalize();
    }

    private Path named(String path) {
        Path file = resolve(path);
        if (!Files.isRegularFile(file)) {
            throw new MyTeamException("Maven's settings file " + Printable.line(file.toString())
                    + " does not exist; create it, or take its option out of " + environment.display(options.file())
                    + " or MAVEN_ARGS");
        }
        return file;
    }

    private static Optional<Path> mavenHome(Environment environment) {
        return environment.get("MAVEN_HOME").map(environment::resolve);
    }

    private Settings read(Optional<Path> mavenHome) {
        DefaultSettingsBuildingRequest request = new DefaultSettingsBuildingRequest();
        request.setSystemProperties(systemProperties())
                .setUserProperties(userProperties())
                .setUserSettingsFile(file().toFile());
        options.globalSettings()
                .map(this::named)
                .or(() -> mavenHome.map(home -> home.resolve("conf/settings.xml")))
                .ifPresent(global -> request.setGlobalSettingsFile(global.toFile()));
        try {
            return new DefaultSettingsBuilderFactory()
                    .newInstance()
                    .build(request)
                    .getEffectiveSettings();
        } catch (SettingsBuildingException e) {
            SettingsProblem worst =
                    Collections.min(e.getProblems(), Comparator.comparing(SettingsProblem::getSeverity));
            // The parser quotes the text around its position, which may be a password.
            String problem = worst.getMessage().replaceFirst("(?s)\\s*\\(position:.*", "");
            throw new MyTeamException(worst.getSource() + ":" + Math.max(1, worst.getLineNumber()) + ": "
                    + Printable.line(problem) + "; fix that file");
        }
    }

    private void decrypt() {
        Path master = folder.resolve("settings-security.xml");
        SettingsDecryptionResult plain = new DefaultSettingsDecrypter(
                        new DefaultSecDispatcher(new DefaultPlexusCipher(), Map.of(), master.toString()))
                .decrypt(new DefaultSettingsDecryptionRequest(settings));
        settings.setServers(plain.getServers());
        settings.setProxies(plain.getProxies());
        if (!plain.getProblems().isEmpty()) {
            diagnostics.warn(
                    "a password in " + file() + " cannot be decrypted with " + master + ", and is used as it is");
        }
    }

    /** Token-based repositories take their credentials as {@code configuration/httpHeaders}. */
    private static Map<String, String> headers(Server server) {
        Map<String, String> headers = new HashMap<>();
        if (server.getConfiguration() instanceof Xpp3Dom configuration
                && configuration.getChild("httpHeaders") != null) {
            for (Xpp3Dom header : configuration.getChild("httpHeaders").getChildren()) {
                if (header.getChild("name") != null && header.getChild("value") != null) {
                    headers.put(
                            header.getChild("name").getValue(),
                            header.getChild("value").getValue());
                }
            }
        }
        return headers;
    }

    private static Authentication login(@Nullable String user, @Nullable String password) {
        return new AuthenticationBuilder()
                .addUsername(user)
                .addPassword(password)
                .build();
    }

    private static RemoteRepository repository(
            String id, String url, RepositoryPolicy releases, RepositoryPolicy snapshots) {
        return new RemoteRepository.Builder(id, "default", url)
                .setReleasePolicy(releases)
                .setSnapshotPolicy(snapshots)
                .build();
    }

    private static RepositoryPolicy policy(org.apache.maven.settings.@Nullable RepositoryPolicy listed) {
        return listed == null ? ALWAYS : policy(listed.isEnabled(), listed.getChecksumPolicy());
    }

    private static RepositoryPolicy policy(boolean enabled, @Nullable String checksums) {
        String always = RepositoryPolicy.UPDATE_POLICY_ALWAYS;
        return new RepositoryPolicy(
                enabled, always, always, Objects.requireNonNullElse(checksums, RepositoryPolicy.CHECKSUM_POLICY_WARN));
    }

    private static String withSlash(String url) {
        return url.endsWith("/") ? url : url + "/";
    }
}
