/** What a reviewer sees: the only code that may show text that is not approved. */
@NullMarked
package dev.myteam.internal.install.review;

import org.jspecify.annotations.NullMarked;
