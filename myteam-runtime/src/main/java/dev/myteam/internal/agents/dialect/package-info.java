/** Reads a node's header in any agent's dialect, and writes it in another's. */
@NullMarked
package dev.myteam.internal.agents.dialect;

import org.jspecify.annotations.NullMarked;
