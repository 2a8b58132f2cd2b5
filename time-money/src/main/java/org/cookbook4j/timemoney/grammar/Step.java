package org.cookbook4j.timemoney.grammar;

/**
 * A note that a match makes on one of its tokens.
 *
 * @param index the place of the token in the match
 * @param feature the feature for which the rule took the token, or -1 for a note in braces
 */
public record Step<N>(N note, int index, int feature) {}
