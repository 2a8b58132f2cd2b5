package org.cookbook4j.timemoney.recur;

import static org.cookbook4j.common.Messages.quote;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The NAME=VALUE parts of a rule. Each is taken once, so that what is left over is unknown. */
final class Parts {
  private static final String PREFIX = "RRULE:";
  private static final Pattern NUMBER = Pattern.compile("[+-]?\\d{1,10}");

  private final String rule;
  private final Map<String, String> values = new LinkedHashMap<>();
  private final Map<String, Integer> positions = new HashMap<>();

  Parts(String rule) {
    this.rule = rule;
    String trimmed = rule.stripLeading();
    int at = rule.length() - trimmed.length();
    if (trimmed.regionMatches(true, 0, PREFIX, 0, PREFIX.length())) {
      at += PREFIX.length();
    }
    for (String part : rule.substring(at).split(";", -1)) {
      String[] nameAndValue = part.toUpperCase(Locale.ROOT).split("=", 2);
      String name = nameAndValue[0].strip();
      positions.put(name, at);
      if (nameAndValue.length < 2 && !part.isBlank()) {
        throw error(name, "expected NAME=VALUE but found " + quote(part));
      }
      if (!part.isBlank() && values.put(name, nameAndValue[1].strip()) != null) {
        throw error(name, quote(name) + " is given twice");
      }
      at += part.length() + 1;
    }
  }

  Optional<String> take(String name) {
    return Optional.ofNullable(values.remove(name));
  }

  List<String> takeList(String name) {
    String list = values.remove(name);
    return list == null ? List.of() : Stream.of(list.split(",", -1)).map(String::strip).toList();
  }

  <E extends Enum<E>> Optional<E> takeConstant(String name, Class<E> type) {
    return take(name)
        .map(
            value -> {
              try {
                return Enum.valueOf(type, value);
              } catch (IllegalArgumentException unknown) {
                throw badValue(name, value);
              }
            });
  }

  /** Returns the sorted, distinct numbers of a list, or none if the part is absent. */
  int[] takeNumbers(String name, int least, int most) {
    return !values.containsKey(name)
        ? new int[0]
        : takeList(name).stream()
            .mapToInt(item -> number(name, item, least, most))
            .sorted()
            .distinct()
            .toArray();
  }

  /** Reads a number in a range. A range that counts from both ends has no zero. */
  int number(String name, String text, int least, int most) {
    if (!NUMBER.matcher(text).matches()) {
      throw badValue(name, text);
    }
    long value = Long.parseLong(text);
    if (value < least || value > most || (value == 0 && least < 0)) {
      throw badValue(name, text);
    }
    return (int) value;
  }

  void requireAllTaken() {
    for (String name : values.keySet()) {
      if (!name.startsWith("X-")) {
        throw error(name, "unknown part " + quote(name));
      }
    }
  }

  IllegalArgumentException badValue(String name, String value) {
    return error(name, name + " cannot be " + quote(value));
  }

  IllegalArgumentException error(String name, String cause) {
    return new IllegalArgumentException(
        "Cannot read the rule "
            + quote(rule)
            + " at index "
            + positions.getOrDefault(name, 0)
            + ": "
            + cause);
  }
}
