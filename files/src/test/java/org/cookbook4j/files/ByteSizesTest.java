package org.cookbook4j.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ByteSizesTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "12 B, 12",
    "1.5 MB, 1500000",
    "1.5MiB, 1572864",
    "' 2 kb ', 2000",
    "1k, 1000",
    "1Ki, 1024",
    ".5 KIB, 512",
    "3 bytes, 3",
    "2 Megabytes, 2000000",
    "1 gibibyte, 1073741824",
    "0.3 KiB, 307",
    "-1 kB, -1000",
    "+1. kB, 1000",
    "1.024 kB, 1024",
    "'2,048.5 kB', 2048500",
    "'2.048,5 kB', 2048500",
    "'2\u202f048,5\u00a0kB', 2048500",
    "2’048 kB, 2048000",
    "1_000_000, 1000000",
    "'1,234,567 kB', 1234567000",
    "1.234.567 kB, 1234567000",
    "'12,34,567 B', 1234567",
    "'-1,024 bytes', -1024",
    "'1,5 MB', 1500000",
    "'0,125 MB', 125000",
    "'1234,567 kB', 1234567",
    "9223372036854775807, 9223372036854775807",
    "7 EiB, 8070450532247928832"
  })
  void parses(String text, long bytes) {
    assertThat(ByteSizes.parse(text)).isEqualTo(bytes);
  }

  @ParameterizedTest
  @CsvSource({
    "'', not a size",
    "MB, not a size",
    "'1,024 kB', write 1024 or 1.024",
    "'1,23,4 MB', not a size",
    "'1,234 567 MB', not a size",
    "'1,2.5 MB', not a size",
    "'1, MB', not a size",
    "1 5 MB, not a size",
    "1.2.3 MB, not a size",
    ". MB, not a size",
    "1e3, not a size",
    "5 Mbit, no unit",
    "1 iB, no unit",
    "8 EiB, too large",
    "9223372036854775808, too large"
  })
  void refuses(String text, String cause) {
    assertThatThrownBy(() -> ByteSizes.parse(text))
        .isInstanceOf(NumberFormatException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0 B, 0 B",
    "999, 999 B, 999 B",
    "1000, 1.0 kB, 1000 B",
    "1024, 1.0 kB, 1.0 KiB",
    "1050, 1.1 kB, 1.0 KiB",
    "999949, 999.9 kB, 976.5 KiB",
    "999950, 1.0 MB, 976.5 KiB",
    "1048575, 1.0 MB, 1.0 MiB",
    "-1000, -1.0 kB, -1000 B",
    "-9223372036854775808, -9.2 EB, -8.0 EiB"
  })
  void roundsAndThenPicksTheUnit(long bytes, String decimal, String binary) {
    assertThat(ByteSizes.decimal(bytes)).isEqualTo(decimal);
    assertThat(ByteSizes.binary(bytes)).isEqualTo(binary);
  }
}
