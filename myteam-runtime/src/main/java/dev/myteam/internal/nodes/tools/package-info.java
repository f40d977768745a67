/** Finds a node's tools, with the runtimes and env files that their manifests name. */
@NullMarked
package dev.myteam.internal.nodes.tools;

import org.jspecify.annotations.NullMarked;
