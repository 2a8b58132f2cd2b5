/** Compares and sorts strings whose digits count as numbers. */
@NullMarked
package org.cookbook4j.sorting.natural;

import org.jspecify.annotations.NullMarked;
