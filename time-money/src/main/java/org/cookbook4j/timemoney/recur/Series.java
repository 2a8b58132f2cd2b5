package org.cookbook4j.timemoney.recur;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.stream.Stream;

/** Occurrences in order, which can be listed from any time on. */
public interface Series {
  /** The calendar of RFC 5545 ends here, and with it the search of a series that never fires. */
  LocalDateTime END = LocalDate.of(9999, 12, 31).atTime(LocalTime.MAX);

  /** Returns the occurrences from {@code first} to {@code last}, in the wall time of a zone. */
  Stream<LocalDateTime> between(LocalDateTime first, LocalDateTime last, ZoneId zone);
}
