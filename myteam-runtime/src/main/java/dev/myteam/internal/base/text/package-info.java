/** Turns users' bytes into text, and text into what is safe to show or paste. */
@NullMarked
package dev.myteam.internal.base.text;

import org.jspecify.annotations.NullMarked;
