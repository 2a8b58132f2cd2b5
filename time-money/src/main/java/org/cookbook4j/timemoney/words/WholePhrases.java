package org.cookbook4j.timemoney.words;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Relative phrases that are known only as a whole text. The words of some languages mean nothing
 * one by one, or several things: Arabic and Zulu open the past and the future with the same word.
 */
final class WholePhrases {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

  private final Map<String, String> english = new HashMap<>();

  /** Adds a phrase, in which # stands for a number. One with two meanings has none. */
  void add(@Nullable String phrase, String meaning) {
    if (phrase != null) {
      english.merge(folded(phrase), meaning, (one, other) -> one.equals(other) ? one : "");
    }
  }

  /** Returns the English words that a text stands for, or an empty text. */
  String translate(String text) {
    String phrase = folded(text);
    Matcher number = NUMBER.matcher(phrase);
    if (!number.find()) {
      return phrase.contains("#") ? "" : english.getOrDefault(phrase, "");
    }
    String count = number.group();
    return english.getOrDefault(number.replaceFirst("#"), "").replace("#", count);
  }

  private static String folded(String text) {
    StringBuilder folded = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = Chars.fold(text.charAt(i));
      if (c != Chars.IGNORED && c != ' ') {
        folded.append(c);
      }
    }
    return folded.toString();
  }
}
