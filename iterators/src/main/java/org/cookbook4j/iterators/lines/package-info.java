/** Decodes blocks of bytes, and splits blocks of text into lines. */
@NullMarked
package org.cookbook4j.iterators.lines;

import org.jspecify.annotations.NullMarked;
