package dev.myteam.internal.pool.install;

import java.util.List;
import java.util.Optional;

/**
 * Which skills of which source.
 *
 * @param source as the user typed it
 * @param skills by folder name, path or header name; none means all
 * @param as another name for the one skill
 */
public record InstallRequest(String source, List<String> skills, Optional<String> as, Optional<String> ref) {}
