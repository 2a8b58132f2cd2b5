package org.cookbook4j.common;

import java.util.Locale;

/**
 * Removes differences of case, whatever the default locale, so that texts can be compared. It uses
 * only the JDK's data; the text chapter, which has ICU, follows Unicode's own folding table.
 */
public final class CaseFold {
  private CaseFold() {}

  /** Folds a text, whose length may change: {@code ß} and {@code SS} both give {@code ss}. */
  public static String of(String text) {
    // Lower case first takes the capital sharp s along; it also picks a sigma by position.
    return text.toLowerCase(Locale.ROOT)
        .toUpperCase(Locale.ROOT)
        .toLowerCase(Locale.ROOT)
        .replace('ς', 'σ');
  }

  /** Folds one code point to one code point, for code that walks a text by position. */
  public static int of(int codePoint) {
    return Character.toLowerCase(Character.toUpperCase(codePoint));
  }
}
