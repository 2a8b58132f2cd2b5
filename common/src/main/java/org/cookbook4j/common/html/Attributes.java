package org.cookbook4j.common.html;

import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The attributes of one element, from any parser.
 *
 * @param presence tells whether the element has an attribute
 * @param values gives an attribute's value, or an empty string
 */
public record Attributes(Predicate<String> presence, UnaryOperator<String> values) {
  private static final Pattern LEADING_NUMBER = Pattern.compile("\\s*+([-+]?\\d{1,9}+)(?!\\d)");

  boolean has(String name) {
    return presence.test(name);
  }

  String get(String name) {
    return values.apply(name);
  }

  /** Returns the whole number with which an attribute starts, or else {@code otherwise}. */
  int number(String name, int otherwise) {
    if (!has(name)) {
      return otherwise;
    }
    Matcher number = LEADING_NUMBER.matcher(get(name));
    return number.lookingAt() ? Integer.parseInt(number.group(1)) : otherwise;
  }

  /** Returns a pattern for a declaration in a style, whose first group is the matching value. */
  static Pattern property(String name, String value) {
    return Pattern.compile("(?i)(?:^|;)\\s*+" + name + "\\s*+:[^;]{0,40}?\\b(" + value + ")\\b");
  }
}
