package org.cookbook4j.shortcuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.cookbook4j.testing.Capabilities;
import org.cookbook4j.testing.CaseTable;
import org.cookbook4j.testing.ChildJvm;
import org.cookbook4j.testing.Mutations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PrintfTest {
  static Stream<CaseTable.Row> table() {
    return CaseTable.rows("printf");
  }

  @ParameterizedTest
  @MethodSource
  void table(CaseTable.Row row) {
    String text = row.text("value");
    Object value =
        row.text("type").equals("long") ? (Object) Long.valueOf(text) : Double.valueOf(text);
    assertThat(Printf.format(row.text("format"), value)).isEqualTo(row.text("expected"));
  }

  @Test
  void takesJavaValues() {
    assertThat(Printf.format("%x %x %lx %hhx %hd", -1, -1L, -1, -1, 65535))
        .isEqualTo("ffffffff ffffffffffffffff ffffffffffffffff ff -1");
    assertThat(
            Printf.format(
                "%.2f %.0f %d", new BigDecimal("2.675"), Long.MAX_VALUE, BigInteger.TWO.pow(70)))
        .isEqualTo("2.68 9223372036854775807 1180591620717411303424");
    assertThat(Printf.format("%3.1s|%c%c%c|%s|%%", "😀x", 'a', 0x1F600, "é", null))
        .isEqualTo("  😀|a😀é|null|%");
    assertThat(Printf.format("%*d|%.*f|%#b", -3, 1, -1, 0.5, 5)).isEqualTo("1  |0.500000|0b101");
    assertThat(Printf.format("%2$s %1$*3$d", 1, "a", 3)).isEqualTo("a   1");
    assertThat(Printf.format("%(a(b))5.1f", Map.of("a(b)", 0.25))).isEqualTo("  0.2");
    assertThat(Printf.format("%#g", 999999.5)).isEqualTo("1.00000e+06");
    assertThat(Printf.format("%.1000000f", 0.5)).hasSize(1_000_002);
  }

  @ParameterizedTest
  @CsvSource({
    "'ab%', unfinished directive at index 2",
    "%n, unknown conversion",
    "%d, needs an integer but got Double",
    "%f %f, no argument 2",
    "x, uses 0 of 1",
    "%1000001f, 1000001",
    "%.99999999999f, 99999999999",
    "%(a)s, one Map",
    "%1$f %f, mixed",
    "%lhf, unknown length",
    "%(a, unclosed"
  })
  void explainsWhatIsWrong(String format, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Printf.format(format, 1.5))
        .withMessageContaining(message);
  }

  @Test
  void damagedFormatsFailCleanly() {
    Mutations.assertThrowsOnly(
        IllegalArgumentException.class,
        5000,
        List.of("%-+08.3f %s", "%*d", "%2$#x %1$c", "%(a)s", "%.3lg%%%a"),
        format -> Printf.format(format, 5, 7));
  }

  @Test
  void agreesWithTheCLibrary(@TempDir Path folder) throws Exception {
    // Other C libraries differ where the standard leaves a choice.
    Path probe = Files.writeString(folder.resolve("glibc.c"), "#include <gnu/libc-version.h>\n");
    Capabilities.assumeSuccessOf("gcc", "-E", probe.toString());
    Random random = new Random(1);
    StringBuilder input = new StringBuilder();
    List<String> ours = new ArrayList<>();
    for (int i = 0; i < 20_000; i++) {
      boolean floating = i % 3 > 0;
      String format = randomFormat(random, floating);
      long integer = random.nextInt(9) == 0 ? 0 : random.nextLong() >> random.nextInt(64);
      double real = randomDouble(random);
      long bits = floating ? Double.doubleToLongBits(real) : integer;
      input
          .append(format)
          .append('\t')
          .append(floating ? 1 : 0)
          .append(' ')
          .append(bits)
          .append('\n');
      ours.add(format + "\t" + Printf.format(format, floating ? (Object) real : (Object) integer));
    }
    Files.writeString(
        folder.resolve("oracle.c"),
        """
        #include <stdio.h>
        int main(void) {
          char format[64]; int floating; union { long long integer; double real; } value;
          while (scanf(" %63[^\\t] %d %lld", format, &floating, &value.integer) == 3) {
            printf("%s\\t", format);
            if (floating) printf(format, value.real); else printf(format, value.integer);
            puts("");
          }
        }
        """);
    ChildJvm.Result compiled =
        ChildJvm.run(new ProcessBuilder("gcc", "oracle.c").directory(folder.toFile()));
    assertThat(compiled.status()).as(compiled.err()).isZero();
    File cases = Files.writeString(folder.resolve("cases"), input).toFile();
    List<String> theirs =
        ChildJvm.run(new ProcessBuilder(folder.resolve("a.out").toString()).redirectInput(cases))
            .out()
            .lines()
            .toList();
    assertThat(theirs).hasSameSizeAs(ours);
    for (int i = 0; i < ours.size(); i++) {
      // With %#g, glibc drops the zeros that the standard asks for when rounding adds a digit.
      if (!theirs.get(i).matches(".*#.*[gG]\t.*1\\.[eE].*")) {
        assertThat(ours.get(i)).isEqualTo(theirs.get(i));
      }
    }
  }

  private static String randomFormat(Random random, boolean floating) {
    StringBuilder format = new StringBuilder("%");
    "-+ #0".chars().filter(flag -> random.nextInt(4) == 0).forEach(format::appendCodePoint);
    format.append(random.nextBoolean() ? "" : 1 + random.nextInt(25));
    format.append(
        random.nextInt(3) == 0 ? "" : "." + random.nextInt(random.nextBoolean() ? 4 : 30));
    format.append(floating ? "" : List.of("ll", "ll", "h", "hh").get(random.nextInt(4)));
    String conversions = floating ? "fFeEgGaA" : "diuoxX";
    return format.append(conversions.charAt(random.nextInt(conversions.length()))).toString();
  }

  private static double randomDouble(Random random) {
    double[] edges = {
      0,
      -0.0,
      Double.NaN,
      Double.NEGATIVE_INFINITY,
      Double.MIN_VALUE,
      Double.MAX_VALUE,
      9.5,
      1e-4,
      99999.95
    };
    return switch (random.nextInt(4)) {
      case 0 -> edges[random.nextInt(edges.length)];
      case 1 -> Double.longBitsToDouble(random.nextLong());
      case 2 -> random.nextInt(4000) / 32.0;
      default -> random.nextGaussian() * Math.pow(10, random.nextInt(-8, 12));
    };
  }

  @Test
  void takesEveryKindOfInteger() {
    LongAdder adder = new LongAdder();
    adder.add(-1);
    assertThat(
            Printf.format(
                "%d %d %d %x %x %d %.1f %x %c",
                (short) 1,
                (byte) 2,
                new AtomicInteger(3),
                new AtomicLong(-1),
                adder,
                'a',
                BigInteger.TEN,
                BigInteger.TEN,
                new StringBuilder("x")))
        .isEqualTo("1 2 3 ffffffffffffffff ffffffffffffffff 97 10.0 a x");
    for (Object[] bad :
        new Object[][] {
          {"%x", BigInteger.valueOf(-1)},
          {"%c", 1L << 40},
          {"%c", "ab"},
          {"%d", null},
          {"%f", new BigDecimal("1e1000002")}
        }) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Printf.format((String) bad[0], bad[1]))
          .withMessageContaining(bad[0] + " needs");
    }
  }

  @Test
  void zeroIsAPrecisionAndHasNoMinus() {
    assertThat(Printf.format("%.0s|%+d|%+d", "abc", 0, BigInteger.ZERO)).isEqualTo("|+0|+0");
  }

  @Test
  void onlyAMapMayGoUnused() {
    assertThat(Printf.format("plain", Map.of("a", 1))).isEqualTo("plain");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Printf.format("plain", "a"))
        .withMessageContaining("uses 0 of 1");
  }

  @Test
  void namedAndPlainDirectivesDoNotMix() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Printf.format("%s %(a)s", Map.of("a", 1)))
        .withMessageContaining("mixed");
  }
}
