/** Finds the project and reads its configuration. */
@NullMarked
package dev.myteam.internal.registry.project;

import org.jspecify.annotations.NullMarked;
