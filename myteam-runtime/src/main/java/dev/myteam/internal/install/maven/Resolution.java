package dev.myteam.internal.install.maven;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * What a build resolves, in all its modules.
 *
 * @param libraries one may be there several times, and in several versions
 * @param failures a sentence for each dependency or module that could not be resolved
 * @param inputs the files that decide the versions; one need not exist
 */
public record Resolution(List<Library> libraries, List<String> failures, Set<Path> inputs) {
    public Resolution {
        libraries = List.copyOf(libraries);
        failures = failures.stream().distinct().toList();
        inputs = Set.copyOf(inputs);
    }
}
