/** Counts and cuts lines, words and chunks of a text. */
@NullMarked
package org.cookbook4j.files.lines;

import org.jspecify.annotations.NullMarked;
