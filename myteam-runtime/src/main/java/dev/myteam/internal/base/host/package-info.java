/** What the caller hands in: variables, a working folder, and somewhere to send warnings. */
@NullMarked
package dev.myteam.internal.base.host;

import org.jspecify.annotations.NullMarked;
