package dev.myteam.internal.install.layout;

/**
 * A skill in a source. Both parts come from file names, the only part of a download that may be shown before review.
 *
 * @param name what it is called in the pool
 * @param folder its path from the source's root, which is empty
 */
public record FoundSkill(String name, String folder) {}
