package org.cookbook4j.cli.summary;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.IsoFields;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One thing to group by: a column's text, or the period in which its date lies.
 *
 * @param column a heading, or a number from 1
 */
public record Key(String column, @Nullable Period period) {
  /** Each has names that sort in the order of time. */
  public enum Period {
    YEAR,
    MONTH,
    WEEK,
    DAY;

    String nameOf(LocalDate date) {
      return switch (this) {
        case YEAR -> String.valueOf(date.getYear());
        case MONTH -> YearMonth.from(date).toString();
        case WEEK -> {
          int week = date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR);
          yield date.get(IsoFields.WEEK_BASED_YEAR) + (week < 10 ? "-W0" : "-W") + week;
        }
        case DAY -> date.toString();
      };
    }

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Reads a column's name, which may end in a period as {@code date:month} does. */
  public static Key of(String written) {
    int colon = written.lastIndexOf(':');
    for (Period period : Period.values()) {
      if (colon > 0 && written.substring(colon + 1).equalsIgnoreCase(period.word())) {
        return new Key(written.substring(0, colon), period);
      }
    }
    return new Key(written, null);
  }
}
