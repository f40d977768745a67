/** Changes an agent's folders, and tells what myteam put there from what is the user's. */
@NullMarked
package dev.myteam.internal.agents.folder;

import org.jspecify.annotations.NullMarked;
