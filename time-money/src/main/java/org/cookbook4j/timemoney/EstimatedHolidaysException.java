package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;

/**
 * Refuses a year in which some of a region's days off are only estimated, or not yet decreed.
 * {@link Holidays#allowingEstimates} accepts such a year.
 *
 * @since 0.3.0
 */
public final class EstimatedHolidaysException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** The message without the advice. */
  private final String reason;

  /** Makes an exception from a sentence that names the region and the year. */
  public EstimatedHolidaysException(String reason) {
    super(
        requireNonNull(reason, "reason")
            + "; accept that with allowingEstimates(), or read them from an iCalendar file with fromICalendar");
    this.reason = reason;
  }

  /** Returns the message without the advice, so that a program can give its own. */
  public String reason() {
    return reason;
  }
}
