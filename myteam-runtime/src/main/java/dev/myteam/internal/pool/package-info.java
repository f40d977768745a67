/** The seventh area: a user's skills outside any project, and the collections over them. */
@NullMarked
package dev.myteam.internal.pool;

import org.jspecify.annotations.NullMarked;
