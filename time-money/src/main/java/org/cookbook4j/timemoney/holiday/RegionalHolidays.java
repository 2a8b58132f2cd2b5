package org.cookbook4j.timemoney.holiday;

import static org.cookbook4j.common.Messages.quote;

import de.focus_shift.jollyday.core.CalendarHierarchy;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.HolidayType;
import de.focus_shift.jollyday.core.ManagerParameters;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.DateTimeException;
import java.time.Year;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.cookbook4j.timemoney.Holiday;

/** The only class that links to Jollyday. */
public final class RegionalHolidays {
  private static final String ADVICE = "; read them from an iCalendar file";

  /** The corrections and the list of complete countries hold for the data of this version. */
  private static final int[] OLDEST_VERSION = {2, 19};

  private static final String VERSION = version();

  private RegionalHolidays() {}

  /** Returns Jollyday's version, or nothing if a repackaged jar has dropped the record of it. */
  private static String version() {
    String record = "/META-INF/maven/de.focus-shift/jollyday-core/pom.properties";
    Properties properties = new Properties();
    try (InputStream in = HolidayManager.class.getResourceAsStream(record)) {
      properties.load(in == null ? InputStream.nullInputStream() : in);
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
    return properties.getProperty("version", "");
  }

  private static void requireRecentData() {
    int[] version =
        Pattern.compile("\\d+")
            .matcher(VERSION)
            .results()
            .mapToInt(number -> Integer.parseInt(number.group()))
            .limit(2)
            .toArray();
    if (version.length > 0 && Arrays.compare(version, OLDEST_VERSION) < 0) {
      throw new IllegalStateException(
          "the holidays of countries need Jollyday 2.19.0 or later, not " + VERSION);
    }
  }

  /** Jollyday itself passes over a subdivision that it does not know. */
  public static void requireKnown(String code) {
    requireRecentData();
    String[] path = path(code);
    if (HolidayManager.getSupportedCalendarCodes().stream().noneMatch(path[0]::equalsIgnoreCase)) {
      throw new IllegalArgumentException(
          "no holidays are known for the country " + quote(code) + ADVICE);
    }
    if (!Corrections.isComplete(path)) {
      throw new IllegalArgumentException(
          "the holidays of "
              + quote(code)
              + " are known only in part, since some follow the moon, are set by decree or are missing from the data"
              + ADVICE);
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
    if (path[0].equals("jp")) {
      return Japan.inYear(year);
    }
    Corrections corrections = new Corrections(String.join("-", path), year);
    List<Holiday> holidays = new ArrayList<>();
    for (var found :
        manager(path).getHolidays(Year.of(year), Arrays.copyOfRange(path, 1, path.length))) {
      String key = found.getPropertiesKey();
      if (found.getType() != HolidayType.OBSERVANCE && !corrections.drops(key)) {
        String name = found.getDescription(Locale.ENGLISH);
        holidays.add(
            corrections.mend(key, new Holiday(name, found.getActualDate(), found.getDate())));
      }
    }
    for (Holiday added : corrections.added()) {
      if (holidays.stream().noneMatch(known -> known.observed().equals(added.date()))) {
        holidays.add(added);
      }
    }
    return holidays.stream().distinct().toList();
  }

  /** Throws if the rules of a country are not known for all of these years. */
  public static void requireYears(String code, int first, int last) {
    if (path(code)[0].equals("jp") && (first < Japan.FIRST_YEAR || last > Japan.LAST_YEAR)) {
      throw new DateTimeException(
          "the holidays of Japan are known from " + Japan.FIRST_YEAR + " to " + Japan.LAST_YEAR);
    }
  }

  private static String[] path(String code) {
    return code.toLowerCase(Locale.ROOT).split("-", -1);
  }

  private static HolidayManager manager(String[] path) {
    return HolidayManager.getInstance(ManagerParameters.create(path[0]));
  }
}
