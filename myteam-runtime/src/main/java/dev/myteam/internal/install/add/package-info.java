/** The stage before the installer: what {@code add} or {@code update} fetched waits here until it is approved. */
@NullMarked
package dev.myteam.internal.install.add;

import org.jspecify.annotations.NullMarked;
