/** Tells what a file holds from its content, for every reader of the chapter. */
@NullMarked
package org.cookbook4j.files.format;

import org.jspecify.annotations.NullMarked;
