/** Tests, factors, sieves and counts primes. */
@NullMarked
package org.cookbook4j.algorithms.primes;

import org.jspecify.annotations.NullMarked;
