/** Adds, restores, reviews, removes and packs provider jars. */
@NullMarked
package dev.myteam.internal.install.jars;

import org.jspecify.annotations.NullMarked;
