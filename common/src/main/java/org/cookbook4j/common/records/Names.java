package org.cookbook4j.common.records;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.cookbook4j.common.CaseFold;

/** Matches a name to headings or labels, whatever their case, accents, spaces and underscores. */
public final class Names {
  private Names() {}

  /** Returns a text that is equal for names that match. */
  public static String key(String name) {
    String plain = name;
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) >= 0x80) {
        plain = Normalizer.normalize(name, Normalizer.Form.NFKD);
        break;
      }
    }
    plain = CaseFold.of(plain);
    StringBuilder key = new StringBuilder(plain.length());
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      boolean isAccent = c >= '\u0300' && c <= '\u036F';
      boolean isUnseen =
          c <= ' ' || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
      if (c != '_' && !isAccent && !isUnseen) {
        key.append(c);
      }
    }
    return key.toString();
  }

  /** Returns the indices that a name fits; only those spelled exactly so, if there are any. */
  public static List<Integer> matching(List<String> names, String name) {
    String key = key(name);
    List<Integer> alike = new ArrayList<>();
    List<Integer> exact = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      if (key(names.get(i)).equals(key)) {
        alike.add(i);
      }
      if (names.get(i).equals(name)) {
        exact.add(i);
      }
    }
    return exact.isEmpty() ? alike : exact;
  }
}
