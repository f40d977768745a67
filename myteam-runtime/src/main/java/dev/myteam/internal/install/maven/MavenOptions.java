package dev.myteam.internal.install.maven;

import dev.myteam.internal.base.fs.IoFailure;
import dev.myteam.internal.base.fs.SmallFile;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.aether.repository.RepositoryPolicy;

/** The options that {@code mvn} would be given in a folder, by the files in {@code .mvn} and by its variables. */
final class MavenOptions {
    private static final String FOLDER = ".mvn";
    private static final Pattern OPTION = Pattern.compile("(?s)(--[\\w-]++|-gs|-\\w)[=\\s]*+(.*)");

    private final Path root;
    private final Map<String, String> properties = new HashMap<>();
    private final List<String> activeProfiles = new ArrayList<>();
    private final List<String> inactiveProfiles = new ArrayList<>();
    private Optional<String> settings = Optional.empty();
    private Optional<String> globalSettings = Optional.empty();
    private Optional<String> checksumPolicy = Optional.empty();
    private boolean offline;

    /** Starts with no option. Relative paths start from {@code root}. */
    MavenOptions(Path root) {
        this.root = root;
    }

    /** Reads the nearest {@code .mvn} at or above a folder. */
    static MavenOptions of(Path folder, Environment environment) {
        Path root = folder;
        while (root != null && !Files.isDirectory(root.resolve(FOLDER))) {
            root = root.getParent();
        }
        MavenOptions options = new MavenOptions(root == null ? folder : root);
        options.addJvmOptions(read(options.root.resolve(FOLDER).resolve("jvm.config"), environment));
        options.addJvmOptions(environment.get("MAVEN_OPTS").orElse(""));
        options.add(read(options.file(), environment));
        options.add(environment.get("MAVEN_ARGS").orElse(""));
        return options;
    }

    /** Takes options as any Maven reads them: several on a line, or a word on each line. A later one wins. */
    void add(String text) {
        for (Matcher option : options(text)) {
            String value = value(option);
            switch (option.group(1)) {
                case "-s", "--settings" -> settings = Optional.of(value);
                case "-gs", "--global-settings" -> globalSettings = Optional.of(value);
                case "-o", "--offline" -> offline = true;
                case "-C", "--strict-checksums" -> checksumPolicy = Optional.of(RepositoryPolicy.CHECKSUM_POLICY_FAIL);
                case "-P", "--activate-profiles" -> addProfiles(value);
                case "-D", "--define" -> define(value);
                default -> {}
            }
        }
    }

    /** Returns the folder that has {@code .mvn}, or else the one that was asked about. */
    Path root() {
        return root;
    }

    /** Returns {@code maven.config}, which need not exist. */
    Path file() {
        return root.resolve(FOLDER).resolve("maven.config");
    }

    Optional<String> settings() {
        return settings;
    }

    Optional<String> globalSettings() {
        return globalSettings;
    }

    Optional<String> checksumPolicy() {
        return checksumPolicy;
    }

    boolean isOffline() {
        return offline;
    }

    Map<String, String> properties() {
        return properties;
    }

    List<String> activeProfiles() {
        return activeProfiles;
    }

    List<String> inactiveProfiles() {
        return inactiveProfiles;
    }

    private void addJvmOptions(String text) {
        options(text).stream().filter(option -> option.group(1).equals("-D")).forEach(option -> define(value(option)));
    }

    private void addProfiles(String list) {
        for (String typed : list.split(",", -1)) {
            String id = typed.strip();
            (id.startsWith("!") || id.startsWith("-") ? inactiveProfiles : activeProfiles)
                    .add(id.replaceFirst("^[!+-]?\\??", ""));
        }
    }

    private void define(String definition) {
        String[] parts = definition.split("=", 2);
        properties.put(parts[0].strip(), parts.length == 1 ? "true" : unquoted(parts[1]));
    }

    private String value(Matcher option) {
        return unquoted(option.group(2).strip())
                .replace("${maven.multiModuleProjectDirectory}", root.toString())
                .replace("${session.rootDirectory}", root.toString());
    }

    /** An option runs up to the next word that starts with a dash, so a value may hold spaces. */
    private static List<Matcher> options(String text) {
        List<Matcher> options = new ArrayList<>();
        for (String part : text.replaceAll("(?m)^[ \\t]*+#.*", "").split("\\s(?=-)", -1)) {
            Matcher option = OPTION.matcher(part.strip());
            if (option.matches()) {
                options.add(option);
            }
        }
        return options;
    }

    private static String unquoted(String value) {
        return value.replaceFirst("(?s)^([\"'])(.*)\\1$", "$2");
    }

    private static String read(Path file, Environment environment) {
        try {
            return Files.exists(file) ? Text.decode(SmallFile.read(file)).content() : "";
        } catch (IOException e) {
            throw IoFailure.of(e, environment);
        }
    }
}
