/** Measures how far apart two texts are, and finds the nearest words of a list. */
@NullMarked
package org.cookbook4j.text.similar;

import org.jspecify.annotations.NullMarked;
