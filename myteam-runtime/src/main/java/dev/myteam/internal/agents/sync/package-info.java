/** Makes skills and roles visible to agents, in each agent's own files. */
@NullMarked
package dev.myteam.internal.agents.sync;

import org.jspecify.annotations.NullMarked;
