package org.cookbook4j.timemoney.holiday;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.stream.Stream;

/** The holidays that a calendar has beside the caller's own rules. Ranges include both ends. */
public interface Source extends Serializable {
  /** Throws unless every day of a range is known. */
  void requireKnown(LocalDate first, LocalDate last);

  /** Returns the days off in a range, as far as they are known, in any order and with repeats. */
  Stream<DayOff> between(LocalDate first, LocalDate last);

  /** The source of a calendar that has only rules. */
  enum None implements Source {
    /** It has no holidays, in any year. */
    INSTANCE;

    @Override
    public void requireKnown(LocalDate first, LocalDate last) {}

    @Override
    public Stream<DayOff> between(LocalDate first, LocalDate last) {
      return Stream.empty();
    }
  }
}
