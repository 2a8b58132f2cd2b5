package org.cookbook4j.timemoney.holiday;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.cookbook4j.common.Messages.quote;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cookbook4j.common.Allowance;
import org.cookbook4j.common.MemoryUse;
import org.cookbook4j.timemoney.recur.Rule;

/** Reads the whole-day events of an iCalendar file (RFC 5545). */
final class ICalendarReader {
  private static final int LARGEST_FILE = 16 << 20;
  private static final int LONGEST_EVENT_DAYS = 366;
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9-]+(?=[;:])");
  private static final Pattern MOMENT = Pattern.compile("(\\d{8})(?:T(\\d{6})(Z?))?");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");
  private static final Set<String> LISTS = Set.of("EXDATE", "RDATE");

  /**
   * Google's calendars list days such as Halloween. In each language their description is a short
   * label, and then a line on how to hide them in Google's settings.
   */
  private static final Pattern GOOGLE_OBSERVANCE =
      Pattern.compile(
          "Observance|[^\\\\]{1,40}\\\\n[^\\\\]{0,150}(\\\\,[^\\\\]{0,150})?Google.{0,80}>");

  private final List<Map<String, StringBuilder>> entries = new ArrayList<>();
  private String zone = "UTC";

  private ICalendarReader() {}

  static List<Event> read(InputStream in) throws IOException {
    Allowance heap = MemoryUse.HOLIDAY_FILE.allowance();
    byte[] bytes = in.readNBytes(Math.min(LARGEST_FILE, heap.most()) + 1);
    if (bytes.length > LARGEST_FILE) {
      throw new IOException("the calendar is too large: the limit is 16 MiB");
    } else if (bytes.length > heap.most()) {
      throw new IOException("the calendar " + heap.refusal());
    }
    ICalendarReader reader = new ICalendarReader();
    reader.readEntries(unfolded(bytes));
    return reader.events();
  }

  /** Lines may be folded inside a character, so they are joined before they are decoded. */
  private static String unfolded(byte[] bytes) {
    boolean utf16 = bytes.length > 1 && (bytes[0] & bytes[1] & 0xFE) == 0xFE;
    String joined =
        new String(bytes, utf16 ? UTF_16 : ISO_8859_1).replaceAll("(\r?\n|\r)[ \t]", "");
    try {
      return utf16
          ? joined
          : UTF_8.newDecoder().decode(ByteBuffer.wrap(joined.getBytes(ISO_8859_1))).toString();
    } catch (CharacterCodingException notUtf8) {
      return joined;
    }
  }

  private void readEntries(String text) throws IOException {
    List<String> lines =
        text.replace("\uFEFF", "")
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .toList();
    if (lines.isEmpty() || !lines.get(0).equalsIgnoreCase("BEGIN:VCALENDAR")) {
      throw new IOException("it is no iCalendar file: it does not start with BEGIN:VCALENDAR");
    }
    if (!lines.get(lines.size() - 1).equalsIgnoreCase("END:VCALENDAR")) {
      throw new IOException("the calendar is cut short: it does not end with END:VCALENDAR");
    }
    // 0 outside an event, 1 in one, and more in its alarms.
    int depth = 0;
    for (String line : lines) {
      Matcher name = NAME.matcher(line);
      String key = name.lookingAt() ? name.group().toUpperCase(Locale.ROOT) : "";
      String value = valueOf(line);
      if (key.equals("BEGIN") && value.equalsIgnoreCase("VEVENT")) {
        entries.add(new HashMap<>());
        depth = 1;
      } else if (depth > 0 && (key.equals("BEGIN") || key.equals("END"))) {
        depth += key.equals("BEGIN") ? 1 : -1;
      } else if (depth == 1) {
        entries
            .get(entries.size() - 1)
            .merge(
                key,
                new StringBuilder(value),
                (old, more) -> LISTS.contains(key) ? old.append(',').append(more) : old);
      } else if (key.equals("X-WR-TIMEZONE")) {
        zone = value;
      }
    }
  }

  /** The value starts after the first colon outside a quoted parameter. */
  private static String valueOf(String line) {
    boolean quoted = false;
    for (int i = 0; i < line.length(); i++) {
      quoted ^= line.charAt(i) == '"';
      if (line.charAt(i) == ':' && !quoted) {
        return line.substring(i + 1).strip();
      }
    }
    return "";
  }

  private List<Event> events() throws IOException {
    Map<String, List<String>> replaced = new HashMap<>();
    for (Map<String, StringBuilder> entry : entries) {
      if (entry.containsKey("RECURRENCE-ID")) {
        replaced
            .computeIfAbsent(get(entry, "UID"), uid -> new ArrayList<>())
            .add(get(entry, "RECURRENCE-ID"));
      }
    }
    boolean marksDaysOff = entries.stream().anyMatch(ICalendarReader::isAppleDayOff);
    List<Event> events = new ArrayList<>();
    for (Map<String, StringBuilder> entry : entries) {
      if (get(entry, "STATUS").equalsIgnoreCase("CANCELLED")
          || GOOGLE_OBSERVANCE.matcher(get(entry, "DESCRIPTION")).lookingAt()
          || (marksDaysOff && !isAppleDayOff(entry))) {
        continue;
      }
      try {
        List<String> moved =
            entry.containsKey("RECURRENCE-ID") ? null : replaced.remove(get(entry, "UID"));
        addEvents(entry, moved == null ? List.of() : moved, events);
      } catch (DateTimeException | IllegalArgumentException | ArithmeticException e) {
        throw new IOException("the event " + quote(nameOf(entry)) + ": " + e.getMessage(), e);
      }
    }
    return events;
  }

  /** Apple's calendar for China marks the days off among festivals and extra working days. */
  private static boolean isAppleDayOff(Map<String, StringBuilder> entry) {
    return get(entry, "X-APPLE-SPECIAL-DAY").equals("WORK-HOLIDAY");
  }

  private void addEvents(
      Map<String, StringBuilder> entry, List<String> replaced, List<Event> events) {
    LocalDateTime start = moment(get(entry, "DTSTART"));
    int days = days(entry, start);
    Set<LocalDate> excluded = new HashSet<>(dates(get(entry, "EXDATE")));
    excluded.addAll(dates(String.join(",", replaced)));
    String rule = get(entry, "RRULE");
    if (!rule.isEmpty() && new Rule(rule, start).firesWithinADay()) {
      throw new IllegalArgumentException("it recurs within a day");
    }
    String name = nameOf(entry);
    events.add(new Event(name, start.toLocalDate(), days, rule, excluded));
    for (LocalDate day : dates(get(entry, "RDATE"))) {
      if (!excluded.contains(day)) {
        events.add(new Event(name, day, days, "", Set.of()));
      }
    }
  }

  /** An end is left out, though some calendars end a day at its start or at 23:59. */
  private int days(Map<String, StringBuilder> entry, LocalDateTime start) {
    LocalDateTime end = start;
    String duration = get(entry, "DURATION");
    if (entry.containsKey("DTEND")) {
      end = moment(get(entry, "DTEND"));
    } else if (duration.matches("P\\d{1,3}W")) {
      end = start.plusWeeks(Integer.parseInt(duration.substring(1, duration.length() - 1)));
    } else if (!duration.isEmpty()) {
      end = start.plus(Duration.parse(duration));
    }
    LocalDateTime rounded = end.plusMinutes(1).truncatedTo(ChronoUnit.DAYS);
    long days = ChronoUnit.DAYS.between(start, rounded);
    if (!start.toLocalTime().equals(LocalTime.MIDNIGHT) || rounded.isBefore(end)) {
      throw new IllegalArgumentException("it is not for whole days: " + start + " to " + end);
    }
    if (days < 0 || days > LONGEST_EVENT_DAYS) {
      throw new IllegalArgumentException("it lasts " + days + " days");
    }
    return (int) Math.max(days, 1);
  }

  private List<LocalDate> dates(String list) {
    return list.isEmpty()
        ? List.of()
        : Pattern.compile(",").splitAsStream(list).map(text -> moment(text).toLocalDate()).toList();
  }

  private LocalDateTime moment(String text) {
    Matcher parts = MOMENT.matcher(text.strip());
    if (!parts.matches()) {
      throw new IllegalArgumentException(quote(text) + " is not a date");
    }
    LocalDate day = LocalDate.parse(parts.group(1), DateTimeFormatter.BASIC_ISO_DATE);
    String time = parts.group(2);
    if (time == null || time.equals("000000")) {
      return day.atStartOfDay();
    }
    LocalDateTime written = day.atTime(LocalTime.parse(time.replaceAll("(..)(?=.)", "$1:")));
    return parts.group(3).isEmpty()
        ? written
        : LocalDateTime.ofInstant(written.toInstant(ZoneOffset.UTC), ZoneId.of(zone));
  }

  private static String get(Map<String, StringBuilder> entry, String key) {
    return Objects.toString(entry.get(key), "");
  }

  private static String nameOf(Map<String, StringBuilder> entry) {
    return ESCAPE
        .matcher(get(entry, "SUMMARY"))
        .replaceAll(escape -> escape.group(1).equalsIgnoreCase("n") ? " " : "$1");
  }
}
