package org.cookbook4j.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.stream.Stream;
import org.cookbook4j.testing.CaseTable;
import org.cookbook4j.testing.CaseTable.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TabsTest {
  static Stream<Row> expansions() {
    return CaseTable.rows("expand-tabs");
  }

  @ParameterizedTest
  @MethodSource("expansions")
  void expands(Row row) {
    assertThat(Tabs.expand(row.text("text"), row.integer("tab_size")))
        .isEqualTo(row.text("expected"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 8})
  void compressingNeverChangesTheLayout(int size) {
    for (String text :
        RandomText.samples(List.of(" ", "   ", "\t", "a", "😀", "\n", "\r"), 1_000, 20)) {
      assertThat(Tabs.expand(Tabs.compress(text, size), size)).isEqualTo(Tabs.expand(text, size));
    }
  }

  @Test
  void compressesOnlyUpToAStop() {
    assertThat(Tabs.compress("          a  b", 4)).isEqualTo("\t\t  a  b");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Tabs.expand("", 0))
        .withMessage("tabSize must be positive: 0");
  }
}
