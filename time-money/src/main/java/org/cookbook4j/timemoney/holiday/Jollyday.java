package org.cookbook4j.timemoney.holiday;

import de.focus_shift.jollyday.core.CalendarHierarchy;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.HolidayType;
import de.focus_shift.jollyday.core.ManagerParameters;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Year;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cookbook4j.timemoney.Holiday;

/** Answers where the table does not. It is the only class that links to Jollyday. */
final class Jollyday {
  /** The corrections and the list of complete countries hold for the data of this version. */
  private static final int[] OLDEST_VERSION = {2, 19};

  private static final String VERSION = version();

  private Jollyday() {}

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
          "these holidays need Jollyday 2.19.0 or later, not " + VERSION);
    }
  }

  /**
   * Takes a region of a known country. Jollyday itself passes over a part that it does not know.
   */
  static boolean knows(String code) {
    requireRecentData();
    String[] path = path(code);
    CalendarHierarchy level = manager(path).getCalendarHierarchy();
    for (int i = 1; i < path.length && level != null; i++) {
      Map<String, CalendarHierarchy> parts = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      parts.putAll(level.getChildren());
      level = parts.get(path[i]);
    }
    return level != null;
  }

  /** Returns the days off of a year, for which the holidays of the years beside it count too. */
  static Stream<DayOff> daysOff(String code, int year) {
    return IntStream.rangeClosed(year - 1, year + 1)
        .boxed()
        .flatMap(near -> inYear(path(code), near).stream())
        .flatMap(DayOff::of)
        .filter(off -> off.day().getYear() == year);
  }

  private static List<Holiday> inYear(String[] path, int year) {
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
    return holidays;
  }

  private static String[] path(String code) {
    return code.toLowerCase(Locale.ROOT).split("-", -1);
  }

  private static HolidayManager manager(String[] path) {
    return HolidayManager.getInstance(ManagerParameters.create(path[0]));
  }
}
