/** The {@code add} command, and what {@code update} prints for the sources that it added. */
@NullMarked
package dev.myteam.cli.add;

import org.jspecify.annotations.NullMarked;
