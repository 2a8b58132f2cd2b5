package org.cookbook4j.timemoney.recur;

import static org.cookbook4j.common.Messages.quote;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A field of a cron expression, which reads lists of values, ranges and steps in upper case. */
enum CronField {
  SECOND("second", 0, 59),
  MINUTE("minute", 0, 59),
  HOUR("hour", 0, 23),
  DAY("day of the month", 1, 31),
  MONTH("month", 1, 12, "JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC"),

  /** Sunday is 0 or 7. */
  WEEKDAY("weekday", 0, 7, "SUN MON TUE WED THU FRI SAT"),

  /** As the other, but a star starts on Monday, which shows when it has a step. */
  SPRING_WEEKDAY("weekday", 0, 7, "SUN MON TUE WED THU FRI SAT");

  private static final Pattern ITEM = Pattern.compile("(?:\\*|(\\w+)(?:-(\\w+))?)(?:/(\\d{1,9}))?");

  private final String title;
  private final int least;
  private final int most;
  private final String names;

  CronField(String title, int least, int most) {
    this(title, least, most, "");
  }

  CronField(String title, int least, int most, String names) {
    this.title = title;
    this.least = least;
    this.most = most;
    this.names = names;
  }

  BitSet values(String list) {
    BitSet values = new BitSet();
    for (String item : list.split(",", -1)) {
      add(item, values);
    }
    return values;
  }

  private void add(String item, BitSet values) {
    Matcher parts = ITEM.matcher(item);
    if (!parts.matches()) {
      throw refusal(item, "");
    }
    boolean stepped = parts.group(3) != null;
    int step = stepped ? Integer.parseInt(parts.group(3)) : 1;
    int from = this == SPRING_WEEKDAY ? 1 : least;
    int to = most;
    if (parts.group(2) != null) {
      from = value(parts.group(1));
      to = value(parts.group(2));
      // Sunday stands at whichever end of the week a range needs.
      if (most == 7) {
        from = from == 7 && to < 7 ? 0 : from;
        to = to == 0 && from > 0 ? 7 : to;
      }
    } else if (parts.group(1) != null) {
      from = value(parts.group(1));
      to = stepped ? most : from;
    }
    if (from > to || step == 0) {
      throw refusal(item, step == 0 ? ", whose step is zero" : ", which runs backwards");
    }
    for (int value = from; value <= to; value += step) {
      values.set(value);
    }
  }

  int value(String text) {
    int value =
        text.matches("\\d{1,9}")
            ? Integer.parseInt(text)
            : least + List.of(names.split(" ", -1)).indexOf(text);
    if (value < least || value > most) {
      throw refusal(text, "; it goes from " + least + " to " + most);
    }
    return value;
  }

  IllegalArgumentException refusal(String text, String more) {
    return new IllegalArgumentException("the " + title + " cannot be " + quote(text) + more);
  }
}
