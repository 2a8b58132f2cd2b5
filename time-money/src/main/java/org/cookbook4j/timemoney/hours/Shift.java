package org.cookbook4j.timemoney.hours;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;

/** From one wall time to the next time that the clock shows another, which may be a day later. */
public final class Shift implements Serializable {
  private static final long serialVersionUID = 1;

  private final LocalTime open;
  private final LocalTime close;

  /** Makes a shift. If the two times are the same, it lasts a whole day. */
  public Shift(LocalTime open, LocalTime close) {
    this.open = requireNonNull(open, "open");
    this.close = requireNonNull(close, "close");
  }

  /** Returns the shift that begins on a day. */
  public Span on(LocalDate day, ZoneId zone) {
    return Span.of(day.atTime(open), closing(day), zone);
  }

  private LocalDateTime closing(LocalDate day) {
    return day.plusDays(close.isAfter(open) ? 0 : 1).atTime(close);
  }

  /** Takes this shift, as a daily break, out of the work that begins on a day. */
  public List<Span> cutFrom(List<Span> work, LocalDate day, ZoneId zone) {
    List<Span> rest = work;
    for (int days = -1; days <= 1; days++) {
      rest = on(day.plusDays(days), zone).cutFrom(rest);
    }
    return rest;
  }

  /** Returns the shift of a day that closes early. It is empty if that is before it opens. */
  public Span closingAt(LocalTime early, LocalDate day, ZoneId zone) {
    boolean afterMidnight = !close.isAfter(open) && !early.isAfter(close);
    return Span.of(day.atTime(open), day.plusDays(afterMidnight ? 1 : 0).atTime(early), zone);
  }
}
