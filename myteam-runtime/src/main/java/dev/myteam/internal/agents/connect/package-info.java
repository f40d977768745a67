/** Adds lines and rules to an agent's own instruction and settings files, and takes exactly those out again. */
@NullMarked
package dev.myteam.internal.agents.connect;

import org.jspecify.annotations.NullMarked;
