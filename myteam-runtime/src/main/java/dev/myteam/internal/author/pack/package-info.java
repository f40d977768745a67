/** Chooses the files of a folder that may be handed to others, and packs or publishes them. */
@NullMarked
package dev.myteam.internal.author.pack;

import org.jspecify.annotations.NullMarked;
