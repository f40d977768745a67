/** Puts skills into the pool and takes them out, through the installer that rosters use. */
@NullMarked
package dev.myteam.internal.pool.install;

import org.jspecify.annotations.NullMarked;
