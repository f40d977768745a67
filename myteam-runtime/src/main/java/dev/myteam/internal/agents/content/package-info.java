/** Builds what an agent gets for a node: a link, a copy, a stub, a sub-agent file or an index. */
@NullMarked
package dev.myteam.internal.agents.content;

import org.jspecify.annotations.NullMarked;
