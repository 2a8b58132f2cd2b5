package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The habits of programs that write tables. Here ¶ stands for LF and → for a tab. */
class TableReaderHabitsTest {
  private static String read(TableReader reader, String text) throws IOException {
    byte[] bytes = text.replace('¶', '\n').replace('→', '\t').getBytes(UTF_8);
    try (Table table = reader.open(new ByteArrayInputStream(bytes))) {
      String rows =
          table.rows().map(row -> " [" + String.join("·", row.cells()) + "]").collect(joining());
      String shown =
          String.join("·", table.headings()) + " >" + rows + " " + String.join("; ", table.notes());
      return shown.replace('\n', '¶').replace('\t', '→').strip();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
          a,b,c¶x,"1,200.50"→,EUR¶y,"2"→,EUR      ==> a·b·c > [x·1,200.50·EUR] [y·2·EUR]
          a,b,c¶1→,x,7→¶2→,y,8→¶3→,z,9→           ==> a·b·c > [1→·x·7→] [2→·y·8→] [3→·z·9→]
          a,b,c;¶1,x,p;¶2,y,q;                    ==> a·b·c; > [1·x·p;] [2·y·q;]
          a;¶x;¶y;                                ==> a· > [x·] [y·]
          a,b¶¶x,y¶¶z,w                           ==> a·b > [x·y] [z·w]
          Run,by me, today¶x,y¶1.5,2¶2.5,3        ==> x·y > [1.5·2] [2.5·3] rows above the header on line 2 were left out: 1 (see TableReader.withHeaderLine)
          a,b¶'x, y',1¶'z',2¶'it''s',3            ==> a·b > [x, y·1] [z·2] [it's·3]
          a,b¶'tis,1¶o'clock,2¶bakers',3          ==> a·b > ['tis·1] [o'clock·2] [bakers'·3]
          hh:mm¶09:15¶09:16                       ==> hh:mm > [09:15] [09:16]
          name¶Doe, Jo¶Roe, Al                    ==> name > [Doe, Jo] [Roe, Al]
          Sales¶shop, sum¶a, 1¶b, 2               ==> shop·sum > [a· 1] [b· 2] rows above the header on line 2 were left out: 1 (see TableReader.withHeaderLine)
          a→b¶1→"x¶→y"¶2→z                        ==> a·b > [1·x¶→y] [2·z]
          a,b,c¶1,x,2¶2y,3¶End                    ==> a·b·c > [1·x·2] [2y·3] [End] rows with fewer cells than the header, which may have slipped: 1, the first on line 3
          """)
  void readsWhatWasMeant(String text, String table) throws IOException {
    assertThat(read(TableReader.standard(), text)).isEqualTo(table);
  }

  @Test
  void knowsTheRowNamesOfR() throws IOException {
    assertThat(read(TableReader.standard(), "\"a\" \"b\"¶\"Fiat\" \"x\" 4.5¶\"Volvo\" \"y\" 2"))
        .startsWith("·a·b > [Fiat·x·4.5] [Volvo·y·2] the first column has no heading");
    assertThat(read(TableReader.standard(), "a→b¶1→x→4¶2→y→5")).startsWith("·a·b > [1·x·4]");
    assertThatThrownBy(() -> read(TableReader.standard(), "id,sum¶1,1,50¶2,2,25"))
        .hasMessageContaining("line 2: has 3 cells");
  }

  @Test
  void takesTheQuoteThatItIsGiven() throws IOException {
    assertThat(read(TableReader.standard().withQuote('"'), "a,b¶'x',1¶'y',2"))
        .isEqualTo("a·b > ['x'·1] ['y'·2]");
    assertThat(read(TableReader.standard().withQuote('\''), "a,b¶'x,z',1"))
        .isEqualTo("a·b > [x,z·1]");
    assertThatThrownBy(() -> TableReader.standard().withQuote('x')).hasMessageContaining("quote");
  }

  @Test
  void readsStrictTimesAndStylesInSeveralForms() throws IOException {
    var parts =
        WorkbookFixtures.xlsxParts(
            WorkbookFixtures.ONE_SHEET,
            "<row><c t='d'><v>09:14:59.99999999999987600</v></c><c t='d'><v>2024-03-05T16:00:00.00000000000123400</v></c><c s='1'><v>45356</v></c></row>");
    parts.put(
        "xl/styles.xml",
        "<s><cellXfs><AlternateContent><Choice><xf numFmtId='0'/></Choice><Fallback><xf numFmtId='0'/></Fallback></AlternateContent><xf numFmtId='14'/></cellXfs></s>");
    assertThat(WorkbookFixtures.rows(WorkbookFixtures.zip(parts)))
        .containsExactly("1:09:15:00|2024-03-05T16:00:00|2024-03-05");
  }

  private static byte[] xls(int sheets, int rows) throws IOException {
    var workbook = new HSSFWorkbook();
    for (int i = 0; i < sheets; i++) {
      var sheet = workbook.createSheet();
      for (int row = 0; row < rows; row++) {
        sheet.createRow(row).createCell(0).setCellValue("cell " + i + " " + row);
      }
    }
    var bytes = new ByteArrayOutputStream();
    workbook.write(bytes);
    return bytes.toByteArray();
  }

  @Test
  void aSectorOfZerosLosesNoRowUnseen() throws IOException {
    byte[] sound = xls(1, 400);
    List<String> all = WorkbookFixtures.rows(sound);
    int refused = 0;
    for (int start = 512; start < sound.length; start += 512) {
      byte[] damaged = sound.clone();
      Arrays.fill(damaged, start, start + 512, (byte) 0);
      try {
        assertThat(WorkbookFixtures.rows(damaged)).as("at %d", start).isEqualTo(all);
      } catch (IOException e) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(30);
  }

  @Test
  void findsTheLastOfManySheets() throws IOException {
    try (Table table =
        TableReader.standard()
            .withColumns("cell 29 0")
            .open(new ByteArrayInputStream(xls(30, 3)))) {
      assertThat(table.rows().map(row -> row.get(0))).containsExactly("cell 29 1", "cell 29 2");
    }
  }
}
