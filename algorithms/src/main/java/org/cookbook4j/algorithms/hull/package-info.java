/** Thins out points, and decides exactly on which side of a line each lies. */
@NullMarked
package org.cookbook4j.algorithms.hull;

import org.jspecify.annotations.NullMarked;
