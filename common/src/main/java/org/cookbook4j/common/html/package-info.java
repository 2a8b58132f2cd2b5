/**
 * What HTML means for a page's text, for {@code HtmlText} and {@code Documents}: its charset, the
 * labels of its lists, the places of its cells, and what is hidden, struck or raised. It has no
 * parser.
 */
@NullMarked
package org.cookbook4j.common.html;

import org.jspecify.annotations.NullMarked;
