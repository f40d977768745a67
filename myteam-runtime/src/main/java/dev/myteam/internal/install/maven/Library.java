package dev.myteam.internal.install.maven;

import dev.myteam.internal.registry.pins.Coordinates;
import java.nio.file.Path;

/**
 * A jar that a build uses.
 *
 * @param direct whether the build declares it, rather than one of its dependencies
 */
public record Library(Coordinates artifact, Path file, boolean direct) {}
