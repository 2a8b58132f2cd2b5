/** Dates and amounts as people write them, recurrences, calendars and exchange rates. */
module org.cookbook4j.timemoney {
  requires static org.jspecify;
  requires org.cookbook4j.common;
}
