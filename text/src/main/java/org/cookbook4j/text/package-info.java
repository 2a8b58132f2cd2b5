/**
 * Tools for text as people see it: graphemes, display width, wrapping, templates, many-key
 * replacement, escaping and HTML as text.
 *
 * <p>Methods take any {@code CharSequence}, never split a surrogate pair, count a lone surrogate as
 * one character, and never consult the default locale or charset. Lines end in LF, CRLF or CR.
 * Every class but the caseless map and set is immutable and thread-safe.
 */
@NullMarked
package org.cookbook4j.text;

import org.jspecify.annotations.NullMarked;
