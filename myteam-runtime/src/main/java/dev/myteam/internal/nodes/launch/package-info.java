/** Writes launchers, starts the tools behind them, and says what stops one from running. */
@NullMarked
package dev.myteam.internal.nodes.launch;

import org.jspecify.annotations.NullMarked;
