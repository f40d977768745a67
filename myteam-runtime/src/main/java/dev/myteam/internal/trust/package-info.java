/** The second area: the gate, which is the one way to a node's bytes, and the records and decisions that it goes by. */
@NullMarked
package dev.myteam.internal.trust;

import org.jspecify.annotations.NullMarked;
