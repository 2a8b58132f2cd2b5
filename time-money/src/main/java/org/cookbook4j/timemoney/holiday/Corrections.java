package org.cookbook4j.timemoney.holiday;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Year;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cookbook4j.timemoney.Holiday;
import org.cookbook4j.timemoney.recur.Rule;

/**
 * Where Jollyday 2.19.0 is right, and how it is mended. Each country was compared, for 2020 to
 * 2028, with the working days that python-holidays 0.105 takes off. Compare again when Jollyday
 * changes.
 */
final class Corrections {
  /** The countries that agree once they are mended, and the markets, which were not compared. */
  private static final Set<String> COUNTRIES =
      words(
          """
          at au aw ax be bg bl bm bq br ca cg ch ck co cw cz de dk dm ee es fi fo fr gb gf gg gl gr hr \
          ie it je jm jp li lr ls lt lu mc mt mx nc nl no nr nu nz pl pm pt pw re ro rs se si sj sk tk us uy \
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
   * Regions; years; a change; and for an added day its name. A change drops a holiday (-KEY), keeps
   * it on its date (=KEY), or adds days, as a date or as the parts of a yearly rule. A country
   * stands for its parts too, unless a full stop follows it.
   */
  private static final String TABLE =
      """
      au       | 2022      | 09-22                               | National Day of Mourning
      au-vic   | 2020,2022 | -AFL
      au-vic   | 2020      | 10-23                               | Friday before the AFL Grand Final
      au-vic   | 2022      | 09-23                               | Friday before the AFL Grand Final
      au-wa    | 2024      | -QUEENS_BIRTHDAY
      au-wa    | 2024      | 09-23                               | King's Birthday
      bg gr rs | 2021,2027 | 05-04                               | Labour Day (observed)
      bm       | 2021      | 10-18                               | Flora Duffy Day
      ca       |           | BYMONTH=1;BYMONTHDAY=2,3;BYDAY=MO   | New Year's Day (observed)
      ca       |           | BYMONTH=12;BYMONTHDAY=26,27;BYDAY=MO | Christmas (observed)
      ca       | 2020      | -TRUTH_RECONCILIATION_DAY
      ca-on    |           | BYMONTH=12;BYMONTHDAY=28;BYDAY=MO,TU | Boxing Day (observed)
      ca-pe    |           | -GOLD_CUP_PARADE
      ca-bc ca-mb ca-nb ca-nl ca-ns ca-nt ca-nu ca-pe ca-sk ca-yt | | -christian.EASTER_MONDAY
      ca-bc ca-nb ca-nl ca-ns ca-pe ca-yt | 2022 | 09-19         | Funeral of Queen Elizabeth II
      ca-ab ca-nl ca-ns ca-pe ca-sk ca-yt | | BYMONTH=11;BYMONTHDAY=12,13;BYDAY=MO | Remembrance Day (observed)
      ca-nl ca-pe ca-sk ca-yt | | BYMONTH=7;BYMONTHDAY=2,3;BYDAY=MO | Canada Day (observed)
      ca-bc ca-yt | 2023.. | BYMONTH=10;BYMONTHDAY=1,2;BYDAY=MO  | Truth and Reconciliation (observed)
      ca-mb    | 2024..    | BYMONTH=10;BYMONTHDAY=1,2;BYDAY=MO  | Truth and Reconciliation (observed)
      ch-ag ch-tg |        | 05-01                               | Labour Day
      ch-ju    |           | 08-15                               | Assumption Day
      ch-ju    |           | 11-01                               | All Saints' Day
      ch-nw    |           | 03-19                               | Saint Joseph's Day
      ch-vd    |           | BYMONTH=9;BYMONTHDAY=16,17,18,19,20,21,22;BYDAY=MO | Federal Fast Monday
      gg       | 2024      | 07-16                               | Royal visit
      gl       |           | 12-26                               | Second Day of Christmas
      gr       |           | -THREE_HIERARCHS
      gr       | 2022      | 05-02                               | Labour Day (observed)
      ie       | 2022      | 03-18                               | Day of Remembrance and Recognition
      je       | 2020      | 08-31                               | Summer Bank Holiday
      je       | 2024      | 07-15                               | Royal visit
      jm nz    |           | BYMONTH=12;BYMONTHDAY=27;BYDAY=TU   | Christmas (observed)
      lt       | 2012..    | 12-24                               | Christmas Eve
      mc       | 2021,2027 | 08-16                               | Assumption Day (observed)
      mc       | 2022      | 05-02                               | Labour Day (observed)
      mc       | 2024      | 12-09                               | Immaculate Conception (observed)
      mx       |           | =NEW_YEAR
      mx       |           | =LABOUR_DAY
      mx       |           | =INDEPENDENCE_DAY
      mx       |           | =CHRISTMAS
      mx       | 2024..    | -GOVERNMENT_CHANGE
      mx       | 2024,2030,2036,2042,2048 | 10-01                | Change of Federal Government
      nu       | 2022      | 09-19                               | Funeral of Queen Elizabeth II
      nz       |           | BYMONTH=1;BYMONTHDAY=3;BYDAY=TU     | New Year's Day (observed)
      sk       | 2025..    | -FREEDOM_DEMOCRACY
      sk       | 2026      | -VICTORY
      sk       | 2026      | -VIRGIN_MARY
      us.      | 1971..    | BYMONTH=10;BYDAY=2MO                | Columbus Day
      za       | 2021      | 11-01                               | Municipal elections
      za       | 2022      | 12-27                               | Public holiday by decree
      za       | 2023      | 12-15                               | Public holiday by decree
      za       | 2026      | 11-04                               | Municipal elections
      """;

  private record Line(Set<String> regions, String years, String change, String name) {
    boolean applies(String region, int year) {
      boolean inYear =
          years.isEmpty()
              || (years.endsWith("..")
                  ? year >= Integer.parseInt(years.replace("..", ""))
                  : List.of(years.split(",", -1)).contains(Integer.toString(year)));
      return inYear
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

  static boolean isComplete(String[] path) {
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
