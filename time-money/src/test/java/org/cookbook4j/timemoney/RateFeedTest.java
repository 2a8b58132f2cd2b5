package org.cookbook4j.timemoney;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Period;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.cookbook4j.testing.ChildJvm;
import org.cookbook4j.testing.Mutations;
import org.cookbook4j.testing.Serialization;
import org.joda.money.CurrencyUnit;
import org.joda.money.Money;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RateFeedTest {
  private static final String ECB_XML =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <gesmes:Envelope xmlns:gesmes="http://www.gesmes.org/xml/2002-08-01" xmlns="http://www.ecb.int/vocabulary/2002-08-01/eurofxref">
        <gesmes:subject>Reference rates</gesmes:subject>
        <Cube><Cube time='2021-03-04'><Cube currency='USD' rate='1.20'/><Cube currency='CAD' rate='1.50'/></Cube></Cube>
      </gesmes:Envelope>""";
  private static final String ECB_HISTORY =
      "Date,USD,CYP,CAD,\r\n2021-03-04,1.20,N/A,1.50,\r\n2007-12-31,1.47,0.585274,1.44,\r\n";
  private static final String ECB_DAY = "Date, USD, CAD, \n04 March 2021, 1.20, 1.50, \n";
  private static final String VALET_JSON =
      """
      {"terms": {"url": "x"}, "seriesDetail": {"FXUSDCAD": {"dimension": {"key": "d"}}},
       "observations": [{"d": "2021-03-03", "FXUSDCAD": {"v": 1.3}},
        {"FXUSDCAD": {"v": "1.25"}, "d": "2021-03-04", "FXCADEUR": {"v": null}, "V39079": {"v": "-1"}},
        {"d": "2021-03-05", "FXUSDCAD": {"v": ""}}]}""";
  private static final String VALET_CSV =
      """
      \ufeff"TERMS AND CONDITIONS"
      "x"

      "SERIES"
      "id","label","description"
      "FXUSDCAD","USD/CAD","US dollar, daily"

      "OBSERVATIONS"
      "date","FXCADUSD","FXVNDCAD","FXUSDCAD"
      "2021-03-04","0.7999","","1.25"

      "ERRORS"
      """;
  private static final List<String> FEEDS =
      List.of(ECB_XML, ECB_HISTORY, ECB_DAY, VALET_JSON, VALET_CSV);

  @TempDir Path folder;
  private HttpServer server;

  @AfterEach
  void stopServer() {
    if (server != null) {
      server.stop(0);
    }
  }

  private RateFeed file(String content) throws IOException {
    return RateFeed.of(Files.write(folder.resolve("feed"), content.getBytes(UTF_8)));
  }

  private RateFeed serve(HttpHandler handler) throws IOException {
    server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext("/", handler);
    server.start();
    return RateFeed.of(
        URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/rates?key=secret"));
  }

  private RateFeed serve(int status, long length, byte[] body) throws IOException {
    return serve(
        exchange -> {
          exchange.sendResponseHeaders(status, length);
          exchange.getResponseBody().write(body);
          exchange.getResponseBody().flush();
          exchange.close();
        });
  }

  @Test
  void everyFormatIsQuotedTheRightWayRound() throws Exception {
    for (String feed : FEEDS) {
      ExchangeRates rates = Serialization.roundTrip(file(feed).latest());
      assertThat(rates.date()).isEqualTo("2021-03-04");
      assertThat(rates.rate("usd", "CAD")).isEqualByComparingTo("1.25");
      assertThat(rates.convert(Money.parse("CAD 10.01"), CurrencyUnit.USD, RoundingMode.HALF_UP))
          .hasToString("USD 8.01");
    }
  }

  @Test
  void aMissingRateIsNotFilledFromAnOlderDay() throws IOException {
    RateFeed feed = file(ECB_HISTORY);
    assertThat(feed.history().firstEntry().getValue().rate("EUR", "CYP")).isEqualTo("0.585274");
    assertThatThrownBy(() -> feed.latest().rate("EUR", "CYP"))
        .hasMessageContaining("no rate for \"CYP\" on 2021-03-04");
  }

  @Test
  void readsAFeedSavedAsUtf16() throws IOException {
    Path saved = Files.writeString(folder.resolve("saved"), "\ufeff" + ECB_XML, UTF_16LE);
    assertThat(RateFeed.of(saved).latest().rate("EUR", "USD")).isEqualTo("1.20");
  }

  @Test
  void anOldFeedIsStale() throws IOException {
    Clock clock = Clock.fixed(Instant.parse("2021-03-09T12:00:00Z"), ZoneOffset.UTC);
    assertThat(file(ECB_XML).withMaxAge(Period.ofDays(5), clock).latest().date())
        .isEqualTo("2021-03-04");
    assertThatThrownBy(file(ECB_XML).withMaxAge(Period.ofDays(4), clock)::latest)
        .hasMessageContaining("stale");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "Service unavailable",
        "<html><body>Sorry</body></html>",
        "<!DOCTYPE x [<!ENTITY e 'v'>]><x/>",
        "<Cube time='2021-03-04'><Cube currency='USD' rate='1.2'/>",
        "Date,USD,\n",
        "Date,USD,\n2021-03-04,1.2",
        "Date,USD,\n2021-03-04,0,",
        "Date,USD,\n2021-03-04,-1,",
        "Date,USD,\n2021-02-30,1,",
        "Date,USD,\n2021-03-04,1,\n2021-03-04,2,",
        "{\"message\": \"not found\"}",
        "{\"observations\": [{\"d\": \"2021-03-04\", \"FXUSDCAD\": {\"v\": \"1.2\"}}",
        "PK broken"
      })
  void aBadFeedIsAnError(String content) throws IOException {
    assertThatThrownBy(file(content)::latest)
        .isInstanceOf(IOException.class)
        .hasMessageContaining("Cannot read rates");
  }

  @Test
  void damagedFeedsThrowNothingElse() {
    Mutations.assertThrowsOnly(
        UncheckedIOException.class,
        600,
        FEEDS,
        content -> {
          try {
            file(content).latest();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  @Test
  void downloadsAZipWithinTheLimit() throws IOException {
    ByteArrayOutputStream archive = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(archive)) {
      zip.putNextEntry(new ZipEntry("eurofxref-hist.csv"));
      zip.write((ECB_HISTORY + "\n".repeat(5_000)).getBytes(UTF_8));
    }
    RateFeed feed = serve(200, 0, archive.toByteArray());
    assertThat(feed.history()).hasSize(2);
    assertThatThrownBy(feed.withSizeLimit(50)::latest).hasMessageContaining("limit of 50");
    assertThatThrownBy(feed.withMaxBytes(1_000)::latest).hasMessageContaining("limit of 1000");
  }

  @Test
  void aFailingServerIsAnError() throws IOException {
    RateFeed feed = serve(503, 0, ECB_XML.getBytes(UTF_8));
    assertThatThrownBy(feed::latest).hasMessageContaining("503").hasMessageNotContaining("secret");
  }

  @Test
  void aDroppedConnectionIsAnError() throws IOException {
    assertThatThrownBy(
            serve(200, 9_999, ECB_HISTORY.getBytes(UTF_8)).withTimeout(Duration.ofSeconds(2))
                ::latest)
        .isInstanceOf(IOException.class);
  }

  @Test
  void aBodyThatStallsTimesOut() throws IOException {
    RateFeed feed = serve(exchange -> exchange.sendResponseHeaders(200, 100));
    assertThatThrownBy(feed.withTimeout(Duration.ofMillis(200))::latest)
        .hasMessageEndingWith("within 200 ms (see RateFeed.withTimeout)");
  }

  @Test
  void alertsOncePerCrossing() throws IOException {
    Collection<ExchangeRates> days =
        file("Date,USD\n2021-03-01,1.2\n2021-03-02,1.3\n2021-03-03,1.4\n2021-03-04,1.1\n2021-03-05,1.25")
            .history()
            .values();
    RateWatch above = RateWatch.above("EUR", "USD", new BigDecimal("1.2"));
    RateWatch below = RateWatch.below("EUR", "USD", new BigDecimal("1.2"));
    assertThat(days.stream().flatMap(day -> above.check(day).stream()).map(Object::toString))
        .containsExactly(
            "2021-03-02 EUR/USD 1.3 is above 1.2", "2021-03-05 EUR/USD 1.25 is above 1.2");
    assertThat(days.stream().flatMap(day -> below.check(day).stream())).hasSize(1);
    assertThatThrownBy(() -> above.check(days.iterator().next())).hasMessageContaining("stale");
  }

  @Test
  void worksWithoutTheOptionalLibrariesUntilTheyAreNeeded() throws Exception {
    Path csv = Files.writeString(folder.resolve("csv"), ECB_DAY);
    Path json = Files.writeString(folder.resolve("json"), VALET_JSON);
    ChildJvm.Result result =
        ChildJvm.of(Bare.class)
            .keepingOnClassPath(entry -> !entry.contains("jackson") && !entry.contains("jollyday"))
            .run(csv.toString(), json.toString());
    assertThat(result.out()).contains("2021-03-04", "2021-04-04", "jackson-core", "jollyday-jaxb");
  }

  static final class Bare {
    public static void main(String[] files) throws Exception {
      System.out.println(RateFeed.of(Path.of(files[0])).latest());
      System.out.println(
          Holidays.of(HolidayRule.fromEaster("Easter", 0)).on(LocalDate.of(2021, 4, 4)));
      for (Job job :
          List.<Job>of(RateFeed.of(Path.of(files[1]))::latest, () -> Holidays.ofRegion("LME"))) {
        try {
          job.run();
        } catch (IllegalStateException absent) {
          System.out.println(absent.getMessage());
        }
      }
    }
  }

  @Test
  void readsValetAsItIsServed(@TempDir Path saved) throws IOException {
    // A group's last observations come in no order, and those of ended series are years old.
    String json =
        """
        {"terms": {"url": "u"},
         "groupDetail": {"label": "Daily exchange rates"},
         "seriesDetail": {"FXVNDCAD": {"label": "VND/CAD", "dimension": {"key": "d", "name": "Date"}}},
         "observations": [
           {"d": "2019-12-31", "FXVNDCAD": {"v": "0.000050"}},
           {"d": "2025-01-03", "FXUSDCAD": {"v": "1.2500"}, "FXJPYCAD": {"v": "0.009000"}},
           {"d": "2024-04-30", "FXRUBCAD": {"v": "0.01"}}]}""";
    String csv =
        """
        \uFEFF"TERMS AND CONDITIONS"
        "u"

        "SERIES"
        "id","label","description","date_format"
        "FXUSDCAD","USD/CAD","The US dollar, in Canadian dollars.","daily"

        "OBSERVATIONS"
        "date","FXUSDCAD","FXVNDCAD"
        "2019-12-31","","0.000050"
        "2025-01-03","1.2500",""

        """;
    for (String reply : List.of(json, csv.replace("\n", "\r\n"))) {
      ExchangeRates rates = RateFeed.of(Files.writeString(saved.resolve("reply"), reply)).latest();
      assertThat(rates.date()).isEqualTo("2025-01-03");
      assertThat(rates.rate("CAD", "USD")).isEqualByComparingTo("0.8");
    }
  }

  @Test
  void aFeedAndAWatchKeepTheirStateInACopy(@TempDir Path saved) throws IOException {
    RateFeed feed =
        RateFeed.of(Files.writeString(saved.resolve("rates"), "Date,USD,\n2021-03-04,1.25,\n"));
    ExchangeRates rates = Serialization.roundTrip(feed).latest();
    RateWatch watch = RateWatch.above("EUR", "USD", BigDecimal.ONE);
    assertThat(Serialization.roundTrip(watch.check(rates).orElseThrow()).rate()).isEqualTo("1.25");
    assertThat(Serialization.roundTrip(watch).check(rates)).isEmpty();
    assertThatThrownBy(
            Serialization.roundTrip(feed.withMaxAge(Period.ZERO, Clock.systemUTC()))::latest)
        .hasMessageContaining("stale");
  }
}
