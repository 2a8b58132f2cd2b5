package org.cookbook4j.debugging.frozen;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The text of a value, which can stand on one line or have a line for each of its items.
 *
 * @param isSorted whether the items have no order of their own
 * @param flat the whole on one line
 */
record Phrase(String opening, List<Phrase> items, String closing, boolean isSorted, String flat) {
  private static final int LONGEST_LINE = 100;

  static Phrase of(String text) {
    return new Phrase(text, List.of(), "", false, text);
  }

  static Phrase of(String opening, List<Phrase> items, String closing) {
    String flat =
        items.stream().map(Phrase::flat).collect(Collectors.joining(", ", opening, closing));
    return new Phrase(opening, items, closing, false, flat);
  }

  /** Sorts items that have no order of their own by their text. */
  static Phrase sorted(String opening, List<Phrase> items, String closing) {
    List<Phrase> inOrder =
        items.stream()
            .map(item -> Map.entry(Numbering.blind(item.flat), item))
            .sorted(Map.Entry.comparingByKey())
            .map(Map.Entry::getValue)
            .toList();
    return new Phrase(opening, inOrder, closing, true, of(opening, inOrder, closing).flat);
  }

  Phrase labelled(String label) {
    return new Phrase(label + opening, items, closing, isSorted, label + flat);
  }

  /** Breaks what is too long for a line, at every level, so that a diff shows only what changed. */
  String lines(String indent) {
    if (items.isEmpty() || indent.length() + TypeNames.shownLength(flat) <= LONGEST_LINE) {
      return flat;
    }
    String inner = indent + "  ";
    return items.stream()
        .map(item -> inner + item.lines(inner))
        .collect(Collectors.joining(",\n", opening + "\n", "\n" + indent + closing));
  }
}
