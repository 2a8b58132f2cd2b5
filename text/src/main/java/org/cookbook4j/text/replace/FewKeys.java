package org.cookbook4j.text.replace;

import java.util.Map;
import java.util.stream.Stream;
import org.cookbook4j.text.unicode.Texts;

/**
 * Replaces a few exact keys by searching for each with {@code indexOf}, which compares many
 * characters at a time and needs no buffers.
 */
final class FewKeys {
  /** Each key costs a search of the text, while the automaton needs one pass for them all. */
  private static final int MOST_KEYS = 6;

  /** A search may compare a whole key at each place, so its length is bounded. */
  private static final int LONGEST_KEY = 32;

  private final String[] keys;
  private final String[] values;

  /** Takes the keys from the shortest to the longest. */
  FewKeys(String[] keys, Map<String, String> replacements) {
    this.keys = keys;
    this.values = Stream.of(keys).map(replacements::get).toArray(String[]::new);
  }

  /** A key with half of a surrogate pair could match inside a character. */
  static boolean suit(String[] keys) {
    return keys.length <= MOST_KEYS
        && Stream.of(keys)
            .allMatch(
                key ->
                    key.length() <= LONGEST_KEY
                        && key.codePoints().noneMatch(Texts::isLoneSurrogate));
  }

  String apply(String text) {
    int[] next = new int[keys.length];
    for (int key = 0; key < keys.length; key++) {
      next[key] = text.indexOf(keys[key]);
    }
    int key = earliest(next);
    if (key < 0) {
      return text;
    }
    StringBuilder out = new StringBuilder(text.length() + values[key].length());
    int copied = 0;
    for (; key >= 0; key = earliest(next)) {
      out.append(text.substring(copied, next[key])).append(values[key]);
      copied = next[key] + keys[key].length();
      for (int each = 0; each < keys.length; each++) {
        if (next[each] >= 0 && next[each] < copied) {
          next[each] = text.indexOf(keys[each], copied);
        }
      }
    }
    return out.append(text.substring(copied)).toString();
  }

  /** Returns the longest of the keys that come first, or -1 if none is left. */
  private static int earliest(int[] next) {
    int best = -1;
    for (int key = 0; key < next.length; key++) {
      if (next[key] >= 0 && (best < 0 || next[key] <= next[best])) {
        best = key;
      }
    }
    return best;
  }
}
