/** Delegation, null objects, chained maps, ring buffers and change tracking. */
@NullMarked
package org.cookbook4j.oop;

import org.jspecify.annotations.NullMarked;
