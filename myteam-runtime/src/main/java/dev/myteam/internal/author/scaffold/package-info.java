/** Creates and removes a project's own nodes. */
@NullMarked
package dev.myteam.internal.author.scaffold;

import org.jspecify.annotations.NullMarked;
