package org.cookbook4j.cli;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cookbook4j.sorting.NaturalOrder;
import org.cookbook4j.sorting.Selection;

/**
 * The order of {@code sort -n}: natural, but with lines that are wholly numbers by value. To keep
 * one order among both kinds, such a line takes the place of its whole part, or the first place if
 * it is negative.
 */
final class NaturalLines {
  private static final Pattern NUMBER =
      Pattern.compile("\\h*+([+-]?+)(?=\\.?\\d)0*+(\\d*+)(\\.\\d*+)?+\\h*+");
  private static final NaturalOrder BY_VALUE = NaturalOrder.standard().signed().decimal();

  private final NaturalOrder byPlace;
  private final boolean reverse;

  /** The value is empty for a name. It ends in the text, which breaks ties. */
  private record Line(String text, String place, String value) {
    static Line of(String text) {
      Matcher number = NUMBER.matcher(text);
      if (!number.matches()) {
        return new Line(text, text, "");
      }
      String sign = number.group(1);
      String whole = "0" + number.group(2);
      String fraction = requireNonNullElse(number.group(3), ".") + "0";
      return new Line(text, sign.equals("-") ? "" : whole, sign + whole + fraction + " " + text);
    }
  }

  NaturalLines(NaturalOrder byPlace, boolean reverse) {
    this.byPlace = byPlace;
    this.reverse = reverse;
  }

  List<String> sorted(List<String> texts) {
    List<String> sorted =
        texts.stream().anyMatch(NUMBER.asMatchPredicate())
            ? withNumbers(texts)
            : byPlace.sorted(texts);
    if (reverse) {
      Collections.reverse(sorted);
    }
    return sorted;
  }

  /** Two stable sorts by keys are faster than one by a comparator. */
  private List<String> withNumbers(List<String> texts) {
    List<Line> byValue = BY_VALUE.sortedBy(texts.stream().map(Line::of).toList(), Line::value);
    return byPlace.sortedBy(byValue, Line::place).stream()
        .map(Line::text)
        .collect(toCollection(ArrayList::new));
  }

  List<String> first(int count, Stream<String> texts) {
    Comparator<Line> order =
        Comparator.comparing(Line::place, byPlace).thenComparing(Line::value, BY_VALUE);
    List<Line> first =
        texts
            .map(Line::of)
            .collect(Selection.toSmallest(count, reverse ? order.reversed() : order));
    return first.stream().map(Line::text).toList();
  }
}
