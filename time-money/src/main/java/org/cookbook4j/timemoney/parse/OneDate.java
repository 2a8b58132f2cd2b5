package org.cookbook4j.timemoney.parse;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes the one date of a text out of its spans, or says why they are not one. */
final class OneDate {
  private record Read(Span span, Reading reading) {}

  private final Prose prose;
  private @Nullable Read day;
  private @Nullable Read time;
  private @Nullable Span year;
  private @Nullable Span latePart;

  private OneDate(Prose prose) {
    this.prose = prose;
  }

  static Reading in(Prose prose) {
    Reading whole = prose.asOneDate();
    if (whole != null) {
      return whole;
    }
    OneDate date = new OneDate(prose);
    prose.spans.forEach(date::add);
    return date.result();
  }

  private void add(Span span) {
    if (span.kind() == Span.Kind.YEAR) {
      year = span;
      return;
    }
    if (span.kind() == Span.Kind.PART) {
      latePart = ClockWords.periodOf(span.first()) == DayPeriod.AM ? latePart : span;
      return;
    }
    if (isInLogMessage(span)) {
      return;
    }
    Read read = new Read(span, Resolver.resolve(prose.read(prose.draft(), span)));
    if (span.kind() == Span.Kind.DAY) {
      day = day == null ? read : fuller(day, read);
    }
    if (read.reading.has(Field.HOUR)) {
      if (time != null && !isSameTime(time.reading, read.reading)) {
        throw prose.error(span, "is a second time");
      }
      time = time == null || span.kind() == Span.Kind.DAY ? read : time;
    }
  }

  /**
   * What follows a log's stamp tells of other moments, unless it names a month or is a range's end.
   */
  private boolean isInLogMessage(Span span) {
    if (day == null || !day.reading.has(Field.SECOND) || !day.reading.has(Field.MONTH)) {
      return false;
    }
    Token next = day.span.after();
    if (day.span.runsTo(span) || next == span.first()) {
      return false;
    }
    boolean serial = span.first().isNumber() && span.first().next == span.after();
    return span.kind() != Span.Kind.DAY
        || serial
        || !prose.read(prose.draft(), span).has(Field.MONTH);
  }

  private static boolean isSameTime(Reading one, Reading other) {
    return one.local().toLocalTime().equals(other.local().toLocalTime())
        && Objects.equals(one.offset(), other.offset());
  }

  /** Of two spans for the same day, returns the one that says more. */
  private Read fuller(Read one, Read other) {
    boolean firstSaysMore = weight(one.reading) >= weight(other.reading);
    Read more = firstSaysMore ? one : other;
    Read less = firstSaysMore ? other : one;
    if (!agrees(less, more.reading.local())) {
      throw prose.error(other.span, "is a second date");
    }
    return more;
  }

  private static int weight(Reading reading) {
    int weight = 0;
    for (Field field : List.of(Field.DAY, Field.YEAR, Field.MONTH, Field.HOUR)) {
      weight = 2 * weight + (reading.has(field) ? 1 : 0);
    }
    return weight;
  }

  private boolean agrees(Read part, LocalDateTime whole) {
    Draft draft = prose.read(prose.draft(), part.span);
    LocalDateTime local = part.reading.local();
    if (draft.shift != null || draft.offset != null) {
      return local.toLocalDate().equals(whole.toLocalDate())
          && (draft.shift == null || draft.shift.seconds == 0 || local.equals(whole));
    }
    // "Born in March 1990, hired on 4 March" may be two years.
    boolean yearIsLost = draft.has(Field.YEAR) && local.getYear() != whole.getYear();
    return !yearIsLost
        && (draft.has(Field.MONTH) || draft.has(Field.DAY)
                ? List.of(Field.MONTH, Field.DAY)
                : List.of(Field.WEEKDAY))
            .stream()
                .allMatch(f -> !draft.has(f) || local.get(f.standard) == whole.get(f.standard));
  }

  /** In "in the evening, say at 8:30" the time may be 20:30. */
  private void requireClearHour() {
    if (latePart == null || time == null || time.reading.has(Field.SECOND)) {
      return;
    }
    int hour = time.reading.local().getHour();
    boolean placed =
        prose.read(prose.draft(), time.span).dayPeriod != null
            || (day != null && prose.read(prose.draft(), day.span).dayPeriod != null);
    if (hour >= 1 && hour < 12 && !placed) {
      throw prose.error(latePart, "may or may not belong to the time");
    }
  }

  /** A bare "1:10" after a plain word is a clock only if it is on a quarter of an hour. */
  private static boolean mayBeLength(Span span) {
    Token hour = span.first();
    Token minute = hour.ahead(2);
    return hour.digits == 1
        && hour.previous.isUnknownWord()
        && minute.next == span.after()
        && minute.isNumber()
        && minute.value % 15 != 0;
  }

  private Reading result() {
    requireClearHour();
    if (day == null) {
      if (time == null) {
        throw prose.noDate();
      }
      return time.reading;
    }
    if (year != null
        && day.reading.has(Field.MONTH)
        && !day.reading.has(Field.YEAR)
        && !day.reading.has(Field.SECOND)
        && year.first().next.value != day.reading.local().getYear()) {
      throw prose.error(year, "may or may not be the year of the date");
    }
    if (time == null || day.reading.has(Field.HOUR)) {
      return day.reading;
    }
    if (time.span.kind() == Span.Kind.TIME) {
      if (mayBeLength(time.span)) {
        throw prose.error(time.span, "may be a length or a ratio, or the time of the date");
      }
      return Resolver.resolve(prose.read(prose.draft(), day.span, time.span));
    }
    Reading clock = time.reading;
    if (!clock.local().toLocalDate().equals(day.reading.local().toLocalDate())) {
      throw prose.error(time.span, "is a second date");
    }
    return clock;
  }
}
