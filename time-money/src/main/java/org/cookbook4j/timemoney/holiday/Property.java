package org.cookbook4j.timemoney.holiday;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A line of an iCalendar file: a name, parameters after semicolons, and a value after a colon. */
record Property(String line) {
  static final Property ABSENT = new Property("");

  private static final Pattern PARAMETER = Pattern.compile(";([\\w-]+)=(?:\"([^\"]*)\"|([^;]*))");

  boolean is(String name) {
    return line.regionMatches(true, 0, name, 0, name.length())
        && (line.startsWith(":", name.length()) || line.startsWith(";", name.length()));
  }

  String value() {
    return line.substring(Math.min(colon() + 1, line.length())).strip();
  }

  /** Returns a parameter's value without its quotes, or an empty text. */
  String parameter(String name) {
    Matcher found = PARAMETER.matcher(line).region(0, colon());
    while (found.find()) {
      if (found.group(1).equalsIgnoreCase(name)) {
        return found.group(found.group(2) == null ? 3 : 2);
      }
    }
    return "";
  }

  /** Reads the value as a list of dates or times. */
  Stream<Stamp> stamps() {
    String zone = parameter("TZID");
    return Stream.of(value().split(",", -1))
        .filter(text -> !text.isEmpty())
        .map(text -> Stamp.of(text, zone));
  }

  /** The value starts after the first colon outside a quoted parameter. */
  private int colon() {
    boolean quoted = false;
    int at = 0;
    for (; at < line.length() && (quoted || line.charAt(at) != ':'); at++) {
      quoted ^= line.charAt(at) == '"';
    }
    return at;
  }
}
