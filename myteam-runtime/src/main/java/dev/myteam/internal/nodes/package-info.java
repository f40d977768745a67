/** The fourth area: resolves node paths to folders, then reads, renders and searches what is in them through the gate. */
@NullMarked
package dev.myteam.internal.nodes;

import org.jspecify.annotations.NullMarked;
