package org.cookbook4j.common;

import java.util.Locale;

/** Makes a user's text safe to show in an error message. */
public final class Messages {
  private static final int LONGEST_QUOTE = 80;

  private Messages() {}

  /** Returns {@code text} in double quotes, on one line, and cut short if it is long. */
  public static String quote(CharSequence text) {
    StringBuilder quoted = new StringBuilder("\"");
    int index = 0;
    while (index < text.length() && index < LONGEST_QUOTE) {
      int codePoint = Character.codePointAt(text, index);
      appendVisibly(quoted, codePoint);
      index += Character.charCount(codePoint);
    }
    return quoted.append(index < text.length() ? "...\"" : "\"").toString();
  }

  /** Returns {@code text} with every control character but tab and line feed as an escape. */
  public static String visible(CharSequence text) {
    String whole = text.toString();
    int plain = 0;
    while (plain < whole.length() && isSurelyVisible(whole.charAt(plain))) {
      plain++;
    }
    if (plain == whole.length()) {
      return whole;
    }
    StringBuilder shown = new StringBuilder(whole.length()).append(whole, 0, plain);
    for (int i = plain, c; i < whole.length(); i += Character.charCount(c)) {
      c = whole.codePointAt(i);
      if (c == '\n' || c == '\t') {
        shown.append((char) c);
      } else {
        appendVisibly(shown, c);
      }
    }
    return shown.toString();
  }

  private static boolean isSurelyVisible(char c) {
    return (c >= ' ' && c <= '~') || c == '\n' || c == '\t';
  }

  /** Tells whether every character is printable ASCII. */
  public static boolean isPlainAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  private static void appendVisibly(StringBuilder out, int codePoint) {
    switch (codePoint) {
      case '\n' -> out.append("\\n");
      case '\r' -> out.append("\\r");
      case '\t' -> out.append("\\t");
      default -> {
        if (Character.isISOControl(codePoint)
            || Character.getType(codePoint) == Character.SURROGATE) {
          out.append(String.format(Locale.ROOT, "\\u%04X", codePoint));
        } else {
          out.appendCodePoint(codePoint);
        }
      }
    }
  }
}
