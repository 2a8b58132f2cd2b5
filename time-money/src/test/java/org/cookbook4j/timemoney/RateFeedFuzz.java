package org.cookbook4j.timemoney;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.MethodSource;

/** A feed is refused as documented, or has a positive rate between any two currencies. */
class RateFeedFuzz {

  private static final String CSV = "Date,USD,JPY,\n4 March 2021,1.2034,N/A,\n";

  @TempDir static Path folder;

  static Stream<byte[]> seeds() throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(zipped)) {
      zip.putNextEntry(new ZipEntry("rates.csv"));
      zip.write(CSV.getBytes(UTF_8));
    }
    return Stream.concat(
        Stream.of(zipped.toByteArray()),
        Stream.of(
                CSV,
                "<a><Cube time='2021-03-04'><Cube currency='USD' rate='1.2'/></Cube></a>",
                "\"SERIES\"\n\n\"OBSERVATIONS\"\n\"date\",\"FXCADUSD\",\"FXUSDCAD\"\n2021-03-04,0.8,1.25\n",
                "{\"terms\":{},\"observations\":[{\"d\":\"2021-03-04\",\"FXUSDCAD\":{\"v\":1.26}}]}")
            .map(text -> text.getBytes(UTF_8)));
  }

  @MethodSource("seeds")
  @FuzzTest
  void anyFile(byte[] input) throws IOException {
    RateFeed feed = RateFeed.of(Files.write(folder.resolve("rates"), input));
    try {
      ExchangeRates rates = feed.latest();
      String first = rates.currencies().iterator().next();
      rates.currencies().forEach(code -> assertEquals(1, rates.rate(first, code).signum()));
    } catch (IOException refused) {
      assertTrue(refused.getMessage().startsWith("Cannot read rates"));
    }
  }
}
