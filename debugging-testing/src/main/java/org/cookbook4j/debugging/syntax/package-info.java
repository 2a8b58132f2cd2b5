/** Turns Java as documents show it, with gaps and prose, into pieces that javac can parse. */
@NullMarked
package org.cookbook4j.debugging.syntax;

import org.jspecify.annotations.NullMarked;
