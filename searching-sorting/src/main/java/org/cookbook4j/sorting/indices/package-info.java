/** Sorts arrays of indices by the keys that they stand for. */
@NullMarked
package org.cookbook4j.sorting.indices;

import org.jspecify.annotations.NullMarked;
