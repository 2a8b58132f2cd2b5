/** Adds doubles in fixed point, with no rounding. */
@NullMarked
package org.cookbook4j.algorithms.sum;

import org.jspecify.annotations.NullMarked;
