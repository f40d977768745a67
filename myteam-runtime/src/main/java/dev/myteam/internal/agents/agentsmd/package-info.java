/** The block of skills in an instruction file such as AGENTS.md, in the layout that MagicSkills also reads and writes. */
@NullMarked
package dev.myteam.internal.agents.agentsmd;

import org.jspecify.annotations.NullMarked;
