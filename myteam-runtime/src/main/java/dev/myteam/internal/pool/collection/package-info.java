/** Named selections of skills from any provider, and the one JSON tool over them. */
@NullMarked
package dev.myteam.internal.pool.collection;

import org.jspecify.annotations.NullMarked;
