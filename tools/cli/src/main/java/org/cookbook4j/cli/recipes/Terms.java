package org.cookbook4j.cli.recipes;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Turns text into the stems that a search compares. */
final class Terms {
  private static final Set<String> FILLERS =
      Set.of(
          "a an the of to in into on at as by how do does i my me is it that this with from for and or can want need java"
              .split(" ", -1));

  /** English endings, of which the first that fits is taken off. */
  private static final List<String> ENDINGS =
      List.of(
          "ization", "isation", "izing", "ized", "ize", "ise", "ation", "ating", "ated", "ate",
          "ing", "ies", "ied", "ion", "ers", "er", "ed", "es", "ly", "s", "e", "y");

  private static final int SHORTEST_STEM = 3;

  private Terms() {}

  /** A name such as {@code RingBuffer} gives itself and its parts. */
  static List<String> of(String text) {
    List<String> terms = new ArrayList<>();
    int start = 0;
    int part = 0;
    for (int at = 0; at <= text.length(); at++) {
      boolean ends = at == text.length() || !Character.isLetterOrDigit(text.charAt(at));
      if (ends ? part > start : startsPart(text, at)) {
        add(text.substring(part, at), terms);
        part = at;
      }
      if (ends) {
        add(text.substring(start, at), terms);
        start = at + 1;
        part = start;
      }
    }
    return terms;
  }

  private static boolean startsPart(String text, int at) {
    return at > 0
        && Character.isUpperCase(text.charAt(at))
        && Character.isLowerCase(text.charAt(at - 1));
  }

  private static void add(String word, List<String> terms) {
    String folded = word.toLowerCase(Locale.ROOT);
    if (!folded.isEmpty() && !FILLERS.contains(folded)) {
      terms.add(stem(folded.endsWith("ions") ? folded.substring(0, folded.length() - 1) : folded));
    }
  }

  private static String stem(String word) {
    int end = word.length();
    for (String ending : ENDINGS) {
      if (word.endsWith(ending) && end - ending.length() >= SHORTEST_STEM) {
        end -= ending.length();
        break;
      }
    }
    // The doubled letter of "zipped" or "wrapping" is no part of the stem.
    boolean isDoubled = end > SHORTEST_STEM && word.charAt(end - 1) == word.charAt(end - 2);
    return word.substring(0, isDoubled ? end - 1 : end);
  }
}
