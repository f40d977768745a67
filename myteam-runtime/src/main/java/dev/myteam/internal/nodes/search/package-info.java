/** Finds nodes by the words in them. There is no index, so there is nothing to go stale. */
@NullMarked
package dev.myteam.internal.nodes.search;

import org.jspecify.annotations.NullMarked;
