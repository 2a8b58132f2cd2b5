/** Dates and amounts as people write them, recurrences, calendars and exchange rates. */
module org.cookbook4j.timemoney {
  requires static com.esotericsoftware.kryo;
  requires static com.fasterxml.jackson.core;
  requires static com.ibm.icu;
  requires static de.focus_shift.jollyday.core;
  requires static org.jspecify;
  requires java.net.http;
  requires java.xml;
  requires org.cookbook4j.common;
  requires transitive org.joda.money;

  exports org.cookbook4j.timemoney;
}
