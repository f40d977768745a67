/** The sixth area: creates, validates, packs and publishes the nodes that a user writes. */
@NullMarked
package dev.myteam.internal.author;

import org.jspecify.annotations.NullMarked;
