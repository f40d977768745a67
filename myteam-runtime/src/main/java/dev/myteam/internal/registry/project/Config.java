package dev.myteam.internal.registry.project;

import dev.myteam.internal.base.host.Diagnostics;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.base.yaml.Settings;
import dev.myteam.internal.trust.Gate;
import dev.myteam.spi.NodePath;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;

/**
 * A project's {@code .myteam/config.yml}.
 *
 * @param listNamespaces the providers' namespaces that the root role lists
 * @param projectTree the most entries that a role's project tree shows; 0 leaves it out, and with none
 *     it keeps to a budget of tokens
 */
public record Config(List<String> listNamespaces, OptionalInt projectTree) {
    public static final String FILE = "config.yml";
    public static final Config DEFAULT = new Config(List.of("builtins"), OptionalInt.empty());

    /** Reads the file, which need not exist. */
    public static Config read(Project project, Environment environment, Diagnostics diagnostics) {
        Path file = project.teamFolder().resolve(FILE);
        if (!Files.exists(file)) {
            return DEFAULT;
        }
        Settings settings = Settings.parse(new Gate(environment).read(file), environment.display(file), diagnostics)
                .allowOnly("list_namespaces", "project_tree");
        List<String> namespaces = settings.texts("list_namespaces").orElse(DEFAULT.listNamespaces);
        for (String namespace : namespaces) {
            if (!NodePath.isSegment(namespace)) {
                throw settings.error(
                        "list_namespaces",
                        "'" + namespace + "' is not a namespace; give the first segment of a path alone");
            }
        }
        int entries = settings.count("project_tree", -1);
        return new Config(namespaces, entries < 0 ? OptionalInt.empty() : OptionalInt.of(entries));
    }
}
