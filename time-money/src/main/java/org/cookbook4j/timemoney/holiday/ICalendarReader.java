package org.cookbook4j.timemoney.holiday;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.time.format.DateTimeFormatter.BASIC_ISO_DATE;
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
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cookbook4j.common.MemoryUse;
import org.cookbook4j.timemoney.recur.Rule;

/** Reads the whole-day events of an iCalendar file (RFC 5545). */
final class ICalendarReader {
  private static final int LONGEST_EVENT_DAYS = 366;
  private static final Pattern UTC_UNTIL = Pattern.compile("(?i)(?<=UNTIL=)\\d{8}T\\d{6}Z");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");

  /**
   * Google's calendars list days such as Halloween. In each language their description is a short
   * label, and then a line on how to hide them in Google's settings.
   */
  private static final Pattern GOOGLE_OBSERVANCE =
      Pattern.compile(
          "Observance($|.*\\\\nTo hide observances)|"
              + "[^\\\\]{1,40}\\\\n[^\\\\]{0,150}(\\\\,[^\\\\]{0,150})?Google.{0,80}>");

  private final List<Component> entries = new ArrayList<>();
  private final CalendarZones zones = new CalendarZones();

  private ICalendarReader() {}

  static List<Event> read(InputStream in) throws IOException {
    byte[] bytes = MemoryUse.HOLIDAY_FILE.allowance().readAll(in, "the calendar ");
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
    // Other components, such as an event's alarms, are read and dropped.
    Deque<Component> open = new ArrayDeque<>();
    Component zone = new Component();
    for (String line : lines) {
      Property property = new Property(line);
      if (property.is("BEGIN")) {
        Component begun = new Component();
        open.push(begun);
        switch (property.value().toUpperCase(Locale.ROOT)) {
          case "VEVENT" -> entries.add(begun);
          case "VTIMEZONE" -> zone = begun;
          case "STANDARD", "DAYLIGHT" -> zones.addObservance(zone, begun);
          default -> {}
        }
      } else if (property.is("END")) {
        open.poll();
      } else if (property.is("X-WR-TIMEZONE")) {
        zones.setDefault(property.value());
      } else if (!open.isEmpty()) {
        open.element().add(property);
      }
    }
  }

  private List<Event> events() throws IOException {
    Map<String, List<Property>> replaced = new HashMap<>();
    for (Component entry : entries) {
      for (Property id : entry.all("RECURRENCE-ID")) {
        replaced.computeIfAbsent(entry.value("UID"), uid -> new ArrayList<>()).add(id);
      }
    }
    boolean marksDaysOff = entries.stream().anyMatch(ICalendarReader::isAppleDayOff);
    List<Event> events = new ArrayList<>();
    for (Component entry : entries) {
      if (entry.value("STATUS").equalsIgnoreCase("CANCELLED")
          || GOOGLE_OBSERVANCE.matcher(entry.value("DESCRIPTION")).lookingAt()
          || (marksDaysOff && !isAppleDayOff(entry))) {
        continue;
      }
      try {
        List<Property> moved =
            entry.has("RECURRENCE-ID") ? null : replaced.remove(entry.value("UID"));
        addEvents(entry, moved == null ? List.of() : moved, events);
      } catch (DateTimeException | IllegalArgumentException | ArithmeticException e) {
        throw new IOException("the event " + quote(nameOf(entry)) + ": " + e.getMessage(), e);
      }
    }
    return events;
  }

  /** Apple's calendar for China marks the days off among festivals and extra working days. */
  private static boolean isAppleDayOff(Component entry) {
    return entry.value("X-APPLE-SPECIAL-DAY").equals("WORK-HOLIDAY");
  }

  private void addEvents(Component entry, List<Property> replaced, List<Event> events) {
    if (entry.has("EXRULE")) {
      throw new IllegalArgumentException("EXRULE is not supported; list the days in EXDATE");
    }
    if (replaced.stream().anyMatch(id -> !id.parameter("RANGE").isEmpty())) {
      throw new IllegalArgumentException(
          "a change with a RANGE, such as THISANDFUTURE, is not supported; make it two events");
    }
    String zone = entry.first("DTSTART").parameter("TZID");
    LocalDateTime start = moment(entry.first("DTSTART"), zone);
    int days = days(entry, start, zone);
    Set<LocalDate> excluded = new HashSet<>(dates(entry.all("EXDATE"), zone));
    excluded.addAll(dates(replaced, zone));
    String name = nameOf(entry);
    for (Property rule : entry.has("RRULE") ? entry.all("RRULE") : List.of(Property.ABSENT)) {
      String local = rule.value().isEmpty() ? "" : localRule(rule.value(), start, zone);
      events.add(new Event(name, start.toLocalDate(), days, local, excluded));
    }
    for (LocalDate day : dates(entry.all("RDATE"), zone)) {
      if (!excluded.contains(day)) {
        events.add(new Event(name, day, days, "", Set.of()));
      }
    }
  }

  /** Checks a rule, and turns an UNTIL in UTC into the last day on which the event may start. */
  private String localRule(String rule, LocalDateTime start, String zone) {
    if (new Rule(rule, start).firesWithinADay()) {
      throw new IllegalArgumentException("it recurs within a day");
    }
    Matcher until = UTC_UNTIL.matcher(rule);
    if (!until.find()) {
      return rule;
    }
    Stamp end = Stamp.of(until.group().toUpperCase(Locale.ROOT), "");
    LocalDate day = end.time().toLocalDate();
    if (!zone.isEmpty()) {
      day = zones.convert(end, zone).toLocalDate();
    } else if (zones.hasDefault() || firesOn(day.plusDays(1), until, start)) {
      day = zones.dayOf(end, zone);
    }
    return until.replaceFirst(BASIC_ISO_DATE.format(day));
  }

  /** Where the rule would not fire on the day after its UNTIL, the zone makes no difference. */
  private static boolean firesOn(LocalDate day, Matcher until, LocalDateTime start) {
    return new Rule(until.replaceFirst("99991231"), start)
        .between(day.atStartOfDay(), day.atStartOfDay(), ZoneOffset.UTC)
        .findAny()
        .isPresent();
  }

  /** An end is left out, though some calendars end a day at its start or at 23:59. */
  private int days(Component entry, LocalDateTime start, String zone) {
    LocalDateTime end = start;
    String duration = entry.value("DURATION");
    if (entry.has("DTEND")) {
      end = moment(entry.first("DTEND"), zone);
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

  private List<LocalDate> dates(List<Property> lists, String zone) {
    return lists.stream().flatMap(Property::stamps).map(stamp -> zones.dayOf(stamp, zone)).toList();
  }

  private LocalDateTime moment(Property property, String zone) {
    return zones.localTime(Stamp.of(property.value(), property.parameter("TZID")), zone);
  }

  private static String nameOf(Component entry) {
    return ESCAPE
        .matcher(entry.value("SUMMARY"))
        .replaceAll(escape -> escape.group(1).equalsIgnoreCase("n") ? " " : "$1");
  }
}
