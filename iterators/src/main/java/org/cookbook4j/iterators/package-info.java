/** Lazy windows, merges, zips, combinatorics and look-ahead for streams and iterators. */
@NullMarked
package org.cookbook4j.iterators;

import org.jspecify.annotations.NullMarked;
