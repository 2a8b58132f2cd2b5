/** Counts and steps through the index tuples of permutations, combinations and products. */
@NullMarked
package org.cookbook4j.iterators.combinatorics;

import org.jspecify.annotations.NullMarked;
