/** Reads format strings, and writes the digits of numbers for them. */
@NullMarked
package org.cookbook4j.shortcuts.format;

import org.jspecify.annotations.NullMarked;
