package org.cookbook4j.timemoney;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.stream.Stream;
import org.cookbook4j.testing.CaseTable;
import org.junit.jupiter.params.provider.MethodSource;

/** Amounts and durations are refused as documented, or read back from their printed form. */
class QuantitiesFuzz {

  static Stream<byte[]> seeds() {
    return Stream.concat(
            CaseTable.rows("amounts-in-the-wild").map(row -> row.text("text")),
            Stream.of("1:02:03.5", "2 days, 3:04:05", "-1h 30m and 2.5s", "P1W2DT7.5H", "PT-6H+3M"))
        .map(text -> text.getBytes(UTF_8));
  }

  @MethodSource("seeds")
  @FuzzTest
  void anyText(byte[] input) {
    String text = new String(input, UTF_8);
    try {
      BigDecimal quick = Amounts.parse(text, Locale.US);
      assertEquals(Amounts.read(text).value(Locale.US), quick);
    } catch (NumberFormatException refused) {
      assertTrue(refused.getMessage().startsWith("Cannot read the amount"));
    }
    try {
      Duration duration = Durations.parse(text);
      assertEquals(duration, Durations.parse(duration.toString()));
    } catch (DateTimeParseException refused) {
      assertTrue(refused.getMessage().startsWith("Cannot read the duration"));
    }
  }
}
