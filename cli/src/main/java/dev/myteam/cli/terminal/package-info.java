/** What a person at a terminal sees and answers. It is drawn on standard error, and loaded only when someone is there. */
@NullMarked
package dev.myteam.cli.terminal;

import org.jspecify.annotations.NullMarked;
