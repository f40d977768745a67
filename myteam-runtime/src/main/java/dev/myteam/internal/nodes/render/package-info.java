/** The one renderer: turns a list of steps into the text that an agent reads. */
@NullMarked
package dev.myteam.internal.nodes.render;

import org.jspecify.annotations.NullMarked;
