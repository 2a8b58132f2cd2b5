/**
 * Reads dates: first tokens, then spans by a written grammar, then fields, then a date.
 *
 * <ol>
 *   <li>{@code Lexer} cuts the text into numbers, symbols and words, and looks each word up in a
 *       {@code Vocabulary}.
 *   <li>In running text, {@code Prose} finds the stretches of tokens that {@code SpanGrammar}
 *       accepts. A text that is one date and nothing else needs no such step.
 *   <li>{@code DateReader} walks the tokens of a date once. At each it asks the phrase readers
 *       (clock, numeric date, named date, relative, zone) in turn. A reader notes its fields in the
 *       {@code Draft} and returns the token after its phrase, or returns null and notes nothing.
 *   <li>{@code Resolver} checks the fields and fills the gaps from the reference.
 * </ol>
 *
 * <p>No rule or reader looks more than a fixed number of tokens ahead, which keeps the whole
 * linear.
 */
@NullMarked
package org.cookbook4j.timemoney.parse;

import org.jspecify.annotations.NullMarked;
