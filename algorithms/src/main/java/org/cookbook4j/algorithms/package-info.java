/** Exact sums, rationals, primes, bags, sampling, memoization and convex hulls. */
@NullMarked
package org.cookbook4j.algorithms;

import org.jspecify.annotations.NullMarked;
