package org.cookbook4j.timemoney.holiday;

import static java.time.format.DateTimeFormatter.BASIC_ISO_DATE;
import static java.util.Objects.requireNonNullElse;
import static org.cookbook4j.common.Messages.quote;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A time as an iCalendar file writes it, with its zone's name, or an empty one. A date is 00:00.
 */
record Stamp(LocalDateTime time, String zone) {
  static final String UTC = "Z";

  private static final Pattern FORM = Pattern.compile("(\\d{8})(?:T(\\d{6})(Z)?)?");

  static Stamp of(String text, String zone) {
    Matcher parts = FORM.matcher(text.strip());
    if (!parts.matches()) {
      throw new IllegalArgumentException(quote(text) + " is not a date");
    }
    String clock = requireNonNullElse(parts.group(2), "0000").replaceAll("(..)(?=.)", "$1:");
    return new Stamp(
        LocalDate.parse(parts.group(1), BASIC_ISO_DATE).atTime(LocalTime.parse(clock)),
        parts.group(3) == null ? zone : UTC);
  }

  /**
   * Many writers mean a plain date by the first or last second of a day, whatever zone they add.
   */
  boolean isEdgeOfDay() {
    int second = time.toLocalTime().toSecondOfDay();
    return second == 0 || second == LocalTime.MAX.toSecondOfDay();
  }
}
