/** Graphemes, display width, wrapping, templates, many-key replacement and HTML as text. */
@NullMarked
package org.cookbook4j.text;

import org.jspecify.annotations.NullMarked;
