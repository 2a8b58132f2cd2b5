package org.cookbook4j.debugging.doctest;

/**
 * One line of a document.
 *
 * @param number counted from 1
 * @param margin what the surrounding syntax puts before the text, such as a comment's asterisk
 */
public record Line(int number, String margin, String text) {
  /** Moves the first {@code length} characters of the text into the margin. */
  Line indented(int length) {
    int cut = Math.min(length, text.length());
    return new Line(number, margin + text.substring(0, cut), text.substring(cut));
  }

  Line withText(String newText) {
    return new Line(number, margin, newText);
  }

  int indentation() {
    return text.length() - text.stripLeading().length();
  }
}
