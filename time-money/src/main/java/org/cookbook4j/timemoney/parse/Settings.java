package org.cookbook4j.timemoney.parse;

import java.io.Serializable;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The options of a parser. It is no record, and has a plain map, so that Kryo can copy it. */
public final class Settings implements Serializable {
  private static final long serialVersionUID = 3;

  private final @Nullable LocalDateTime reference;
  private final Locale locale;
  private final Order order;
  private final HashMap<String, ZoneId> zones;
  private final int side;
  private final boolean fuzzy;
  private final boolean fullDate;

  /** Makes the standard options. */
  public Settings() {
    this(null, Locale.ROOT, Order.UNDECIDED, Map.of(), 0, false, false);
  }

  private Settings(
      @Nullable LocalDateTime reference,
      Locale locale,
      Order order,
      Map<String, ZoneId> zones,
      int side,
      boolean fuzzy,
      boolean fullDate) {
    this.reference = reference;
    this.locale = locale;
    this.order = order;
    this.zones = new HashMap<>(zones);
    this.side = side;
    this.fuzzy = fuzzy;
    this.fullDate = fullDate;
  }

  /** Replaces the current time in UTC as the reference. */
  public Settings withReference(LocalDateTime moment) {
    return new Settings(moment, locale, order, zones, side, fuzzy, fullDate);
  }

  /** Sets the language. */
  public Settings withLocale(Locale language) {
    return new Settings(reference, language, order, zones, side, fuzzy, fullDate);
  }

  /** Sets an order, which outranks the locale's. */
  public Settings withOrder(Order chosen) {
    return new Settings(reference, locale, chosen, zones, side, fuzzy, fullDate);
  }

  /** Maps an abbreviation, which is in upper case. */
  public Settings withZone(String abbreviation, ZoneId zone) {
    Map<String, ZoneId> more = new HashMap<>(zones);
    more.put(abbreviation, zone);
    return new Settings(reference, locale, order, more, side, fuzzy, fullDate);
  }

  /** Prefers the past (-1) or the future (1). */
  public Settings withSide(int preferred) {
    return new Settings(reference, locale, order, zones, preferred, fuzzy, fullDate);
  }

  /** Looks for the date inside other text. */
  public Settings fuzzy() {
    return new Settings(reference, locale, order, zones, side, true, fullDate);
  }

  /** Takes no year, month or day from the reference. */
  public Settings requiringFullDate() {
    return new Settings(reference, locale, order, zones, side, fuzzy, true);
  }

  @Nullable LocalDateTime reference() {
    return reference;
  }

  Locale locale() {
    return locale;
  }

  /** Tells whether the caller has given an order, or a locale that has one. */
  public boolean prefersAnOrder() {
    return order != Order.UNDECIDED || !locale.equals(Locale.ROOT);
  }

  Order order() {
    return order;
  }

  Map<String, ZoneId> zones() {
    return zones;
  }

  int side() {
    return side;
  }

  boolean requiresFullDate() {
    return fullDate;
  }

  boolean isFuzzy() {
    return fuzzy;
  }
}
