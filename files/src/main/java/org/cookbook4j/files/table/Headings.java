package org.cookbook4j.files.table;

import static org.cookbook4j.common.Messages.quote;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.cookbook4j.common.CaseFold;

/** Matches the names that people type to headings, whatever their case, accents and spaces. */
final class Headings {
  private static final int LONGEST_LIST = 300;
  private static final int MOST_DIGITS = 7;

  private Headings() {}

  static String key(String heading) {
    String plain = heading;
    for (int i = 0; i < heading.length(); i++) {
      if (heading.charAt(i) >= 0x80) {
        plain = Normalizer.normalize(heading, Normalizer.Form.NFKD);
        break;
      }
    }
    plain = CaseFold.of(plain);
    StringBuilder key = new StringBuilder(plain.length());
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      boolean isAccent = c >= '\u0300' && c <= '\u036F';
      if (c != '_' && !isAccent && !Padding.is(c) && Character.getType(c) != Character.FORMAT) {
        key.append(c);
      }
    }
    return key.toString();
  }

  /** Returns the columns that a name fits; only the one spelled exactly so, if there is one. */
  static List<Integer> matching(List<String> headings, String name) {
    String key = key(name);
    List<Integer> alike = new ArrayList<>();
    List<Integer> exact = new ArrayList<>();
    for (int i = 0; i < headings.size(); i++) {
      if (key(headings.get(i)).equals(key)) {
        alike.add(i);
      }
      if (headings.get(i).equals(name)) {
        exact.add(i);
      }
    }
    return exact.isEmpty() ? alike : exact;
  }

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
    StringJoiner list = new StringJoiner(", ");
    for (String name : names) {
      if (list.length() > LONGEST_LIST) {
        return list + " ...";
      }
      list.add(quote(name));
    }
    return list.toString();
  }
}
