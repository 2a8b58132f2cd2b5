package org.cookbook4j.timemoney.holiday;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.cookbook4j.timemoney.Holiday;
import org.cookbook4j.timemoney.recur.Rule;

/**
 * Where Jollyday 2.19.0 is right, and how its standing rules are mended, for the years that the
 * table lacks. Each country was compared, for 2020 to 2028, with python-holidays 0.105.
 */
final class Corrections {
  /** The countries that agree once they are mended, and the markets, which were not compared. */
  private static final Set<String> COUNTRIES =
      words(
          """
          at au aw ax be bg bl bm bq br ca cg ch ck co cw cz de dk dm ee es fi fo fr gb gf gg gl gr hr \
          ie it je jm li lr ls lt lu mc mt mx nc nl no nr nu nz pl pm pt pw re ro rs se si sj sk tk us uy \
          vg wf za dj_stoxx lme nyse nyse_euronext target target2_securities""");

  /** Spain's regions decree their holidays each year; the others lack days of their own. */
  private static final Set<String> INCOMPLETE_PARTS =
      words(
          """
          br-go br-pb br-pe br-rn ch-ai ch-fr ch-gl ch-lu ch-ne ch-so ch-sz ch-ti ch-ur es-an es-ar \
          es-as es-cb es-ce es-cl es-cm es-cn es-ct es-ex es-ga es-ib es-mc es-md es-ml es-nc es-pv es-ri \
          es-vc nz-can pt-01 pt-02 pt-03 pt-04 pt-05 pt-06 pt-07 pt-08 pt-09 pt-10 pt-11 pt-12 pt-13 \
          pt-14 pt-15 pt-16 pt-17 pt-18""");

  /**
   * Regions; a first year; a change; and for an added day its name. A change drops a holiday
   * (-KEY), keeps it on its date (=KEY), or adds days, as a date or as the parts of a yearly rule.
   * A country stands for its parts too, unless a full stop follows it.
   */
  private static final String TABLE =
      """
      ca       |           | BYMONTH=1;BYMONTHDAY=2,3;BYDAY=MO   | New Year's Day (observed)
      ca       |           | BYMONTH=12;BYMONTHDAY=26,27;BYDAY=MO | Christmas (observed)
      ca-on    |           | BYMONTH=12;BYMONTHDAY=28;BYDAY=MO,TU | Boxing Day (observed)
      ca-pe    |           | -GOLD_CUP_PARADE
      ca-bc ca-mb ca-nb ca-nl ca-ns ca-nt ca-nu ca-pe ca-sk ca-yt | | -christian.EASTER_MONDAY
      ca-ab ca-nl ca-ns ca-pe ca-sk ca-yt | | BYMONTH=11;BYMONTHDAY=12,13;BYDAY=MO | Remembrance Day (observed)
      ca-nl ca-pe ca-sk ca-yt | | BYMONTH=7;BYMONTHDAY=2,3;BYDAY=MO | Canada Day (observed)
      ca-bc ca-yt | 2023   | BYMONTH=10;BYMONTHDAY=1,2;BYDAY=MO  | Truth and Reconciliation (observed)
      ca-mb    | 2024      | BYMONTH=10;BYMONTHDAY=1,2;BYDAY=MO  | Truth and Reconciliation (observed)
      ch-ag ch-tg |        | 05-01                               | Labour Day
      ch-ju    |           | 08-15                               | Assumption Day
      ch-ju    |           | 11-01                               | All Saints' Day
      ch-nw    |           | 03-19                               | Saint Joseph's Day
      ch-vd    |           | BYMONTH=9;BYMONTHDAY=16,17,18,19,20,21,22;BYDAY=MO | Federal Fast Monday
      gl       |           | 12-26                               | Second Day of Christmas
      gr       |           | -THREE_HIERARCHS
      jm nz    |           | BYMONTH=12;BYMONTHDAY=27;BYDAY=TU   | Christmas (observed)
      lt       | 2012      | 12-24                               | Christmas Eve
      mx       |           | =NEW_YEAR
      mx       |           | =LABOUR_DAY
      mx       |           | =INDEPENDENCE_DAY
      mx       |           | =CHRISTMAS
      mx       | 2024      | -GOVERNMENT_CHANGE
      nz       |           | BYMONTH=1;BYMONTHDAY=3;BYDAY=TU     | New Year's Day (observed)
      sk       | 2025      | -FREEDOM_DEMOCRACY
      us-tx    |           | -CONFEDERATE
      us.      | 1971      | BYMONTH=10;BYDAY=2MO                | Columbus Day
      """;

  private record Line(Set<String> regions, String firstYear, String change, String name) {
    boolean applies(String region, int year) {
      return (firstYear.isEmpty() || year >= Integer.parseInt(firstYear))
          && (regions.contains(region + ".")
              || regions.stream().anyMatch(code -> (region + "-").startsWith(code + "-")));
    }
  }

  private static final List<Line> LINES =
      TABLE
          .lines()
          .map(line -> (line + "|").split(" *\\| *", -1))
          .map(cells -> new Line(words(cells[0]), cells[1], cells[2], cells[3]))
          .toList();

  private final String region;
  private final int year;
  private final List<Line> lines;

  /** Takes a code in lower case, such as de-by. */
  Corrections(String region, int year) {
    this.region = region;
    this.year = year;
    lines = LINES.stream().filter(line -> line.applies(region, year)).toList();
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(" ", -1));
  }

  static boolean isComplete(String code) {
    String[] path = code.toLowerCase(Locale.ROOT).split("-", -1);
    return COUNTRIES.contains(path[0])
        && (path.length < 2 || !INCOMPLETE_PARTS.contains(path[0] + "-" + path[1]));
  }

  boolean drops(String key) {
    return has("-" + key);
  }

  private boolean has(String change) {
    return lines.stream().anyMatch(line -> line.change.equals(change));
  }

  Holiday mend(String key, Holiday holiday) {
    LocalDate date = holiday.date();
    // Jollyday takes the fourth Friday of November for the day after the fourth Thursday.
    if (region.startsWith("us-")
        && date.equals(LocalDate.of(year, 11, 22))
        && date.getDayOfWeek() == DayOfWeek.FRIDAY) {
      return new Holiday(holiday.name(), date.plusWeeks(1), date.plusWeeks(1));
    }
    return has("=" + key) ? new Holiday(holiday.name(), date, date) : holiday;
  }

  List<Holiday> added() {
    List<Holiday> added = new ArrayList<>();
    LocalDate first = Year.of(year).atDay(1);
    for (Line line : lines) {
      if (!line.name.isEmpty()) {
        String parts = line.change.replaceFirst("^(\\d+)-(\\d+)$", "BYMONTH=$1;BYMONTHDAY=$2");
        new Rule("FREQ=YEARLY;" + parts, first.atStartOfDay())
            .between(
                first.atStartOfDay(),
                first.withMonth(12).withDayOfMonth(31).atStartOfDay(),
                ZoneOffset.UTC)
            .forEach(
                day -> added.add(new Holiday(line.name, day.toLocalDate(), day.toLocalDate())));
      }
    }
    return added;
  }
}
