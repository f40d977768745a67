/** Lists, downloads, finds and updates rosters. */
@NullMarked
package dev.myteam.internal.install.roster;

import org.jspecify.annotations.NullMarked;
