/** Merges and compares texts by line. */
@NullMarked
package dev.myteam.internal.install.merge;

import org.jspecify.annotations.NullMarked;
