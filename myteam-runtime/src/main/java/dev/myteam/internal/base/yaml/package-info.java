/** Reads YAML as the text its author typed, with line numbers, and writes text as YAML. */
@NullMarked
package dev.myteam.internal.base.yaml;

import org.jspecify.annotations.NullMarked;
