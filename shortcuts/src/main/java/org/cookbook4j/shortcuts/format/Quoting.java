package org.cookbook4j.shortcuts.format;

import java.util.Locale;
import org.cookbook4j.common.Messages;

/** Writes text as a literal, so that its ends and its invisible characters show. */
public final class Quoting {
  private Quoting() {}

  /** Writes a Java literal between two of {@code quote}. */
  public static void appendAsJava(String text, char quote, StringBuilder out) {
    out.append(quote);
    if (Messages.isPlainAscii(text) && text.indexOf(quote) < 0 && text.indexOf('\\') < 0) {
      out.append(text).append(quote);
      return;
    }
    for (int c : text.codePoints().toArray()) {
      if (isPrintable(c) || "\n\r\t".indexOf(c) >= 0) {
        appendSimply(c, quote, out);
      } else {
        for (char unit : Character.toChars(c)) {
          out.append(String.format(Locale.ROOT, "\\u%04X", (int) unit));
        }
      }
    }
    out.append(quote);
  }

  /** Returns what Python's {@code repr} gives. */
  static String asPython(String text) {
    char quote = text.indexOf('\'') >= 0 && text.indexOf('"') < 0 ? '"' : '\'';
    StringBuilder out = new StringBuilder().append(quote);
    for (int c : text.codePoints().toArray()) {
      if (isPrintable(c) || "\n\r\t".indexOf(c) >= 0) {
        appendSimply(c, quote, out);
      } else {
        out.append(pythonEscape(c));
      }
    }
    return out.append(quote).toString();
  }

  /** Escapes what is not ASCII, as Python's {@code ascii} does. */
  static String inAscii(String text) {
    StringBuilder out = new StringBuilder();
    text.codePoints().forEach(c -> out.append(c < 0x80 ? Character.toString(c) : pythonEscape(c)));
    return out.toString();
  }

  private static void appendSimply(int c, char quote, StringBuilder out) {
    switch (c) {
      case '\n' -> out.append("\\n");
      case '\r' -> out.append("\\r");
      case '\t' -> out.append("\\t");
      default -> out.append(c == quote || c == '\\' ? "\\" : "").appendCodePoint(c);
    }
  }

  private static String pythonEscape(int c) {
    return String.format(
        Locale.ROOT, c <= 0xFF ? "\\x%02x" : c <= 0xFFFF ? "\\u%04x" : "\\U%08x", c);
  }

  private static boolean isPrintable(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.PRIVATE_USE,
          Character.UNASSIGNED,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      case Character.SPACE_SEPARATOR -> c == ' ';
      default -> true;
    };
  }
}
