package org.cookbook4j.files.table;

import java.util.List;
import java.util.StringJoiner;
import org.cookbook4j.common.Messages;

/** Reads a column's number from its name, and lists headings in messages. */
final class Headings {
  private static final int LONGEST_LIST = 300;
  private static final int MOST_DIGITS = 7;

  private Headings() {}

  /** Returns the column number that a name spells, or 0. */
  static int number(String name) {
    if (name.isEmpty() || name.length() > MOST_DIGITS) {
      return 0;
    }
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) < '0' || name.charAt(i) > '9') {
        return 0;
      }
    }
    return Integer.parseInt(name);
  }

  static String list(List<String> names) {
    return join(names.stream().map(Messages::quote).toList());
  }

  static String join(List<?> names) {
    StringJoiner list = new StringJoiner(", ");
    for (Object name : names) {
      if (list.length() > LONGEST_LIST) {
        return list + " ...";
      }
      list.add(name.toString());
    }
    return list.toString();
  }
}
