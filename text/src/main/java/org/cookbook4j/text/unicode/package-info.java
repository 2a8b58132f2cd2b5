/** Finds graphemes, their widths and other facts about characters. */
@NullMarked
package org.cookbook4j.text.unicode;

import org.jspecify.annotations.NullMarked;
