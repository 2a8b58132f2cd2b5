/** Reads typed characters from a terminal or a stream. */
@NullMarked
package org.cookbook4j.files.keyboard;

import org.jspecify.annotations.NullMarked;
