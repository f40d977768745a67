/** Fetches jars from Maven repositories, as the user's own Maven would. */
@NullMarked
package dev.myteam.internal.install.maven;

import org.jspecify.annotations.NullMarked;
