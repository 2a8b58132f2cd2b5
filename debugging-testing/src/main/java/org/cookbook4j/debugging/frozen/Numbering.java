package org.cookbook4j.debugging.frozen;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Numbers the scrubbed identifiers of one call, in the order in which its record shows them. Until
 * then a text holds marks, made of control characters that no escaped text has.
 */
final class Numbering {
  private static final Pattern MARK = Pattern.compile("\1([^\2]*+)\2[^\1]*+\1");

  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<String, Integer> lastOfSeries = new HashMap<>();

  static String mark(String replacement, String identifier) {
    return "\1" + Literals.escape(replacement) + "\2" + Literals.escape(identifier) + "\1";
  }

  /** Returns a text in which all the identifiers of a series look alike. */
  static String blind(String text) {
    return text.indexOf('\1') < 0 ? text : MARK.matcher(text).replaceAll("$1");
  }

  /** Returns a numbering that goes on from this one. */
  Numbering copy() {
    Numbering copy = new Numbering();
    copy.numbers.putAll(numbers);
    copy.lastOfSeries.putAll(lastOfSeries);
    return copy;
  }

  String numbered(String text) {
    return MARK.matcher(text).replaceAll(mark -> Matcher.quoteReplacement(shown(mark)));
  }

  private String shown(MatchResult mark) {
    String series = mark.group(1);
    int number =
        numbers.computeIfAbsent(mark.group(), first -> lastOfSeries.merge(series, 1, Integer::sum));
    int end = series.endsWith(">") ? series.length() - 1 : series.length();
    return series.substring(0, end) + "-" + number + series.substring(end);
  }

  Phrase numbered(Phrase whole) {
    return hasMarks(whole) ? numbered(whole, new Roles(whole, numbers)) : whole;
  }

  /**
   * The items of a set that differ only in their identifiers are in hash order, which changes from
   * run to run. They are put in order by the numbers given so far, and then by their roles.
   */
  private Phrase numbered(Phrase phrase, Roles roles) {
    if (!hasMarks(phrase)) {
      return phrase;
    }
    String opening = numbered(phrase.opening());
    List<Phrase> items = new ArrayList<>(phrase.items());
    if (phrase.isSorted()) {
      IdentityHashMap<Phrase, String> keys = new IdentityHashMap<>();
      items.forEach(item -> keys.put(item, blind(item.flat()) + "\0" + roles.shapeOf(item)));
      items.sort(Comparator.comparing(keys::get));
    }
    items.replaceAll(item -> numbered(item, roles));
    return phrase.isSorted()
        ? Phrase.sorted(opening, items, phrase.closing())
        : Phrase.of(opening, items, phrase.closing());
  }

  static boolean hasMarks(Phrase phrase) {
    return phrase.flat().indexOf('\1') >= 0;
  }

  static List<String> marksIn(String text) {
    return MARK.matcher(text).results().map(MatchResult::group).toList();
  }
}
