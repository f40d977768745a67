/** The fifth area: fetches from sources, shows the result to a reviewer, and puts it in place, updates it or removes it. */
@NullMarked
package dev.myteam.internal.install;

import org.jspecify.annotations.NullMarked;
