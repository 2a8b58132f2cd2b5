/** Merges sorted sources with a tournament tree. */
@NullMarked
package org.cookbook4j.iterators.merge;

import org.jspecify.annotations.NullMarked;
