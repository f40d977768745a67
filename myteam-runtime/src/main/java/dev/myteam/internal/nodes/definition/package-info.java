/** The one reader of {@code role.md} and {@code skill.md}. It forgives, and records what it forgave. */
@NullMarked
package dev.myteam.internal.nodes.definition;

import org.jspecify.annotations.NullMarked;
