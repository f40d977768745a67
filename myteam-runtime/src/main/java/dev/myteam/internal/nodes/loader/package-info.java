/** Loads a node: with no loader, by reading a stock {@code load.py}, or by running a custom one. */
@NullMarked
package dev.myteam.internal.nodes.loader;

import org.jspecify.annotations.NullMarked;
