package org.cookbook4j.debugging.frozen;

import java.util.regex.Pattern;

/** Recognises each date with a time, and each time with seconds. A date alone is data. */
final class Times {
  /** What version 2 took for a time. It must not change. */
  static final Pattern OF_VERSION_TWO =
      Pattern.compile(
          "(?<![\\d:])(?:\\d{4}-\\d\\d-\\d\\d[T ]\\d\\d:\\d\\d(?::\\d\\d)?|\\d\\d:\\d\\d:\\d\\d)"
              + "(?:[.,]\\d{1,9})?(?:Z|[+-]\\d\\d:\\d\\d)?(?:\\[[\\w/+-]+])?(?!\\d)");

  private static final String DAY = "(?:3[01]|[12]\\d|0?[1-9])";
  private static final String MONTH = "(?:1[0-2]|0?[1-9])";
  private static final String YEAR = "(?:\\d{4}|\\d\\d)";
  private static final String MONTH_NAME =
      "(?i:Jan(?:uary)?|Feb(?:ruary)?|Mar(?:ch)?|Apr(?:il)?|May|June?|July?|Aug(?:ust)?"
          + "|Sep(?:t|tember)?|Oct(?:ober)?|Nov(?:ember)?|Dec(?:ember)?)\\.?";
  private static final String WEEKDAY =
      "(?:\\b(?:Mon|Tues?|Wed(?:nes)?|Thu(?:rs)?|Fri|Sat(?:ur)?|Sun)(?:day)?,?\\h)?";
  private static final String NTH_DAY = DAY + "(?:st|nd|rd|th|\\.)?";

  private static final String DATE =
      WEEKDAY
          + anyOf(
              "\\d{4}[-/.年]" + MONTH + "[-/.月]" + DAY + "日?",
              DAY + "[-/.]" + DAY + "[-/.]" + YEAR,
              NTH_DAY + "[-/\\h]" + MONTH_NAME + "(?:,?[-/\\h]" + YEAR + ")?",
              "\\b" + MONTH_NAME + "\\h{1,2}" + NTH_DAY + "(?:,?\\h\\d{4})?");

  private static final String MINUTES = "(?:2[0-3]|[01]?\\d):[0-5]\\d";
  private static final String SECONDS = ":(?:[0-5]\\d|60)(?:\\.\\d{1,9}|[,:]\\d{3})?";
  private static final String HALF_OF_DAY = "(?:\\h?(?i:[ap]m\\b|[ap]\\.m\\.))?";
  private static final String OFFSET = "[+-](?:1[0-4]|0\\d)(?::?(?:00|30|45))";

  /** The names are listed, since any other word after a time, such as {@code GET}, is data. */
  private static final String ZONE_NAME =
      "(?:UTC|GMT|[ECMP][SD]T|A[KECW]?[SD]T|[CEW]ES?T|NZ[SD]T|[BHIJKN]ST|SAST|MSK|HKT|SGT|BRT"
          + "|(?:\\p{Lu}\\p{Ll}+\\h){1,3}(?:Standard|Daylight|Summer|Universal|Mean)\\hTime)\\b";

  private static final String ZONE =
      anyOf(
              "Z",
              "\\h?" + OFFSET,
              "[+-](?:1[0-4]|0\\d)(?!:)",
              "\\h" + ZONE_NAME + "(?:" + OFFSET + ")?")
          + "?(?:\\[[\\w/+:-]+])?";

  private static final String TIME = MINUTES + "(?:" + SECONDS + ")?" + HALF_OF_DAY + ZONE;

  /** Three numbers among more, as in a hardware address, are no time. */
  private static final String TIME_ALONE =
      "(?<!\\d:|:\\p{XDigit}{2}:)"
          + MINUTES
          + SECONDS
          + HALF_OF_DAY
          + ZONE
          + "(?!:\\p{XDigit}{2}\\b)";

  static final Pattern LATEST =
      Pattern.compile(
          "(?<!\\d)"
              + anyOf(
                  // Date.toString and C's asctime put the year last.
                  WEEKDAY
                      + "\\b"
                      + MONTH_NAME
                      + "\\h{1,2}"
                      + DAY
                      + "\\h"
                      + MINUTES
                      + SECONDS
                      + "(?:\\h[A-Z]{2,5}(?:"
                      + OFFSET
                      + ")?)?\\h\\d{4}",
                  DATE + "(?:[T_:]|,?\\h{1,2}(?:at\\h)?)" + TIME,
                  "\\d{4}(?:1[0-2]|0[1-9])[0-3]\\dT[0-2]\\d[0-5]\\d[0-6]\\d(?:\\.\\d{1,9})?" + ZONE,
                  TIME + ",?\\h(?:on\\h)?" + DATE + "(?![:/.-]?\\d|[T\\h]\\d\\d?:)",
                  TIME_ALONE)
              + "(?!\\d)");

  private Times() {}

  private static String anyOf(String... patterns) {
    return "(?:" + String.join("|", patterns) + ")";
  }
}
