package org.cookbook4j.timemoney.feed;

import static org.cookbook4j.common.Messages.quote;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cookbook4j.common.Allowance;
import org.cookbook4j.common.MemoryUse;

/** Gathers and checks the rates of a feed, by day and then by currency. */
final class Quotes {
  /** The banks quote a few dozen currencies. */
  static final int MOST_SERIES = 10_000;

  private static final Pattern CODE = Pattern.compile("[A-Z]{3}");
  private static final Pattern VALET_SERIES = Pattern.compile("FX([A-Z]{3})([A-Z]{3})");
  private static final Pattern NUMBER =
      Pattern.compile("\\d{1,20}(\\.\\d{1,30})?([eE][-+]?\\d{1,2})?");
  private static final Set<String> MISSING = Set.of("", "N/A", "NA", "-", "Bank holiday");
  private static final Quote PAR = new Quote(BigDecimal.ONE, BigDecimal.ONE);
  private static final DateTimeFormatter SPELLED =
      DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.US).withResolverStyle(ResolverStyle.STRICT);

  final NavigableMap<LocalDate, TreeMap<String, Quote>> days = new TreeMap<>();

  /** One copy of each code, since a history repeats it every day. */
  private final Map<String, String> codes = new HashMap<>();

  /** A day takes about as much as two rates. */
  private final Allowance heap = MemoryUse.RATES.allowance();

  /** Quotes from a series such as FXCADUSD, which is rounded and so gives way to FXUSDCAD. */
  private final Set<Map.Entry<LocalDate, String>> reciprocals = new HashSet<>();

  /** The ECB gives the units of a currency that one euro buys. */
  void addEcb(LocalDate day, String currency, String rate) throws IOException {
    if (!CODE.matcher(currency).matches()) {
      throw new IOException(quote(currency) + " is not a currency code");
    }
    Map<String, Quote> quotes = open(day, "EUR");
    if (!MISSING.contains(rate)) {
      put(quotes, day, currency, new Quote(number(rate), BigDecimal.ONE));
    }
  }

  /** Valet's FXUSDCAD is Canadian dollars for one US dollar. Other kinds of series are left out. */
  void addValet(LocalDate day, String series, String rate) throws IOException {
    Matcher pair = VALET_SERIES.matcher(series);
    if (!pair.matches()) {
      return;
    }
    Map<String, Quote> quotes = open(day, "CAD");
    if (MISSING.contains(rate)) {
      return;
    }
    if (pair.group(2).equals("CAD")) {
      if (reciprocals.remove(Map.entry(day, pair.group(1)))) {
        quotes.remove(pair.group(1));
      }
      put(quotes, day, pair.group(1), new Quote(BigDecimal.ONE, number(rate)));
    } else if (pair.group(1).equals("CAD") && !quotes.containsKey(pair.group(2))) {
      put(quotes, day, pair.group(2), new Quote(number(rate), BigDecimal.ONE));
      reserve(1);
      reciprocals.add(Map.entry(day, pair.group(2)));
    }
  }

  private Map<String, Quote> open(LocalDate day, String base) throws IOException {
    reserve(days.containsKey(day) ? 0 : 2);
    return days.computeIfAbsent(day, key -> new TreeMap<>(Map.of(base, PAR)));
  }

  private void reserve(int rates) throws IOException {
    if (!heap.trySpend(rates)) {
      throw FeedReader.tooLargeForHeap();
    }
  }

  private void put(Map<String, Quote> quotes, LocalDate day, String currency, Quote quote)
      throws IOException {
    reserve(1);
    Quote earlier = quotes.put(codes.computeIfAbsent(currency, code -> code), quote);
    if (earlier != null && !earlier.equals(quote)) {
      throw new IOException(currency + " has two rates on " + day);
    }
  }

  private static BigDecimal number(String rate) throws IOException {
    if (!NUMBER.matcher(rate).matches() || new BigDecimal(rate).signum() == 0) {
      throw new IOException(quote(rate) + " is not a positive rate");
    }
    return new BigDecimal(rate);
  }

  /** The ECB's one-day CSV spells its date out; every other file has ISO dates. */
  static LocalDate day(String text) throws IOException {
    try {
      return text.contains(" ") ? LocalDate.parse(text, SPELLED) : LocalDate.parse(text);
    } catch (DateTimeParseException e) {
      throw new IOException(quote(text) + " is not a date", e);
    }
  }
}
