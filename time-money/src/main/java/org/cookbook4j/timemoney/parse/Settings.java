package org.cookbook4j.timemoney.parse;

import java.io.Serializable;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The options of a parser.
 *
 * @param reference null for the current time in UTC
 * @param order the order that the caller chose, which outranks the locale's
 * @param zones the caller's abbreviations, in upper case
 */
public record Settings(
    @Nullable LocalDateTime reference,
    Locale locale,
    Order order,
    Map<String, ZoneId> zones,
    boolean fuzzy)
    implements Serializable {}
