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

class IndentationTest {
  static Stream<Row> dedents() {
    return CaseTable.rows("dedent");
  }

  @ParameterizedTest
  @MethodSource("dedents")
  void dedentsWithAnyLineEnd(Row row) {
    for (String end : List.of("\n", "\r\n", "\r")) {
      assertThat(Indentation.dedent(row.text("text").replace("\n", end)))
          .isEqualTo(row.text("expected").replace("\n", end));
    }
  }

  @Test
  void keepsLineEndsAndLeavesBlankLinesBare() {
    String text = "  a\r\n\n\t b\r   c";
    assertThat(Indentation.set(text, 1)).isEqualTo(" a\r\n\n b\r c");
    assertThat(Indentation.add(text, "> ")).isEqualTo(">   a\r\n\n> \t b\r>    c");
    assertThat(Indentation.remove(Indentation.add(text, 3), 3)).isEqualTo(text);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Indentation.remove(text, 2))
        .withMessageStartingWith("line 3 ");
  }
}
