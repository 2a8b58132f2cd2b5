package org.cookbook4j.files.document;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Follows Word's fields, which all its formats write as a code and then a result. The result is
 * what a reader sees, except for the few kinds that store none.
 */
final class Fields {
  private static final int LONGEST_CODE = 1000;
  private static final Pattern SYMBOL =
      Pattern.compile(
          "(?is)SYMBOL\\s+(0x\\p{XDigit}{1,4}|[1-9]\\d{0,4})\\b(?:.*?\\\\f\\s*(?:\"([^\"]*)\"|(\\S+)))?.*");
  private static final Pattern BUTTON =
      Pattern.compile("(?is)(?:MACRO|GOTO)BUTTON\\s+\\S+\\s+(.*)");
  private static final Pattern EQUATION = Pattern.compile("(?is)EQ\\s+(.*)");
  private static final Pattern EMBED = Pattern.compile("(?is)EMBED\\b\\s*(\\S*).*");

  private final Deque<Field> open = new ArrayDeque<>();
  private int hiding;

  private static final class Field {
    final StringBuilder code = new StringBuilder();
    boolean inResult;
    boolean hasResult;
    @Nullable String value;
  }

  void begin() {
    open.push(new Field());
    hiding++;
  }

  /** Starts the result, which stays hidden if the field has a value of its own. */
  void separate() {
    Field field = open.peek();
    if (field != null && !field.inResult && field.value == null) {
      field.inResult = true;
      hiding--;
    }
  }

  /** Ends the innermost field, and returns what it shows in place of a result. */
  String end() {
    Field field = open.poll();
    if (field == null) {
      return "";
    }
    hiding -= field.inResult ? 0 : 1;
    if (field.value != null) {
      return field.value;
    }
    return field.hasResult ? "" : shownByCode(field.code.toString().strip());
  }

  /** Gives the innermost field the state of its box or list. */
  void setValue(String value) {
    if (!open.isEmpty() && !open.element().inResult) {
      open.element().value = value;
    }
  }

  /** Takes a piece of text, and tells whether it is visible and not part of a code. */
  boolean shows(String text) {
    Field field = open.peek();
    if (field != null && field.inResult) {
      field.hasResult |= !text.isBlank();
    }
    addCode(text);
    return hiding == 0;
  }

  void addCode(String text) {
    Field field = open.peek();
    if (field != null && !field.inResult && field.code.length() < LONGEST_CODE) {
      field.code.append(text, 0, Math.min(text.length(), LONGEST_CODE));
    }
  }

  private static String shownByCode(String code) {
    Matcher symbol = SYMBOL.matcher(code);
    if (symbol.matches()) {
      String font = requireNonNullElse(symbol.group(2), requireNonNullElse(symbol.group(3), ""));
      return String.valueOf(
          SymbolFonts.map((char) Integer.decode(symbol.group(1)).intValue(), font));
    }
    Matcher equation = EQUATION.matcher(code);
    if (equation.matches()) {
      return EqField.shown(equation.group(1));
    }
    Matcher embed = EMBED.matcher(code);
    if (embed.matches()) {
      return Layout.unread("embedded object", embed.group(1));
    }
    Matcher button = BUTTON.matcher(code);
    return button.matches() ? button.group(1) : "";
  }
}
