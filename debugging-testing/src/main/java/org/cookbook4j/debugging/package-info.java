/** Doctest, frozen behaviour, timing, memory checks and post-mortem debugging. */
@NullMarked
package org.cookbook4j.debugging;

import org.jspecify.annotations.NullMarked;
