/** Finds the items of given ranks without sorting the rest. */
@NullMarked
package org.cookbook4j.sorting.select;

import org.jspecify.annotations.NullMarked;
