/** The automaton behind {@code Replacer}. */
@NullMarked
package org.cookbook4j.text.replace;

import org.jspecify.annotations.NullMarked;
