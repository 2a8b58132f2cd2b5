/** Decodes an HTML page and renders it as plain text. */
@NullMarked
package org.cookbook4j.text.html;

import org.jspecify.annotations.NullMarked;
