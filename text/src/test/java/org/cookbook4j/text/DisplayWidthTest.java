package org.cookbook4j.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cookbook4j.testing.CaseTable;
import org.cookbook4j.testing.CaseTable.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DisplayWidthTest {
  static Stream<Row> widths() {
    return CaseTable.rows("width");
  }

  @ParameterizedTest
  @MethodSource("widths")
  void measures(Row row) {
    assertThat(DisplayWidth.of(row.text("text"))).isEqualTo(row.integer("columns"));
  }

  @ParameterizedTest
  @CsvSource({
    "\u2764\uFE0F,2",
    "\u2764,1",
    "#\u20E3,2",
    "a\uFE0F,1",
    "\u1112\u1161\u11AB,2",
    "a\u200Bb,2",
    "a\u00ADb,3",
    "ｶﾞ,2",
    "\u261D🏽,2",
    "\uD800,1"
  })
  void measuresSequences(String text, int width) {
    assertThat(DisplayWidth.of(text)).isEqualTo(width);
  }

  @Test
  void escapeSequencesTakeNoRoom() {
    assertThat(DisplayWidth.of("\033[38;5;196mred\033[0m\033(B")).isEqualTo(3);
    assertThat(DisplayWidth.of("\033]8;;https://example.com\033\\link\033]8;;\007")).isEqualTo(4);
    assertThat(DisplayWidth.truncate("\033[1m日本語\033[0m", 5)).isEqualTo("\033[1m日本\033[0m");
  }

  @Test
  void padsWithAnyFill() {
    assertThat(Align.LEFT.pad("é", 3)).isEqualTo("é  ");
    assertThat(Align.RIGHT.pad("x", 6, "＊")).isEqualTo("＊＊ x");
    assertThat(Align.CENTER.pad("x", 8, "-=")).isEqualTo("-=-x-=-=");
    assertThat(Align.RIGHT.pad("long", 2)).isEqualTo("long");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Align.LEFT.pad("x", 3, ""))
        .withMessageContaining("no width");
  }

  @Test
  void tablesWriteNumbersWithoutExponents() {
    List<Object> cells =
        List.of(
            new BigDecimal("1E+3"),
            new BigDecimal("0E-8"),
            new BigDecimal("2.50"),
            1.25e7,
            1e-5,
            2e23,
            1.1e10f,
            0.5,
            Double.NaN,
            "1E+3",
            new BigDecimal("1E+999999999"));
    assertThat(TextTable.standard().render(List.of(cells)).strip().split(" +"))
        .containsExactly(
            "1000",
            "0.00000000",
            "2.50",
            "12500000.0",
            "0.00001",
            "200000000000000000000000.0",
            "11000000000.0",
            "0.5",
            "NaN",
            "1E+3",
            "1E+999999999");
  }

  @Test
  void tablesTakeRaggedAndTallRows() {
    var rows =
        List.of(Arrays.asList("日本\nJapan", 125, null), List.of("Åland"), List.of("x", 7, "note"));
    assertThat(TextTable.standard().withHeader("Place", "People").render(rows))
        .isEqualTo(
            "Place  People\n-----  ------  ----\n日本      125\nJapan\nÅland\nx           7  note\n");
    assertThat(
            TextTable.standard()
                .withAlignments(Align.RIGHT)
                .render(List.of(List.of("a"), List.of("bbb"))))
        .isEqualTo("  a\nbbb\n");
    assertThat(TextTable.standard().render(List.of())).isEmpty();
  }
}
