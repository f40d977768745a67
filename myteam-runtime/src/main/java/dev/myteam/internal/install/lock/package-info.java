/** Reads the lock file of the npm package "skills", and the copies that it made. */
@NullMarked
package dev.myteam.internal.install.lock;

import org.jspecify.annotations.NullMarked;
