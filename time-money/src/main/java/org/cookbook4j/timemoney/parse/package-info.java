/**
 * The engine of the date parser, in three stages.
 *
 * <ol>
 *   <li>{@code Lexer} cuts the text into numbers, symbols and words, and looks each word up in a
 *       {@code Vocabulary}.
 *   <li>{@code DateReader} walks the tokens once. At each it asks the phrase readers (clock,
 *       numeric date, named date, relative, zone) in turn. A reader notes its fields in the {@code
 *       Draft} and returns the token after its phrase, or returns null and notes nothing. No reader
 *       looks more than a fixed number of tokens ahead, which keeps the whole linear.
 *   <li>{@code Resolver} checks the fields and fills the gaps from the reference.
 * </ol>
 */
@NullMarked
package org.cookbook4j.timemoney.parse;

import org.jspecify.annotations.NullMarked;
