/** Finds the nodes in a source, and lays out the files that the chosen ones need. */
@NullMarked
package dev.myteam.internal.install.layout;

import org.jspecify.annotations.NullMarked;
