/** The skills inside libraries: those of a Maven or Gradle build, or of one jar. Only text is taken, and no class is loaded. */
@NullMarked
package dev.myteam.internal.install.build;

import org.jspecify.annotations.NullMarked;
