package org.cookbook4j.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.cookbook4j.testing.CaseTable;
import org.cookbook4j.testing.CaseTable.Row;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CasesTest {
  static Stream<Row> foldings() {
    return CaseTable.rows("casefold");
  }

  @ParameterizedTest
  @MethodSource("foldings")
  void folds(Row row) {
    assertThat(Cases.fold(row.text("text"))).isEqualTo(row.text("expected"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      we'll SEE      | We'll see      | We'll See      | WE'LL see
      'tis i         | 'tis i         | 'Tis I         | 'TIS I
      1st rock’n’roll| 1st rock’n’roll| 1st Rock’n’roll| 1ST ROCK’N’ROLL
      ΟΔΟΣ ΣΑΣ.      | Οδος σας.      | Οδος Σας.      | οδος σας.
      ǆep ﬁn ß       | ǅep ﬁn ß       | ǅep Fin Ss     | ǄEP FIN SS
      𐐨𐐀             | 𐐀𐐨             | 𐐀𐐨             | 𐐀𐐨
      ""             | ""             | ""             | ""
      """)
  void changesCase(String text, String capitalized, String title, String swapped) {
    assertThat(List.of(Cases.capitalize(text), Cases.title(text), Cases.swap(text)))
        .containsExactly(capitalized, title, swapped);
  }

  @ParameterizedTest
  @CsvSource({
    "é 1,true,false,false,false",
    "É 1,false,true,true,true",
    "We Two,false,false,true,false",
    "We two,false,false,false,true",
    "12,false,false,false,false"
  })
  void testsCase(String text, boolean lower, boolean upper, boolean title, boolean capitalized) {
    assertThat(
            List.of(
                Cases.isLower(text),
                Cases.isUpper(text),
                Cases.isTitle(text),
                Cases.isCapitalized(text)))
        .containsExactly(lower, upper, title, capitalized);
  }
}
