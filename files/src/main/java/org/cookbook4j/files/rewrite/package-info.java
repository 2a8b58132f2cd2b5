/** Copies a text with replacements. */
@NullMarked
package org.cookbook4j.files.rewrite;

import org.jspecify.annotations.NullMarked;
