/** Natural order, selection, bisection and containers that stay sorted. */
@NullMarked
package org.cookbook4j.sorting;

import org.jspecify.annotations.NullMarked;
