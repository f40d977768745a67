package dev.myteam.internal.registry;

import dev.myteam.internal.base.fs.Folders;
import dev.myteam.internal.base.host.Environment;
import dev.myteam.internal.registry.pins.ProvidersFile;
import dev.myteam.internal.registry.project.Project;
import dev.myteam.internal.trust.Gate;
import dev.myteam.spi.NamespaceProvider;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/**
 * Everywhere that providers come from.
 *
 * @param instances providers made by the caller
 * @param loaders class loaders to search
 * @param jarGroups jars and class folders to load apart from us; those in one group see each other's classes
 * @param pins the project's {@code providers.yml}, which need not exist
 */
public record ProviderSources(
        List<NamespaceProvider> instances, List<ClassLoader> loaders, List<List<Path>> jarGroups, Optional<Path> pins) {
    public ProviderSources(List<NamespaceProvider> instances, List<ClassLoader> loaders, List<List<Path>> jarGroups) {
        this(instances, loaders, jarGroups, Optional.empty());
    }

    /** Adds the jars that the environment and the project name. */
    public ProviderSources and(Environment environment, Optional<Project> project) {
        List<List<Path>> groups = new ArrayList<>(jarGroups);
        groups.add(classpath(environment.get("MYTEAM_CLASSPATH").orElse(""), environment));
        if (project.isEmpty()) {
            return new ProviderSources(instances, loaders, groups);
        }
        groups.add(jarsIn(project.get().teamFolder().resolve(".providers"), environment));
        return new ProviderSources(instances, loaders, groups, Optional.of(ProvidersFile.of(project.get())));
    }

    /** Splits a class path as {@code java} does, {@code folder/*} included. */
    public static List<Path> classpath(String text, Environment environment) {
        List<Path> entries = new ArrayList<>();
        for (String entry : text.split(File.pathSeparator, -1)) {
            if (entry.equals("*") || entry.endsWith("/*") || entry.endsWith("\\*")) {
                entries.addAll(jarsIn(environment.resolve(entry.substring(0, entry.length() - 1)), environment));
            } else if (!entry.isEmpty()) {
                entries.add(environment.resolve(entry));
            }
        }
        return entries;
    }

    /** Returns a text that changes when any jar is added, removed or rewritten, an added one is approved, or the libraries change. */
    public String stamp() {
        StringBuilder stamp = new StringBuilder(
                pins.isPresent() ? stamp(List.of(pins.get())) + Libraries.stamp(Folders.parent(pins.get())) : "");
        for (List<Path> group : jarGroups) {
            stamp.append(stamp(group));
        }
        return stamp.toString();
    }

    static String stamp(List<Path> files) {
        StringBuilder stamp = new StringBuilder();
        for (Path file : files) {
            stamp.append(file).append(' ').append(state(file)).append('\n');
        }
        return stamp.toString();
    }

    /** The file key changes when a file is replaced by a rename, even if its size and time stay the same. */
    private static String state(Path file) {
        if (!Files.exists(file)) {
            return "";
        }
        try {
            BasicFileAttributes state = Files.readAttributes(file, BasicFileAttributes.class);
            return state.size() + " " + state.lastModifiedTime().toMillis() + " " + Objects.hashCode(state.fileKey());
        } catch (IOException goneMeanwhile) {
            return "";
        }
    }

    private static List<Path> jarsIn(Path folder, Environment environment) {
        List<Path> jars = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            for (String name : new Gate(environment).list(folder)) {
                if (name.toLowerCase(Locale.ROOT).endsWith(".jar")) {
                    jars.add(folder.resolve(name));
                }
            }
        }
        return jars;
    }
}
