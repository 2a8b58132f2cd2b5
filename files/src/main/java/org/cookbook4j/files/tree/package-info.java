/** Walks folders and class paths, and matches names against globs. */
@NullMarked
package org.cookbook4j.files.tree;

import org.jspecify.annotations.NullMarked;
