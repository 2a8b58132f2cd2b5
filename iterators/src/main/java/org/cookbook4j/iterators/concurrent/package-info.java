/** Hands the items of one source to other threads. */
@NullMarked
package org.cookbook4j.iterators.concurrent;

import org.jspecify.annotations.NullMarked;
