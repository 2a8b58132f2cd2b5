package org.cookbook4j.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cookbook4j.files.WorkbookFixtures.ONE_SHEET;
import static org.cookbook4j.files.WorkbookFixtures.link;
import static org.cookbook4j.files.WorkbookFixtures.rows;
import static org.cookbook4j.files.WorkbookFixtures.xlsx;
import static org.cookbook4j.files.WorkbookFixtures.xlsxParts;
import static org.cookbook4j.files.WorkbookFixtures.zip;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableReaderXlsxTest {
  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0 | General                 | 19.989999999999998 | 19.99
          0 | General                 | 1E+20              | 100000000000000000000
          0 | General                 | 1.25E-9            | 0.00000000125
          0 | General                 | -0                 | 0
          0 | General                 | 123456789012345678 | 123456789012346000
          0 | General                 | INF                | #NUM!
          0 | 0.00 USD                | 45351              | 45351
          0 | [Red]"days"\\ \\h@      | 45351              | 45351
          0 | [$-407]d/\\ mmmm;@      | 45351              | 2024-02-29
          0 | mm                      | 45351              | 2024-02-29
          1 | yyyy-mm-dd              | 43889              | 2024-02-29
          1 | yyyy-mm-dd              | 0                  | 1904-01-01
          0 | yyyy-mm-dd              | 1                  | 1900-01-01
          0 | yyyy-mm-dd              | 61                 | 1900-03-01
          0 | yyyy-mm-dd              | 20240229           | 20240229
          0 | yyyy-mm-dd hh:mm:ss.000 | 45351.999999999    | 2024-03-01
          0 | h:mm                    | 45351.5            | 2024-02-29T12:00:00
          1 | h:mm AM/PM              | 0.75               | 18:00:00
          0 | [h]:mm                  | 1.5                | PT36H
          0 | 14                      | 45351              | 2024-02-29
          0 | 57                      | 45351              | 2024-02-29
          0 | 21                      | 0.25               | 06:00:00
          0 | 46                      | 0.25               | PT6H
          0 | 44                      | 0.25               | 0.25
          """)
  void tellsDatesFromNumbersByTheirFormat(int from1904, String format, String stored, String text)
      throws IOException {
    var parts =
        xlsxParts(
            "<workbookPr date1904='" + from1904 + "'/>" + ONE_SHEET,
            "<row><c s='1'><v>" + stored + "</v></c></row>");
    parts.put(
        "xl/styles.xml",
        """
        <styleSheet><numFmts><numFmt numFmtId='164' formatCode='%s'/></numFmts>
        <cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf/><xf numFmtId='%s'/></cellXfs></styleSheet>"""
            .formatted(format, format.matches("\\d+") ? format : "164"));
    assertThat(rows(zip(parts))).containsExactly("1:" + text);
  }

  @Test
  void placesRowsAndCellsThatGiveNoPosition() throws IOException {
    String rows =
        """
        <row><c><v>1</v></c><c/><c><v>2</v></c></row><row/>
        <row><c r='c3'><v>3</v></c><c><v>4</v></c><c r='A3'><v>5</v></c></row>
        <row><c r='B9' t='b'><v>1</v></c></row><row r='20'><c t='d'><v>2024-05-01T10:00:00Z</v></c></row>""";
    assertThat(rows(xlsx(rows)))
        .containsExactly("1:1||2", "3:5||3|4", "9:|TRUE", "20:2024-05-01T10:00:00");
  }

  @Test
  void readsEachFormOfText() throws IOException {
    var parts =
        xlsxParts(
            ONE_SHEET,
            """
            <row><c t='s'><v>1</v></c><c t='s'><v>0</v></c><c t='s'><v>2</v></c>
            <c t='inlineStr'><is><t><![CDATA[<b>]]></t></is></c><c t='str'><f>A1</f><v>a_x0009_b</v></c></row>""");
    parts.put(
        "xl/sharedStrings.xml",
        """
        \ufeff<sst><si><t/></si>
        <si><r><rPr><b/></rPr><t>東</t></r> <r><t>京</t></r><rPh><t>トウキョウ</t></rPh></si>
        <si><t>a_x000D_b_x005F_x000D__x0024_</t></si></sst>""");
    assertThat(rows(zip(parts))).containsExactly("1:東京||a\rb_x000D_$|<b>|a\tb");
  }

  @Test
  void followsTheLinksOfAStrictWorkbookWithPrefixes() throws IOException {
    String strict = "xmlns:x='http://purl.oclc.org/ooxml/spreadsheetml/main'";
    var parts = new HashMap<String, String>();
    parts.put("_rels/.rels", "<a>" + link("w", "officeDocument", "/book/main.xml") + "</a>");
    parts.put(
        "book/main.xml",
        "<x:workbook "
            + strict
            + "><x:sheets><x:sheet name='Chart' id='c'/><x:sheet name='Module' state='veryHidden' id=''/><x:sheet name='Data' id='d'/></x:sheets></x:workbook>");
    parts.put(
        "book/_rels/main.xml.rels",
        "<a>"
            + link("d", "worksheet", "../My%20Sheets/./One.xml")
            + link("c", "chartsheet", "c.xml")
            + "</a>");
    parts.put(
        "my sheets/one.xml",
        "<x:worksheet "
            + strict
            + "><x:sheetData><x:row><x:c><x:v>7</x:v></x:c></x:row></x:sheetData></x:worksheet>");
    assertThat(rows(zip(parts))).containsExactly("1:7");
  }

  @Test
  void takesZerosForUncalculatedOnlyWhenNoFormulaHasAnotherResult() throws IOException {
    String onLoad = ONE_SHEET + "<calcPr fullCalcOnLoad='1'/>";
    String zero = "<row><c><f>1+1</f><v>0</v></c></row>";
    assertThatThrownBy(() -> rows(zip(xlsxParts(onLoad, zero + "<row><c><v>5</v></c></row>"))))
        .hasMessageContaining("formula");
    assertThat(rows(zip(xlsxParts(onLoad, zero + "<row><c><f>2</f><v>2</v></c></row>"))))
        .containsExactly("1:0", "2:2");
    assertThat(rows(xlsx(zero))).containsExactly("1:0");
  }

  @ParameterizedTest
  @CsvSource({
    "<row><c><f>1+1</f><v/></c></row>, formula",
    "<row><c t=\"s\"><v>3</v></c></row>, shared string 3 is missing",
    "<row><c><v>1d</v></c></row>, \"1d\"",
    "<row><c r=\"ZZZZZZZZZZZZZZZ1\"><v>1</v></c></row>, limit",
    "<row><c><v>1</v></row>, bad XML"
  })
  void refusesCellsThatHaveNoValue(String rows, String message) {
    assertThatThrownBy(() -> rows(xlsx(rows)))
        .isInstanceOf(IOException.class)
        .hasMessageContaining(message);
  }

  @Test
  void readsNoEntityAndNoEndlessNesting() throws IOException {
    Path other = Files.writeString(dir.resolve("other.txt"), "1");
    var parts = xlsxParts(ONE_SHEET, "<row><c><v>&e;</v></c></row>");
    parts.compute(
        "xl/sheet.xml",
        (name, xml) -> "<!DOCTYPE a [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>" + xml);
    assertThatThrownBy(() -> rows(zip(parts))).hasMessageContaining("DOCTYPE");
    assertThatThrownBy(() -> rows(xlsx("<a>".repeat(5000)))).hasMessageContaining("limit");
  }

  @Test
  void streamsASheetLargerThanTheHeapAndRefusesWhatCannotFit() throws Exception {
    String text = "x".repeat(1000);
    Files.write(
        dir.resolve("rows"),
        xlsx(("<row><c t='str'><v>" + text + "</v></c></row>").repeat(40_000)));
    Files.write(
        dir.resolve("cell"), xlsx("<row><c t='str'><v>" + text.repeat(20_000) + "</v></c></row>"));
    Files.write(dir.resolve("tag"), xlsx("<row a='" + text.repeat(20_000) + "'/>"));
    var parts = xlsxParts(ONE_SHEET, "");
    parts.put(
        "xl/sharedStrings.xml",
        "<sst>" + ("<si><t>" + text + "</t></si>").repeat(40_000) + "</sst>");
    Files.write(dir.resolve("strings"), zip(parts));
    var result =
        Fixtures.child(Counting.class)
            .keepingOnClassPath(entry -> !entry.contains("poi-"))
            .run(dir.toString());
    assertThat(result.out())
        .as(result.err())
        .containsSubsequence("40000", "too large", "too large", "too large");
  }

  static final class Counting {
    public static void main(String[] args) {
      for (String name : List.of("rows", "cell", "tag", "strings")) {
        try (Table table = TableReader.standard().withoutHeader().open(Path.of(args[0], name))) {
          System.out.println(table.rows().count());
        } catch (IOException | UncheckedIOException e) {
          System.out.println(e.getMessage());
        }
      }
    }
  }
}
