package org.cookbook4j.shortcuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.DoubleAdder;
import org.cookbook4j.testing.Serialization;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BraceFormatTest {
  record Town(String name, int[] codes) {}

  record Login(String user, String secret, Town town) {
    @Override
    public String secret() {
      return "***";
    }
  }

  private static String format(String pattern, Object... arguments) {
    return BraceFormat.of(pattern).format(arguments);
  }

  /** The expected texts are those of Python 3.11. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {}          | 2e23      | 2e+23
          {}          | 1e15      | 1000000000000000.0
          {}          | 4.9e-324  | 5e-324
          {}          | 0.0001    | 0.0001
          {}          | 0.30000000000000004 | 0.30000000000000004
          {:#}        | 1e16      | 1.e+16
          {:.3}       | 123.0     | 1.23e+02
          {:.3}       | 12.0      | 12.0
          {:.3}       | 1.25      | 1.25
          {:.2}       | 0.00001   | 1e-05
          {:z.1f}     | -0.01     | 0.0
          {:zf}       | -1.0      | -1.000000
          {:#.0f}     | 2.5       | 2.
          {:+E}       | 1234.5    | +1.234500E+03
          {:G}        | 1e-7      | 1E-07
          {:08,.1f}   | 1234.5    | 01,234.5
          {:09,.1f}   | 1234.5    | 001,234.5
          {:010,.1f}  | 1234.5    | 0,001,234.5
          {:.1%}      | 0.256     | 25.6%
          {:06,F}     | -Infinity | -00INF
          {:*^7}      | NaN       | **nan**
          {:*=+6}     | 1.5       | +**1.5
          """)
  void writesDoubles(String pattern, double value, String expected) {
    assertThat(format(pattern, value)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {:,}      | -9223372036854775808 | -9,223,372,036,854,775,808
          {:#_b}    | 37     | 0b10_0101
          {:#06X}   | 255    | 0X00FF
          {:#o}     | -8     | -0o10
          {:x< 4n}  | 7      | ' 7xx'
          {:<04}    | 7      | 7000
          {:.>3c}   | 128512 | ..😀
          {:.1f}    | 7      | 7.0
          {!r:>3}   | 7      | '  7'
          """)
  void writesIntegers(String pattern, long value, String expected) {
    assertThat(format(pattern, value)).isEqualTo(expected);
    assertThat(format(pattern, BigInteger.valueOf(value))).isEqualTo(expected);
  }

  @Test
  void writesOtherValues() {
    assertThat(format("{0} {0:,f} {0:%} {0:.0f} {0:.1e}", new BigDecimal("-1234.50")))
        .isEqualTo("-1234.50 -1,234.50 -123450% -1234 -1.2e+03");
    assertThat(format("{} {} {} {:.1f}", 0.1f, null, new DoubleAdder(), new DoubleAdder()))
        .isEqualTo("0.1 null 0.0 0.0");
    assertThat(format("{{{:😀^5.2}}}", "😁😂😃")).isEqualTo("{😀😁😂😀😀}");
    assertThat(format("{0!r} {0!a} {1!r} {2!s}", "é€😀\n\t\r\0", "it's", 'c'))
        .isEqualTo("'é€😀\\n\\t\\r\\x00' '\\xe9\\u20ac\\U0001f600\\n\\t\\r\\x00' \"it's\" c");
  }

  @Test
  void findsValuesByNameAndIndex() {
    Login login = new Login("ada", "tea", new Town("Oslo", new int[] {47}));
    assertThat(format("{user} {secret} {town.name} {0.town.codes[0]}", login))
        .isEqualTo("ada *** Oslo 47");
    assertThat(format("{:{fill}>{width}}", "x", Map.of("fill", '.', "width", 3))).isEqualTo("..x");
    assertThat(format("{:{}.{}f}", 2.5, 5, 2)).isEqualTo(" 2.50");
    assertThat(format("{[a:}][1]}", Map.of("a:}", List.of(1, 2)))).isEqualTo("2");
    assertThat(format("{0[1]}{1[1]}", Map.of(1L, "a"), new TreeMap<>(Map.of("1", "b"))))
        .isEqualTo("ab");
    assertThat(format("{a}", Collections.singletonMap("a", null))).isEqualTo("null");
    assertThat(Serialization.roundTrip(BraceFormat.of("<{}>")).format(1)).isEqualTo("<1>");
    assertThat(BraceFormat.of("<{}>")).hasToString("<{}>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a }            | closes no field (write }} for a brace) at index 2
          ab{0           | never closed (write {{ for a brace) at index 2
          {}{0}          | are mixed at index 2
          {a{b}}         | name holds a {
          {0.}           | needs .name or [key]
          {0[1]x}        | needs .name or [key]
          {!x}           | not "!x"
          {!rr}          | not "!rr"
          {:{:{}}}       | only one level
          {:1000001}     | width "1000001" is over 1000000
          {:.9999999999} | precision "9999999999" is over
          {0:{4}}        | width "2000000" is over
          {:,x}          | takes no ,
          {:5y}          | unknown format spec "5y"
          {9}            | no argument 9
          {0:d}          | needs a number but got String
          {0:+}          | needs a number but got String
          {1:d}          | needs an integer but got Double
          {1:s}          | needs text but got Double
          {4:.2}         | takes no precision
          {4:c}          | needs a code point
          {4:+c}         | takes no sign
          {2.name}       | in a File: only maps, records, lists and arrays
          {2.class}      | in a File
          {3[1]}         | among 1 items
          {nmae}         | did you mean "name"?
          {getClass}     | no value for "getClass"
          """)
  void namesTheFault(String pattern, String message) {
    Object[] arguments = {"a", 1.5, new File("f"), List.of(1), 2_000_000, new Town("Oslo", null)};
    assertThatIllegalArgumentException()
        .isThrownBy(() -> format(pattern, arguments))
        .withMessageContaining(message);
  }

  @Test
  void agreesWithExactArithmetic() {
    Random random = new Random(1);
    for (int run = 0; run < 20_000; run++) {
      double value =
          random.nextBoolean()
              ? Math.scalb((double) random.nextInt(4096), -random.nextInt(14))
              : random.nextDouble() * Math.pow(10, random.nextInt(44) - 24);
      int places = random.nextInt(21);
      BigDecimal exact = new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN);
      assertThat(format("{:,.{}f}", value, places))
          .isEqualTo(String.format(Locale.ROOT, "%,." + places + "f", exact));
      assertThat(Printf.format("%.*f", places, value)).isEqualTo(exact.toPlainString());
      assertThat(Double.parseDouble(format("{}", value))).isEqualTo(value);
    }
  }

  @Test
  void refusesASpecOrAStepThatCannotApply() {
    for (String pattern :
        List.of(
            "{:z}", "{:#}", "{:,}", "{:=3}", "{1:z}", "{1:#c}", "{2:c}", "{3.a}", "{3[0]}",
            "{0[0]}", "{4[x]}", "{4[1]}", "{5[b]}")) {
      assertThatIllegalArgumentException()
          .as(pattern)
          .isThrownBy(() -> format(pattern, "a", 1, 1L << 40, null, new int[1], Map.of("a", 1)))
          .withMessageContaining("at index 0");
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> format("{name}"))
        .withMessageContaining("needs a Map or a record");
  }

  @Test
  void zeroIsAnIndexAndAPrecisionLikeAnyOther() {
    assertThat(format("{0[0]}{1[0]}{2[0]}", List.of("a"), new int[] {1}, Map.of(0, "c")))
        .isEqualTo("a1c");
    assertThat(format("{:.0}|{:.0}", "abc", 25.0)).isEqualTo("|2e+01");
    assertThat(format("{:+f}", BigDecimal.ZERO)).startsWith("+0");
    assertThatIllegalArgumentException().isThrownBy(() -> format("{:.0d}", 1));
    assertThatIllegalArgumentException().isThrownBy(() -> format("{1}", "a"));
  }

  @Test
  void padsAndAbbreviatesNumbersAsPythonDoes() {
    assertThat(format("{:.3}|{:.3}|{:012,.2f}", 0.0001, 1234.0, 1234.5))
        .isEqualTo("0.0001|1.23e+03|0,001,234.50");
    assertThatIllegalArgumentException().isThrownBy(() -> format("{:,b}", 5));
  }

  @Test
  void quotesAsPythonDoes() {
    assertThat(format("{!r} {!r} {!r}", "'a", "\"'", "a\u00a0b c"))
        .isEqualTo("\"'a\" '\"\\'' 'a\\xa0b c'");
    assertThat(format("{!a}", "ÿ\uffff")).isEqualTo("'\\xff\\uffff'");
  }
}
