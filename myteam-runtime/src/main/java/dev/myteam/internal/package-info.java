/** What spans the areas: wiring them together, and examining all of them. docs/architecture.md has the map. */
@NullMarked
package dev.myteam.internal;

import org.jspecify.annotations.NullMarked;
