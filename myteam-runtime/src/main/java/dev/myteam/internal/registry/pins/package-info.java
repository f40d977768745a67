/** What a project records of the jars it has added, and where it keeps them. Reaches no network. */
@NullMarked
package dev.myteam.internal.registry.pins;

import org.jspecify.annotations.NullMarked;
