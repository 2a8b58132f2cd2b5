package org.cookbook4j.files.table;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.cookbook4j.common.Messages;
import org.cookbook4j.common.records.Names;

/**
 * A column that the caller needs, under any of its names.
 *
 * @param choices the names, the preferred first. A choice of several names needs them all, as a
 *     debit and a credit column stand in for an amount.
 */
public record Wanted(List<List<String>> choices) {
  /** Returns a column with one name. */
  public static Wanted named(String name) {
    return new Wanted(List.of(List.of(name)));
  }

  /** Returns a column that any of several will satisfy. */
  public static Wanted anyOf(List<Wanted> columns) {
    return new Wanted(columns.stream().flatMap(each -> each.choices.stream()).toList());
  }

  /** Returns the preferred name. */
  String name() {
    return choices.get(0).get(0);
  }

  /** Tells whether it takes a heading to find the column, and no number will do. */
  boolean needsHeading() {
    for (List<String> choice : choices) {
      if (Headings.number(choice.get(0)) > 0) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether a row has the headings, in a table that is this wide. */
  boolean isIn(List<String> row, int width) {
    for (List<String> choice : choices) {
      boolean hasAll = true;
      for (String name : choice) {
        int number = Headings.number(name);
        hasAll &= (number > 0 && number <= width) || !Names.matching(row, name).isEmpty();
      }
      if (hasAll) {
        return true;
      }
    }
    return false;
  }

  /** Returns the names in quotes, for a message. */
  @Override
  public String toString() {
    List<String> all =
        choices.stream()
            .map(choice -> choice.stream().map(Messages::quote).collect(joining(" with ")))
            .toList();
    return all.size() == 1
        ? all.get(0)
        : all.get(0) + " (or " + Headings.join(all.subList(1, all.size())) + ")";
  }
}
