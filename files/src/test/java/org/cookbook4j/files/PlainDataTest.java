package org.cookbook4j.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlainDataTest {
  private static final List<Object> SCALARS =
      Arrays.asList(
          null,
          true,
          "",
          "é😀".repeat(5000),
          0,
          -1,
          Integer.MIN_VALUE,
          Integer.MAX_VALUE,
          0L,
          -1L,
          Long.MIN_VALUE,
          Long.MAX_VALUE,
          1.5f,
          -0.0,
          Double.NaN,
          BigInteger.ONE,
          BigInteger.ONE.shiftLeft(71),
          BigInteger.TEN.pow(30).negate(),
          BigInteger.valueOf(-256),
          BigInteger.valueOf(-1),
          BigInteger.ZERO,
          BigDecimal.valueOf(Long.MIN_VALUE, 300),
          new BigDecimal("-9223372036854775809E+70000"),
          new BigDecimal("1234567890123456789012345.678"),
          new BigDecimal("-1.50"),
          new BigDecimal("-1234567890123456789012345.678"),
          new BigDecimal("1E+9"));
  @TempDir Path dir;

  @Test
  void everyValueComesBackAsItsOwnType() throws IOException {
    Object value = Map.of("all", SCALARS, "", List.of(Map.of(), List.of()), "k".repeat(60_000), 1);
    PlainData.save(dir.resolve("data"), value);
    assertThat(PlainData.load(dir.resolve("data"))).isEqualTo(value);
    assertThat(PlainData.fromBytes(PlainData.toBytes(null))).isNull();
  }

  @Test
  void opensVersionOneAndRefusesALaterOne() throws IOException {
    byte[] stored = Fixtures.resource("data/version-1.cbor");
    Map<?, ?> map = (Map<?, ?>) PlainData.fromBytes(stored);
    assertThat(map.get("n"))
        .isEqualTo(Arrays.asList(1, 2L, 1.5, true, null, new BigInteger("-18446744073709551617")));
    assertThat(map.get("s")).isEqualTo("é");
    assertThat(map.get("b")).isEqualTo(new byte[] {0, 127});
    assertThat(PlainData.toBytes(map)).isEqualTo(stored);
    stored[15] = 2;
    assertThatIOException()
        .isThrownBy(() -> PlainData.fromBytes(stored))
        .withMessageContaining("version 2");
  }

  @Test
  void refusesWhatIsNotPlainAndKeepsTheFile() throws IOException {
    Path file = Files.writeString(dir.resolve("data"), "old");
    List<Object> cycle = new ArrayList<>();
    cycle.add(cycle);
    for (Object value : List.of(List.of(Duration.ZERO), Map.of(1, 2), "\ud800", cycle)) {
      assertThatIllegalArgumentException().isThrownBy(() -> PlainData.save(file, value));
    }
    assertThat(file).hasContent("old");
    assertThatIOException()
        .isThrownBy(() -> PlainData.load(file))
        .withMessageStartingWith(file + ": ");
  }

  @Test
  void damageFailsOnlyAsDocumented() throws IOException {
    assertThat(
            Fixtures.countRejected(
                Fixtures.resource("data/version-1.cbor"), 3000, PlainData::fromBytes))
        .isGreaterThan(1500);
  }

  @ParameterizedTest
  @CsvSource({
    "c249ff0000000000000000, 4703919738795935662080",
    "c349ff0000000000000000, -4703919738795935662081",
    "c243ffff00, 16776960",
    "c25f41ff4100ff, 65280",
    "c48221c249ff0000000000000000, 47039197387959356620.80",
    "c48221c349ff0000000000000000, -47039197387959356620.81",
    "1bffffffffffffffff, 18446744073709551615"
  })
  void aBigNumberFromAnotherWriterHasItsSignInItsTagAlone(String hex, String number)
      throws IOException {
    String stored = HexFormat.of().formatHex(PlainData.toBytes(true));
    byte[] bytes = HexFormat.of().parseHex(stored.replace("f5", hex));
    assertThat(PlainData.fromBytes(bytes)).hasToString(number);
  }
}
