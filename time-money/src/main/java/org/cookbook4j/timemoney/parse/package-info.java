/**
 * Reads dates by the rules of {@code dates.grammar}.
 *
 * <ol>
 *   <li>{@code Rules} finds the longest {@code Match} at a token. Each {@code Note} of its rule
 *       puts a field into a {@code Draft}.
 *   <li>{@code WholeText} wants one match of all the tokens. {@code Prose} tries each token of a
 *       running text, and keeps the matches that have {@code Evidence} and no {@code Neighbours}
 *       that could change them.
 *   <li>{@code Resolver} checks a draft and fills its gaps from the reference, and {@code Ranges}
 *       lets two ends fill each other's.
 * </ol>
 *
 * <p>A match has a bounded number of tokens, which keeps the whole linear.
 */
@NullMarked
package org.cookbook4j.timemoney.parse;

import org.jspecify.annotations.NullMarked;
