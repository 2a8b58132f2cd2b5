package org.cookbook4j.files.document;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Counts the items of one list, level by level, and makes their labels. */
final class ListCounter {
  static final int LEVELS = 10;

  private static final Pattern PLACEHOLDER = Pattern.compile("%([1-9])");
  private static final Pattern LETTER_OR_NUMBER = Pattern.compile("[\\p{L}\\p{N}]");

  /** One level's look; in {@code pattern}, {@code %2} stands for the count of the second level. */
  record Level(NumberStyle style, String pattern, int start) {
    /** Bullets are often private characters of a symbol font, so all become one. */
    static final Level BULLET = new Level(NumberStyle.NONE, "•", 1);

    static final Level UNLABELLED = new Level(NumberStyle.NONE, "", 1);

    /** Takes the style as the code that Word used before 2007. */
    static Level ofCode(int code, String pattern, int start) {
      return code == NumberStyle.BULLET_CODE
          ? BULLET
          : new Level(NumberStyle.ofCode(code), pattern, start);
    }
  }

  private final Map<Integer, Integer> counts = new HashMap<>();

  /** Makes {@code number} the next one at a level, counted from zero. */
  void restart(int level, int number) {
    counts.put(level, number - 1);
  }

  /** Counts an item and returns its label with a space after it, or an empty string. */
  String next(int level, Map<Integer, Level> levels) {
    Level look = levels.getOrDefault(level, Level.UNLABELLED);
    counts.put(level, counts.getOrDefault(level, look.start() - 1) + 1);
    counts.keySet().removeIf(other -> other > level);
    String label =
        PLACEHOLDER
            .matcher(look.pattern())
            .replaceAll(
                placeholder -> {
                  int shown = Integer.parseInt(placeholder.group(1)) - 1;
                  Level its = levels.getOrDefault(shown, Level.UNLABELLED);
                  return its.style().format(counts.getOrDefault(shown, its.start()));
                });
    return label.isBlank() ? "" : label.strip() + " ";
  }

  /** Returns a label that a file has worked out itself, with a space after it. */
  static String label(String stored) {
    String label = stored.strip();
    if (label.isEmpty()) {
      return "";
    }
    // Word's second level of bullets is a letter o.
    return LETTER_OR_NUMBER.matcher(label).find() && !label.equals("o") ? label + " " : "• ";
  }
}
