/** Puts a team's nodes where the agents in its {@code agents.yml} find them by themselves. */
@NullMarked
package dev.myteam.internal.agents.deliver;

import org.jspecify.annotations.NullMarked;
