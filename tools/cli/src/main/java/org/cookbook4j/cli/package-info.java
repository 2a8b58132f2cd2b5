/**
 * The {@code cookbook} command. It parses arguments and prints; the logic lives in the chapters.
 */
@NullMarked
package org.cookbook4j.cli;

import org.jspecify.annotations.NullMarked;
