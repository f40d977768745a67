/** The third area: finds the project and its providers, and decides who owns each namespace. */
@NullMarked
package dev.myteam.internal.registry;

import org.jspecify.annotations.NullMarked;
