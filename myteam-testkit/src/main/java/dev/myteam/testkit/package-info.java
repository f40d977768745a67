/**
 * For vendors' tests: checks a provider or a source against the SPI's contract, with any test framework.
 *
 * @since 1.1
 */
@NullMarked
package dev.myteam.testkit;

import org.jspecify.annotations.NullMarked;
