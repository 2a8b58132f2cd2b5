package org.cookbook4j.cli.table;

import java.util.Locale;
import java.util.regex.Pattern;
import org.cookbook4j.text.Terminal;

/** Users' text in the forms that reports need. */
public final class Texts {
  /** Every cell is padded to the longest, so a very long one is broken into lines. */
  private static final Pattern LONG_LINE = Pattern.compile("\\G\\X{200}(?=.)");

  private Texts() {}

  /** Returns a cell of a shown table. */
  public static String cell(String text) {
    return LONG_LINE.matcher(Terminal.printable(text)).replaceAll("$0\n");
  }

  /** Returns a heading of a shown table. */
  public static String heading(String text) {
    return Terminal.printable(text.replaceAll("\\R|\\t", " "));
  }

  /** Returns a string of JSON. */
  public static String json(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      int type = Character.getType(c);
      if (type == Character.CONTROL || type == Character.SURROGATE) {
        json.append(String.format(Locale.ROOT, "\\u%04x", c));
      } else {
        json.append(c == '"' || c == '\\' ? "\\" : "").appendCodePoint(c);
      }
      i += Character.charCount(c);
    }
    return json.append('"').toString();
  }
}
