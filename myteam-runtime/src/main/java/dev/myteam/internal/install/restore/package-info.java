/** Brings back what is recorded but missing, at the recorded commit and digests. */
@NullMarked
package dev.myteam.internal.install.restore;

import org.jspecify.annotations.NullMarked;
