/** Reads byte-order marks, and writes text in a charset that lacks some characters. */
@NullMarked
package org.cookbook4j.text.encoding;

import org.jspecify.annotations.NullMarked;
