/** Brings files from any source to disk, having checked their paths, links and size. */
@NullMarked
package dev.myteam.internal.install.fetch;

import org.jspecify.annotations.NullMarked;
