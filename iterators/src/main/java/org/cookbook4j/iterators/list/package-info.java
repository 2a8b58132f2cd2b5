/** Holds the unmodifiable lists that the streams give as their items. */
@NullMarked
package org.cookbook4j.iterators.list;

import org.jspecify.annotations.NullMarked;
