package org.cookbook4j.algorithms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** A number in any notation is refused as documented, or reads back from its printed form. */
class NumbersFuzz {

  private static final List<Radix> RADIXES = List.of(Radix.base62(), Radix.withAlphabet("01🎲"));
  private static final Binary OCTET = Binary.ofWidth(8).withGroups(4, "_");

  static Stream<byte[]> seeds() {
    return Stream.of("-22/7", " 1.25e-3 ", "AzL8n0Y58m7", "-1🎲0", "1111_1011")
        .map(text -> text.getBytes(UTF_8));
  }

  @MethodSource("seeds")
  @FuzzTest
  void anyText(byte[] input) {
    String text = new String(input, UTF_8);
    unlessRefused(
        () -> {
          Rational number = Rational.parse(text);
          assertEquals(number, Rational.of(number.numerator(), number.denominator()));
        });
    for (Radix radix : RADIXES) {
      unlessRefused(
          () -> {
            BigInteger number = radix.parseBigInteger(text);
            assertEquals(number, radix.parseBigInteger(radix.format(number)));
            assertEquals(number, BigInteger.valueOf(radix.parseLong(text)));
          });
    }
    unlessRefused(
        () -> {
          BigInteger number = OCTET.parseSigned(text);
          assertEquals(number, OCTET.parseSigned(OCTET.format(number)));
        });
  }

  private static void unlessRefused(Runnable check) {
    try {
      check.run();
    } catch (NumberFormatException refused) {
      assertNotNull(refused.getMessage());
    }
  }
}
