package org.cookbook4j.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A workbook's cells read as their formats show them. Day 45352 is Friday, 1 March 2024. */
class DocumentsCellsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
      [$-407]d\\. mmmm yyyy ==> 45352 ==> 1. März 2024
      [$-fr-FR]dddd d mmmm;@ ==> 45352 ==> vendredi 1 mars
      [$-419]d mmmm ==> 45352 ==> 1 марта
      [$-419]mmmm ==> 45352 ==> март
      [$-411]ggge"年"m"月"d"日"(aaa) ==> 45352 ==> 令和6年3月1日(金)
      [$-411]gee.m.d ==> 45352 ==> R06.3.1
      ge/m/d ==> 45352 ==> 2024/3/1
      [$-F800]ddd, mmm dd, YYYY ==> 45352 ==> Fri, Mar 01, 2024
      mmmmm-yy ==> 45352 ==> M-24
      yyyy-mm-dd hh:mm:ss ==> 45352.5625 ==> 2024-03-01 13:30:00
      h:mm AM/PM ==> 45352 ==> 12:00 AM
      h A/P ==> 0.5625 ==> 1 P
      mm:ss.0 ==> 0.00071181 ==> 01:01.5
      [h]:mm ==> 1.5 ==> 36:00
      General" pcs" ==> -3 ==> -3 pcs
      General;[Red]\\(General\\) ==> -3 ==> (3)
      0.0;-0.0; ==> 0 ==> ``
      ;;; ==> 7 ==> ``
      _($* #,##0.00_);_($* \\(#,##0.00\\) ==> -1234.5 ==> $(1,234.50)
      """)
  void showsACellInItsFormat(String code, String value, String shown) throws IOException {
    Map<String, String> parts =
        WorkbookFixtures.xlsxParts(
            WorkbookFixtures.ONE_SHEET, "<row><c s='0'><v>" + value + "</v></c></row>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='"
            + code
            + "'/></numFmts><cellXfs><xf numFmtId='164'/></cellXfs></styleSheet>");
    assertThat(Documents.text(new ByteArrayInputStream(WorkbookFixtures.zip(parts))))
        .isEqualTo(shown);
  }
}
