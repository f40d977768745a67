/** JSON as maps, lists and strings. */
@NullMarked
package dev.myteam.internal.base.json;

import org.jspecify.annotations.NullMarked;
