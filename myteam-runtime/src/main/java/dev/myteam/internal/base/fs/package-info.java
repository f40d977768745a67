/** Reads with a bound, and writes that a crash cannot leave half done. */
@NullMarked
package dev.myteam.internal.base.fs;

import org.jspecify.annotations.NullMarked;
