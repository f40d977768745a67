/** Finds nodes by the words in them, through an index that is checked against the disk on each call. */
@NullMarked
package dev.myteam.internal.nodes.search;

import org.jspecify.annotations.NullMarked;
