/** The first area: text, files, JSON, YAML and the host. Nothing here knows what a role or a skill is. */
@NullMarked
package dev.myteam.internal.base;

import org.jspecify.annotations.NullMarked;
