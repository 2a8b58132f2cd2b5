/** Counts equal items in a hash table that keeps their order. */
@NullMarked
package org.cookbook4j.algorithms.counting;

import org.jspecify.annotations.NullMarked;
