/** Skills as their stored bytes, in the Agent Skills layout, for hosts that read the files themselves. */
@NullMarked
package dev.myteam.internal.agents.stored;

import org.jspecify.annotations.NullMarked;
