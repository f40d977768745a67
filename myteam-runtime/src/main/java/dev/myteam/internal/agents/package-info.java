/** The eighth area: puts nodes where agents find them by themselves. */
@NullMarked
package dev.myteam.internal.agents;

import org.jspecify.annotations.NullMarked;
