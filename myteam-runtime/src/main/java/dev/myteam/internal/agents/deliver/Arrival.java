package dev.myteam.internal.agents.deliver;

import dev.myteam.spi.NodePath;

/**
 * Something that agents find.
 *
 * @param what {@code skill}, {@code role} or {@code index}
 * @param name the one that agents know it by
 * @param nodes how many nodes it stands for, which is more than one for an index
 * @param tokens about what its name and description add to each session
 */
public record Arrival(String what, String name, NodePath path, int nodes, int tokens) {}
