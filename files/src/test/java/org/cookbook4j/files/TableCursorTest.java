package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.atLeastOnce;
import static org.mockito.Mockito.spy;
import static org.mockito.Mockito.verify;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableCursorTest {

  private static Table open(String text) throws IOException {
    return TableReader.standard().open(new ByteArrayInputStream(text.getBytes(UTF_8)));
  }

  @Test
  void aShortRowShowsNothingOfTheRowBefore() throws IOException {
    try (Table table = open("a,b,c\n1,2,3\n4,5\n")) {
      TableCursor cursor = table.cursor();
      cursor.next();
      cursor.next();
      assertThat(cursor.get(2)).isEmpty();
      assertThat(cursor.view(2)).isEmpty();
      assertThat(cursor.isBlank(2)).isTrue();
    }
  }

  @Test
  void whicheverCallComesFirstSeesTheCellUnescaped() throws IOException {
    try (Table table = open("a,b,c\n1,\"5\"\" pot\",\"=\"\"\"\"\"\n")) {
      TableCursor cursor = table.cursor();
      cursor.next();
      assertThat(cursor.get(1)).isEqualTo("5\" pot");
      assertThat(cursor.isBlank(2)).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r", "\r\n"})
  void countsEmptyLinesAndThoseInsideCells(String lineEnd) throws IOException {
    List<Long> lines = new ArrayList<>();
    try (Table table = open("a,b¶\"x¶y\",1¶¶¶z,2¶w,3".replace("¶", lineEnd))) {
      for (TableCursor cursor = table.cursor(); cursor.next(); ) {
        lines.add(cursor.line());
      }
    }
    assertThat(lines).containsExactly(2L, 6L, 7L);
  }

  /** Text is read in blocks whose size is a power of two, so they cut an odd length everywhere. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
          "x ""y"" z","1¶2"¶      ==> x "y" z·1¶2       ==> 2
          x, "1,5" ¬¶             ==> x·1,5             ==> 1
          "The \\"Blue\\" Inn",1¶ ==> The "Blue" Inn·1  ==> 1
          "pot, 5\\", red",1¶     ==> pot, 5", red·1    ==> 1
          "C:\\bills\\",1¶        ==> C:\\bills\\·1     ==> 1
          "The "Blue", Inn",1¶    ==> The "Blue", Inn·1 ==> 1
          "Blue" Inn,"1"¶         ==> "Blue" Inn·1      ==> 1
          "a "b",c",1¶            ==> a "b",c·1         ==> 1
          ="007",="1,5"¶          ==> 007·1,5           ==> 1
          oil¬filter,1¬¶          ==> oil¬filter·1      ==> 1
          x,"1"¬¬¶                ==> x·1               ==> 1
          x,1¶¬                   ==> x·1               ==> 1
          """)
  void aRowReadsTheSameWhereverABlockEnds(String row, String cells, int lines) throws IOException {
    String filler = row.length() % 2 == 0 ? "yy" : "y";
    String pair = row + filler + ",2¶";
    int pairs = 40_000;
    try (Table table =
        open(
            ("a,b¶" + "y,2¶".repeat(9) + pair.repeat(pairs))
                .replace('¶', '\n')
                .replace('¬', '\r'))) {
      List<TableRow> rows = table.rows().skip(9).toList();
      assertThat(rows.stream().map(read -> String.join("·", read.cells())).distinct())
          .containsExactly(cells.replace('¶', '\n').replace('¬', '\r'), filler + "·2");
      assertThat(rows.size()).isEqualTo(2 * pairs);
      assertThat(rows.get(rows.size() - 1).line()).isEqualTo(10 + (lines + 1L) * pairs);
    }
  }

  @Test
  void closingTheTableClosesItsStream() throws IOException {
    InputStream in = spy(new ByteArrayInputStream("a,b\n1,2\n".repeat(200_000).getBytes(UTF_8)));
    TableReader.standard().open(in).close();
    verify(in, atLeastOnce()).close();
  }
}
