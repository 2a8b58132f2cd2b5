/** Breaks paragraphs into lines, and expands tabs. */
@NullMarked
package org.cookbook4j.text.layout;

import org.jspecify.annotations.NullMarked;
