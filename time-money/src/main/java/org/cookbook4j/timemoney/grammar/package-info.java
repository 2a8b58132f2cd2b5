/**
 * Compiles written rules, and matches them against tokens. It knows nothing of dates: a token is a
 * set of features, and a match is a list of notes on its tokens.
 */
@NullMarked
package org.cookbook4j.timemoney.grammar;

import org.jspecify.annotations.NullMarked;
