package org.cookbook4j.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cookbook4j.testing.CaseTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class Crc64Test {
  static Stream<CaseTable.Row> rows() {
    return CaseTable.rows("crc64");
  }

  @ParameterizedTest
  @MethodSource("rows")
  void matchesTheTable(CaseTable.Row row) {
    byte[] bytes = HexFormat.of().parseHex(row.text("hex_bytes"));
    assertThat(Crc64.iso().add(bytes).toHex()).isEqualTo(row.text("iso"));
    assertThat(Crc64.xz().add(bytes).toHex()).isEqualTo(row.text("xz"));
    assertThat(Crc64.nvme().add(bytes).toHex()).isEqualTo(row.text("nvme"));
  }

  @Test
  void bulkBytewiseAndMergedAgree() throws Exception {
    var random = new Random(5);
    for (Supplier<Crc64> kind : List.<Supplier<Crc64>>of(Crc64::iso, Crc64::xz, Crc64::nvme)) {
      for (int length = 0; length < 300; length++) {
        byte[] bytes = new byte[length];
        random.nextBytes(bytes);
        Crc64 bytewise = kind.get();
        IntStream.range(0, length).forEach(i -> bytewise.update(bytes[i]));
        int cut = random.nextInt(length + 1);
        Crc64 first = kind.get();
        first.update(bytes, 0, cut);
        Crc64 second = kind.get();
        second.update(bytes, cut, length - cut);
        assertThat(kind.get().merge(first.merge(Fixtures.serialized(second))).getValue())
            .isEqualTo(bytewise.getValue());
        first.reset();
        assertThat(first.add(bytes).getValue()).isEqualTo(bytewise.getValue());
      }
    }
    assertThatIllegalArgumentException().isThrownBy(() -> Crc64.iso().merge(Crc64.xz()));
  }

  @Test
  void agreesWithXz(@TempDir Path dir) throws Exception {
    byte[] bytes = new byte[200_003];
    new Random(6).nextBytes(bytes);
    Path file = Files.write(dir.resolve("data"), bytes);
    Fixtures.tool(dir, "xz", "-0", "--keep", "--check=crc64", "data");
    assertThat(Fixtures.tool(dir, "xz", "--robot", "-lvv", "data.xz"))
        .containsIgnoringCase(Crc64.xz().add(file).toHex());
  }

  @ParameterizedTest
  @CsvSource({"-1, 1", "0, -1", "2, 1"})
  void refusesARangeOutsideTheArray(int offset, int count) {
    assertThatThrownBy(() -> Crc64.xz().update(new byte[2], offset, count))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }
}
