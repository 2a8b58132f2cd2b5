/** Keeps a sequence in a tree that finds an item by its position. */
@NullMarked
package org.cookbook4j.sorting.tree;

import org.jspecify.annotations.NullMarked;
