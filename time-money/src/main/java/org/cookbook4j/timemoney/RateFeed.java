package org.cookbook4j.timemoney;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requirePositive;
import static org.cookbook4j.common.Messages.quote;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.Serializable;
import java.net.URI;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.LocalDate;
import java.time.Period;
import java.util.Collections;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.cookbook4j.timemoney.feed.FeedReader;
import org.cookbook4j.timemoney.feed.Source;
import org.jspecify.annotations.Nullable;

/**
 * A file or URL with exchange rates: the XML, CSV or zipped CSV of the European Central Bank, or
 * the JSON or CSV of the Bank of Canada's Valet service. The content shows which it is.
 *
 * <pre>{@code
 * jshell> var file = Files.createTempFile("rates", ".csv")
 * jshell> var written = Files.writeString(file, "Date,USD,JPY,\n2021-03-04,1.2034,129.21,\n")
 * jshell> RateFeed.of(file).latest().rate("EUR", "USD")
 * 1.2034
 * jshell> Files.delete(file)
 * }</pre>
 *
 * <p>Each call reads the source afresh, and nothing is cached. A source that is down, slow, too
 * large, empty or malformed is an {@link IOException}. JSON needs the optional library
 * jackson-core. The source is held in memory, so one that is larger than a tenth of the heap is
 * refused, and so is one whose rates would fill half of the heap, at 120 bytes each. A feed is
 * immutable and thread-safe.
 */
@DefaultSerializer(JavaSerializer.class)
public final class RateFeed implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int DEFAULT_SIZE_LIMIT = 64 << 20;
  private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(30);

  private final Source source;
  private final Duration timeout;
  private final int sizeLimit;
  private final @Nullable MaxAge maxAge;

  private record MaxAge(Period age, Clock clock) implements Serializable {}

  private RateFeed(Source source, Duration timeout, int sizeLimit, @Nullable MaxAge maxAge) {
    this.source = source;
    this.timeout = timeout;
    this.sizeLimit = sizeLimit;
    this.maxAge = maxAge;
  }

  private static RateFeed of(Source source) {
    return new RateFeed(source, DEFAULT_TIMEOUT, DEFAULT_SIZE_LIMIT, null);
  }

  /** Returns the feed in a file. */
  public static RateFeed of(Path file) {
    return of(Source.ofFile(requireNonNull(file, "file")));
  }

  /**
   * Returns the feed at a URL.
   *
   * @throws IllegalArgumentException unless it is an http, https or file URL
   */
  public static RateFeed of(URI url) {
    String scheme = String.valueOf(requireNonNull(url, "url").getScheme()).toLowerCase(Locale.ROOT);
    if (scheme.equals("file")) {
      return of(Path.of(url));
    }
    if (!Set.of("http", "https").contains(scheme) || url.getHost() == null) {
      throw new IllegalArgumentException(
          "url must be http, https or file: " + quote(url.toString()));
    }
    return of(Source.ofWeb(url));
  }

  /** Sets the limit for a whole download, which is 30 seconds by default. */
  public RateFeed withTimeout(Duration timeout) {
    return new RateFeed(source, requirePositive(timeout, "timeout"), sizeLimit, maxAge);
  }

  /**
   * Sets the limit on the size, also when unzipped, which is 64 MiB by default and 2 GiB at most.
   *
   * @since 0.3.0
   */
  public RateFeed withMaxBytes(long bytes) {
    int most = (int) Math.min(requirePositive(bytes, "bytes"), Integer.MAX_VALUE);
    return new RateFeed(source, timeout, most, maxAge);
  }

  /**
   * Does the same as {@link #withMaxBytes}.
   *
   * @deprecated Use {@link #withMaxBytes}, since every limit is named {@code withMax...}.
   */
  @Deprecated(since = "0.3.0")
  @SuppressWarnings("InlineMeSuggester") // Error Prone's annotations are no dependency.
  public RateFeed withSizeLimit(int bytes) {
    return withMaxBytes(bytes);
  }

  /** Refuses a feed whose newest rates are older than this. Allow for weekends and holidays. */
  public RateFeed withMaxAge(Period age, Clock clock) {
    requireNonNull(clock, "clock");
    if (requireNonNull(age, "age").isNegative()) {
      throw new IllegalArgumentException("age must not be negative: " + age);
    }
    return new RateFeed(source, timeout, sizeLimit, new MaxAge(age, clock));
  }

  /** Reads the newest day. A currency that it lacks is never filled in from an older one. */
  public ExchangeRates latest() throws IOException {
    return history().lastEntry().getValue();
  }

  /** Reads every day that has rates; {@code floorEntry} finds those in force on a holiday. */
  public NavigableMap<LocalDate, ExchangeRates> history() throws IOException {
    NavigableMap<LocalDate, ExchangeRates> days = new TreeMap<>();
    try {
      FeedReader.read(source.fetch(timeout, sizeLimit), sizeLimit)
          .forEach((day, quotes) -> days.put(day, new ExchangeRates(day, quotes)));
    } catch (FileSystemException | InterruptedIOException specific) {
      throw specific;
    } catch (IOException e) {
      throw new IOException(
          "Cannot read rates from " + quote(source.name()) + ": " + e.getMessage(), e);
    }
    if (maxAge != null && days.lastKey().isBefore(LocalDate.now(maxAge.clock).minus(maxAge.age))) {
      throw new IOException(
          "The rates from "
              + quote(source.name())
              + " are stale: the newest are of "
              + days.lastKey()
              + " (see RateFeed.withMaxAge)");
    }
    return Collections.unmodifiableNavigableMap(days);
  }
}
