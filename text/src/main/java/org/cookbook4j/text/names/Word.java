package org.cookbook4j.text.names;

import java.util.regex.Pattern;

/**
 * A word of a name.
 *
 * @param text its letters and digits, with no case or accents
 * @param meaning the spelling that it shares with its synonyms: {@code street} for {@code st}
 */
record Word(String text, String meaning, Kind kind) {
  private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=\\d)");

  /** The section of {@code names.words} that lists a word, if one does. */
  enum Kind {
    LEGAL_FORMS,
    CLOSING_LEGAL_FORMS,
    FILLERS,
    COMMON_WORDS,
    ENDINGS,
    OTHER_WORDS,
    /** A word that is not listed and has a digit, such as a house number or a postcode. */
    CODE,
    UNLISTED
  }

  static Word unlisted(String text) {
    return hasDigit(text)
        ? new Word(text, LEADING_ZEROS.matcher(text).replaceFirst(""), Kind.CODE)
        : new Word(text, text, Kind.UNLISTED);
  }

  static boolean hasDigit(String text) {
    return text.chars().anyMatch(Character::isDigit);
  }

  Word asCommonWord() {
    return new Word(text, meaning, Kind.COMMON_WORDS);
  }

  boolean isListed() {
    return kind != Kind.CODE && kind != Kind.UNLISTED;
  }

  boolean isInitial() {
    return text.length() == 1 && Character.isLowerCase(text.charAt(0));
  }

  boolean isLegalForm() {
    return kind == Kind.LEGAL_FORMS || kind == Kind.CLOSING_LEGAL_FORMS;
  }

  /** Tells whether a name is the same without this word, or with another of its kind. */
  boolean isOptional() {
    return isLegalForm() || kind == Kind.FILLERS;
  }
}
