/** Deep copies, slices, printf, and helpers for lists, grids and maps. */
@NullMarked
package org.cookbook4j.shortcuts;

import org.jspecify.annotations.NullMarked;
