/** Cuts a template's text into holes and the text around them. */
@NullMarked
package org.cookbook4j.text.template;

import org.jspecify.annotations.NullMarked;
