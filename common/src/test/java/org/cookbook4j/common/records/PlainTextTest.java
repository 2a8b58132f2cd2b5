package org.cookbook4j.common.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlainTextTest {
  enum Grade {
    A {
      @Override
      public String toString() {
        return "Top mark";
      }
    },
    ON_HOLD,
    NO_ONE,
    NOONE
  }

  private static Object read(String type, String text) {
    for (String prefix :
        List.of(
            "java.lang.",
            "java.math.",
            "java.time.",
            "java.util.",
            PlainTextTest.class.getName() + "$")) {
      try {
        return PlainText.readerOf(Class.forName(prefix + type)).apply(text);
      } catch (ClassNotFoundException inAnotherPackage) {
        continue;
      }
    }
    throw new AssertionError(type);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          String         | 007                      | 007
          Integer        | 007                      | 7
          Integer        | +3.0                     | 3
          Integer        | 1e3                      | 1000
          Integer        | 1000.000                 | 1000
          Long           | -9223372036854775808     | -9223372036854775808
          Short          | -32768                   | -32768
          Byte           | 127                      | 127
          BigInteger     | 12345678901234567890123  | 12345678901234567890123
          BigDecimal     | -.50                     | -0.50
          BigDecimal     | 5.                       | 5
          Double         | 0.10000000000000001      | 0.1
          Double         | 0.30000000000000004      | 0.30000000000000004
          Double         | 0.000                    | 0.0
          Double         | 5e-324                   | 4.9E-324
          Float          | 16777216                 | 1.6777216E7
          Float          | 0.1                      | 0.1
          Boolean        | YES                      | true
          Boolean        | 0                        | false
          Character      | é                        | é
          UUID           | 123E4567-e89b-12d3-a456-426614174000 | 123e4567-e89b-12d3-a456-426614174000
          Grade          | on hold                  | ON_HOLD
          Grade          | On-Hold                  | ON_HOLD
          Grade          | Top mark                 | Top mark
          Grade          | NOONE                    | NOONE
          DayOfWeek      | friday                   | FRIDAY
          LocalDate      | 2024-02-29               | 2024-02-29
          LocalDate      | 2024-02-29 00:00:00      | 2024-02-29
          LocalDateTime  | 2024-02-29 09:30         | 2024-02-29T09:30
          LocalTime      | 09:30:01                 | 09:30:01
          Instant        | 2024-02-29 09:30+01:00   | 2024-02-29T08:30:00Z
          OffsetDateTime | 2024-02-29T09:30Z        | 2024-02-29T09:30Z
          Year           | 2024                     | 2024
          YearMonth      | 2024-05                  | 2024-05
          Duration       | PT90M                    | PT1H30M
          ZoneId         | Asia/Tokyo               | Asia/Tokyo
          ZoneOffset     | +0530                    | +05:30
          """)
  void readsWhatHasOneMeaning(String type, String text, String value) {
    assertThat(read(type, text)).hasToString(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Integer       | 2147483648            | out of range for an Integer
          Integer       | 1.5                   | not a whole number
          Integer       | 1.000                 | point between thousands
          Integer       | 1,000                 | not a plain number
          Integer       | ١٢                    | not a plain number
          Long          | -                     | not a plain number
          Long          | 1.2.3                 | not a plain number
          Long          | 1.23457E+11           | lost its last digits
          Byte          | 128                   | out of range for a Byte
          BigInteger    | 1e999999999           | out of range
          Double        | 9007199254740993      | more digits than a Double holds
          Double        | 1e309                 | out of range
          Double        | 1e-400                | out of range
          Double        | NaN                   | not a plain number
          Double        | 1d                    | not a plain number
          Float         | 16777217              | more digits than a Float holds
          Boolean       | maybe                 | not true
          Character     | ab                    | not one character
          UUID          | 1-1-1-1-1             | not a UUID
          Grade         | A-                    | is no Grade
          Grade         | no one                | is no Grade
          LocalDate     | 2023-02-29            | not a date such as
          LocalDate     | 2023-0x-01            | not a date such as
          LocalDate     | 2023/02/01            | not a date such as
          LocalDate     | 2024-02-29 09:30      | has a time of day
          LocalDateTime | 2024-02-29            | not a date and time
          LocalDateTime | 2024-02-29T09:30Z     | not a date and time
          Instant       | 2024-02-29T09:30      | not a date and time
          Year          | 24                    | not a year
          """)
  void refusesWhatItWouldHaveToGuessOrRound(String type, String text, String reason) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> read(type, text))
        .withMessageContaining(reason);
  }

  @Test
  void readsBackWhatTheJdkPrints() {
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      BigDecimal decimal =
          BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(8));
      assertThat(read("BigDecimal", decimal.toPlainString())).isEqualTo(decimal);
      String brief = BigDecimal.valueOf(random.nextInt(), random.nextInt(13)).toPlainString();
      assertThat(read("Double", brief)).isEqualTo(Double.parseDouble(brief));
      double wide = Double.longBitsToDouble(random.nextLong());
      float narrow = Float.intBitsToFloat(random.nextInt());
      Stream.<Number>of(wide, narrow)
          .filter(number -> Double.isFinite(number.doubleValue()))
          .forEach(
              number ->
                  assertThat(read(number.getClass().getSimpleName(), number.toString()))
                      .isEqualTo(number));
    }
  }

  @Test
  void otherTypesAndEndlessNumbersHaveNoPlainText() {
    assertThat(PlainText.readerOf(Object.class)).isNull();
    assertThatIllegalArgumentException().isThrownBy(() -> read("BigDecimal", "1".repeat(10_001)));
  }
}
