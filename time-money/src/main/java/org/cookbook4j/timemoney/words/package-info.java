/**
 * Cuts a text into numbers, symbols and words, and knows what the words of a language mean in a
 * date. They come from the {@code .words} files, the JDK's locale data and ICU4J.
 */
@NullMarked
package org.cookbook4j.timemoney.words;

import org.jspecify.annotations.NullMarked;
