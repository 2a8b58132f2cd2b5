/** Finds the encoding of a text, and decodes and encodes it without loss. */
@NullMarked
package org.cookbook4j.files.charset;

import org.jspecify.annotations.NullMarked;
