package org.cookbook4j.algorithms;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.testing.SerializableTester;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cookbook4j.testing.Mutations;
import org.junit.jupiter.api.Test;

class RadixTest {
  @Test
  void agreesWithBigIntegerAndReadsItsOwnOutput() {
    Random random = new Random(1);
    for (int trial = 0; trial < 1000; trial++) {
      BigInteger value =
          new BigInteger(random.nextInt(600), random)
              .subtract(BigInteger.ONE.shiftLeft(random.nextInt(200)));
      int base = random.nextInt(2, 37);
      assertEquals(value.toString(base), Radix.of(base).format(value));
      for (Radix radix : List.of(Radix.of(base), Radix.base58(), Radix.withAlphabet("🌑🌓🌕"))) {
        assertEquals(value, radix.parseBigInteger(radix.format(value)));
      }
    }
    Radix radix = SerializableTester.reserialize(Radix.base62());
    assertEquals(Long.MIN_VALUE, radix.parseLong(radix.format(Long.MIN_VALUE)));
    assertEquals("1", Radix.base58().format(0));
  }

  @Test
  void writesTheLongestLongsInAlphabetsOfAnySize() {
    for (int base = 2; base <= 300; base++) {
      for (int zero : new int[] {'一', 0x1F300}) {
        Radix radix =
            Radix.withAlphabet(new String(IntStream.range(zero, zero + base).toArray(), 0, base));
        for (long value : new long[] {Long.MAX_VALUE, -Long.MAX_VALUE, Long.MIN_VALUE}) {
          assertEquals(radix.format(BigInteger.valueOf(value)), radix.format(value));
          assertEquals(value, radix.parseLong(radix.format(value)));
        }
      }
    }
  }

  @Test
  void saysWhatIsWrong() {
    assertThatThrownBy(() -> Radix.base58().parseLong("ab0")).hasMessageContaining("index 2");
    assertThatThrownBy(() -> Radix.of(10).parseLong("9223372036854775808"))
        .hasMessageContaining("too big");
    assertThatIllegalArgumentException().isThrownBy(() -> Radix.withAlphabet("aba"));
    assertThatIllegalArgumentException().isThrownBy(() -> Radix.withAlphabet("-+").format(-1));
    assertEquals(1, Radix.withAlphabet("-+").parseLong("-+"));
    Mutations.assertThrowsOnly(
        NumberFormatException.class, 2000, List.of("-15ftgN"), Radix.base62()::parseLong);
  }

  @Test
  void writesAndReadsTwosComplement() {
    Binary format = SerializableTester.reserialize(Binary.ofWidth(6).withGroups(4, " "));
    assertEquals("10 0000", format.format(-32));
    assertEquals(63, format.parseUnsigned(format.format(63)).intValue());
    for (int n = -32; n < 32; n++) {
      assertEquals(n, format.parseSigned(format.format(n)).intValue());
    }
    assertEquals("1".repeat(70), Binary.ofWidth(70).format(-1));
    assertThatIllegalArgumentException().isThrownBy(() -> format.format(64));
    assertThatIllegalArgumentException().isThrownBy(() -> format.format(-33));
    Mutations.assertThrowsOnly(
        NumberFormatException.class, 2000, List.of("10 0110"), format::parseSigned);
  }
}
