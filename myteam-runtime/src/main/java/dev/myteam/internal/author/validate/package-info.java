/** Tells authors everything that loading forgives, and what other agents would refuse. */
@NullMarked
package dev.myteam.internal.author.validate;

import org.jspecify.annotations.NullMarked;
