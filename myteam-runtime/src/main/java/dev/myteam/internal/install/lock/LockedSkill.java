package dev.myteam.internal.install.lock;

import java.util.Optional;

/**
 * One entry of a lock file.
 *
 * @param name the name of its copy's folder
 * @param source a repository, a site, or a local path from the lock file's folder
 * @param path its folder in the source, if the entry says
 * @param hash see {@link LockHash}; may be empty
 */
public record LockedSkill(String name, String source, Optional<String> ref, Optional<String> path, String hash) {}
