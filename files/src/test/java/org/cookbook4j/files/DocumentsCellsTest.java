package org.cookbook4j.files;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.cookbook4j.testing.CaseTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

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
      [h]:mm ==> -0.0625 ==> -1:30
      [ss].00 ==> 0.00071181 ==> 61.50
      yyyy ==> -5 ==> 1899-12-25
      yyyy ==> 1e9 ==> 1000000000
      [>=1000]0.0,"K";[>=1]0;0.0 ==> -5 ==> -5.0
      [=0]"nil";0.0 ==> -5 ==> -5.0
      [<=-1000]\\-0,"K";0 ==> -5000 ==> -5K
      [>5]0.0 ==> 3 ==> 3
      0.0E+0 ==> 9.96 ==> 1.0E+1
      # ?/? ==> 1.999 ==> 2
      ?.?? ==> 7 ==> 7.
      0.00 ==> 1.005 ==> 1.01
      General" pcs" ==> -3 ==> -3 pcs
      General;[Red]\\(General\\) ==> -3 ==> (3)
      0.0;-0.0; ==> 0 ==> ``
      ;;; ==> 7 ==> ``
      _($* #,##0.00_);_($* \\(#,##0.00\\) ==> -1234.5 ==> $(1,234.50)
      """)
  void showsACellInItsFormat(String code, String value, String shown) throws IOException {
    assertThat(shown(code, value)).isEqualTo(shown);
  }

  static Stream<CaseTable.Row> formats() {
    return CaseTable.rows("number-formats");
  }

  @ParameterizedTest
  @MethodSource("formats")
  void agreesWithLibreOfficeButForSpaces(CaseTable.Row row) throws IOException {
    List<String> values = row.list("values");
    for (int i = 0; i < values.size(); i++) {
      assertThat(shown(row.text("code"), values.get(i)))
          .isEqualToIgnoringWhitespace(row.list("shown").get(i));
    }
  }

  @Test
  void noCodeMakesAWorkbookUnreadable() {
    var random = new SplittableRandom(3);
    String[] pieces = "0 # ? . , % / E+ ; \\ \" [ ] [$ [<1] _ * 8 @ General [h] s €".split(" ", -1);
    for (int i = 0; i < 1000; i++) {
      String code =
          random
              .ints(random.nextInt(1, 9), 0, pieces.length)
              .mapToObj(n -> pieces[n])
              .collect(joining());
      String value = List.of("0", "-0.5", "12345.678").get(i % 3);
      assertThatCode(() -> shown(code, value)).as(code).doesNotThrowAnyException();
    }
  }

  private static String shown(String code, String value) throws IOException {
    Map<String, String> parts =
        WorkbookFixtures.xlsxParts(
            WorkbookFixtures.ONE_SHEET, "<row><c s='0'><v>" + value + "</v></c></row>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='"
            + code.replace("<", "&lt;").replace("'", "&apos;")
            + "'/></numFmts><cellXfs><xf numFmtId='164'/></cellXfs></styleSheet>");
    return Documents.text(new ByteArrayInputStream(WorkbookFixtures.zip(parts)));
  }
}
