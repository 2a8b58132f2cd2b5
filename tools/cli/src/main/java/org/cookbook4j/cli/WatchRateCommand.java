package org.cookbook4j.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Period;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cookbook4j.timemoney.ExchangeRates;
import org.cookbook4j.timemoney.RateFeed;
import org.cookbook4j.timemoney.RateWatch;
import org.cookbook4j.timemoney.Repeater;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
    name = "watch-rate",
    description = "Follow an exchange rate, and alert once each time that it passes a threshold.")
final class WatchRateCommand extends Subcommand {
  @Parameters(
      index = "0",
      paramLabel = "SOURCE",
      description = "A file or URL with rates of the ECB or the Bank of Canada.")
  private String source = "";

  @Parameters(index = "1", paramLabel = "FROM", description = "The currency to price, such as EUR.")
  private String from = "";

  @Parameters(
      index = "2",
      paramLabel = "TO",
      description = "The currency of the price, such as USD.")
  private String to = "";

  @Option(
      names = "--above",
      paramLabel = "RATE",
      description = "Alert when the rate rises above this.")
  private @Nullable BigDecimal above;

  @Option(
      names = "--below",
      paramLabel = "RATE",
      description = "Alert when the rate falls below this.")
  private @Nullable BigDecimal below;

  @Option(
      names = "--every",
      paramLabel = "PERIOD",
      description = "Check this often (default: check once).")
  private @Nullable Duration period;

  @Option(
      names = {"-n", "--times"},
      paramLabel = "N",
      description = "With --every, stop after N checks.")
  private long times = Long.MAX_VALUE;

  @Option(names = "--max-age", paramLabel = "DAYS", description = "Refuse rates older than this.")
  private @Nullable Integer maxAge;

  @Option(
      names = "--timeout",
      paramLabel = "DURATION",
      description = "Give up on a download after this long (default: 30s).")
  private @Nullable Duration timeout;

  private String lastShown = "";

  @Override
  public Integer call() throws IOException, InterruptedException {
    boolean noTime =
        Stream.of(period, timeout)
            .anyMatch(time -> time != null && EveryCommand.isNotPositive(time));
    if (times <= 0 || noTime || (maxAge != null && maxAge < 0)) {
      throw new ParameterException(
          root().subcommands().get("watch-rate"),
          "--times, --every and --timeout must be positive, and --max-age must not be negative");
    }
    if (Stream.of(above, below).anyMatch(rate -> rate != null && rate.signum() <= 0)) {
      throw new ParameterException(
          root().subcommands().get("watch-rate"), "--above and --below must be positive");
    }
    RateFeed feed = feed();
    List<RateWatch> watches =
        Stream.concat(
                Stream.ofNullable(above).map(rate -> RateWatch.above(from, to, rate)),
                Stream.ofNullable(below).map(rate -> RateWatch.below(from, to, rate)))
            .toList();
    if (period == null) {
      check(feed, watches);
      return SUCCESS;
    }
    return Repeater.atFixedRate(period)
                .withRuns(times)
                .run(() -> check(feed, watches), this::carryOn)
            == 0
        ? SUCCESS
        : FAILURE;
  }

  private RateFeed feed() {
    RateFeed feed =
        source.contains("://") ? RateFeed.of(URI.create(source)) : RateFeed.of(Path.of(source));
    feed = timeout == null ? feed : feed.withTimeout(timeout);
    return maxAge == null ? feed : feed.withMaxAge(Period.ofDays(maxAge), Clock.systemUTC());
  }

  private void check(RateFeed feed, List<RateWatch> watches) throws IOException {
    ExchangeRates rates = feed.latest();
    List<RateWatch.Alert> alerts =
        watches.stream().flatMap(watch -> watch.check(rates).stream()).toList();
    String line =
        rates.date()
            + " "
            + (from + "/" + to).toUpperCase(Locale.ROOT)
            + " "
            + rates.rate(from, to).toPlainString();
    if (!line.equals(lastShown)) {
      println(line);
      lastShown = line;
    }
    for (RateWatch.Alert alert : alerts) {
      println("ALERT " + alert);
    }
    streams().out().flush();
  }

  private void carryOn(Exception failure) {
    if (failure instanceof ClosedPipeException closed) {
      throw new UncheckedIOException(closed);
    }
    warn(Failures.describe(failure));
  }
}
