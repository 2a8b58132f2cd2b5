package org.cookbook4j.timemoney.holiday;

import static org.cookbook4j.common.Messages.quote;

import de.focus_shift.jollyday.core.CalendarHierarchy;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.HolidayType;
import de.focus_shift.jollyday.core.ManagerParameters;
import java.time.Year;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.cookbook4j.timemoney.Holiday;

/** The only class that links to Jollyday. */
public final class RegionalHolidays {
  private RegionalHolidays() {}

  /** Jollyday itself passes over a subdivision that it does not know. */
  public static void requireKnown(String code) {
    String[] path = path(code);
    if (HolidayManager.getSupportedCalendarCodes().stream().noneMatch(path[0]::equalsIgnoreCase)) {
      throw new IllegalArgumentException("no holidays are known for the country " + quote(code));
    }
    CalendarHierarchy level = manager(path).getCalendarHierarchy();
    for (int i = 1; i < path.length; i++) {
      Map<String, CalendarHierarchy> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      parts.putAll(level.getChildren());
      level = parts.get(path[i]);
      if (level == null) {
        throw new IllegalArgumentException(
            "unknown region " + quote(code) + "; the parts here are " + parts.keySet());
      }
    }
  }

  /** Returns the days off of a country or region in a year. */
  public static List<Holiday> inYear(String code, int year) {
    String[] path = path(code);
    return manager(path)
        .getHolidays(Year.of(year), Arrays.copyOfRange(path, 1, path.length))
        .stream()
        .filter(found -> found.getType() != HolidayType.OBSERVANCE)
        .map(
            found ->
                new Holiday(
                    found.getDescription(Locale.ENGLISH), found.getActualDate(), found.getDate()))
        .distinct()
        .toList();
  }

  private static String[] path(String code) {
    return code.toLowerCase(Locale.ROOT).split("-", -1);
  }

  private static HolidayManager manager(String[] path) {
    return HolidayManager.getInstance(ManagerParameters.create(path[0]));
  }
}
