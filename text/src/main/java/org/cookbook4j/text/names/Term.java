package org.cookbook4j.text.names;

/**
 * A word, with what one list of names says of it.
 *
 * @param weight how well the word tells names apart, from 0 to 1
 * @param isKnown whether the list or the lexicon has the word, which makes it less likely a typo
 */
record Term(Word word, double weight, boolean isKnown) {
  String text() {
    return word.text();
  }
}
