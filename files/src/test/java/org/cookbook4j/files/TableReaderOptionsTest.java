package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Merged cells, and columns that are asked for by their headings. */
class TableReaderOptionsTest {
  private static final TableReader REPEATING = TableReader.standard().repeatingMergedCells();

  private static final String PAGE =
      """
      <html><table><thead><tr><td colspan=4>Stock
      <tr><th rowspan=9>Region<th rowspan=2>Shop<th colspan=2>Items<tr><th>May<th>June</thead>
      <tr><td rowspan=3>North<td>Mill<td>1<td>2<tr><td>Farm<td colspan=2>3<tr><td>Dairy<td>4<td>5
      <tr><td rowspan=0>South<td rowspan=2>Quay<td rowspan=2 colspan=2>6<tr></table>""";

  private static final String EXCEL_XML =
      """
      <?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">
      <Worksheet Name="S"><Table>
      <Row><Cell MergeAcross="1" MergeDown="1"><Data Type="String">a</Data></Cell></Row>
      <Row><Cell Index="3"><Data Type="Number">1</Data></Cell></Row></Table></Worksheet></Workbook>""";

  private static List<String> rows(TableReader reader, byte[] file) throws IOException {
    try (Table table = reader.open(new ByteArrayInputStream(file))) {
      return table.rows().map(row -> String.join("|", row.cells())).toList();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls", "fods", "html"})
  void repeatsAMergedValueOnlyWhenAsked(String format) throws IOException {
    byte[] file =
        format.equals("html")
            ? PAGE.getBytes(UTF_8)
            : Fixtures.resource("workbooks/merged." + format);
    assertThat(rows(REPEATING.withColumns("Region", "May", "June"), file))
        .containsExactly("North|Mill|1|2", "North|Farm|3|3", "North|Dairy|4|5", "South|Quay|6|6");
    assertThat(rows(TableReader.standard().withColumns("May", "June"), file))
        .containsExactly("North|Mill|1|2", "|Farm|3|", "|Dairy|4|5", "South|Quay|6|");
    try (Table table = REPEATING.open(new ByteArrayInputStream(file))) {
      assertThat(table.headings()).startsWith("Region", "Shop");
    }
  }

  @Test
  void repeatsInExcelsXmlAndLeavesTextAlone() throws IOException {
    assertThat(rows(REPEATING.withoutHeader(), EXCEL_XML.getBytes(UTF_8)))
        .containsExactly("a|a", "a|a|1");
    assertThat(rows(REPEATING, "a,b\nx,1\n,2\n".getBytes(UTF_8))).containsExactly("x|1", "|2");
  }

  private static byte[] merging(String ranges) throws IOException {
    Map<String, String> parts =
        WorkbookFixtures.xlsxParts(
            WorkbookFixtures.ONE_SHEET, "<row><c><f>B9</f><v>1</v></c></row>");
    parts.computeIfPresent(
        "xl/sheet.xml",
        (name, xml) ->
            xml.replace("</worksheet>", "<mergeCells>" + ranges + "</mergeCells></worksheet>"));
    return WorkbookFixtures.zip(parts);
  }

  @Test
  void aHugeRangeMakesUpNoRowsAndOverlapsAreRefused() throws IOException {
    String whole = "<mergeCell ref='A1:XFD1048576'/>";
    try (Table table = REPEATING.withoutHeader().open(new ByteArrayInputStream(merging(whole)))) {
      List<TableRow> rows = table.rows().toList();
      assertThat(rows).extracting(TableRow::size).containsExactly(16_384);
      assertThat(rows.get(0).formula(0)).isPresent();
      assertThat(rows.get(0).formula(1)).isEmpty();
    }
    assertThatIOException()
        .isThrownBy(() -> rows(REPEATING, merging(whole.repeat(2))))
        .withMessageContaining("merged cells overlap");
  }

  @Test
  void everyMethodTakesAHeading() throws IOException {
    try (Table table =
        TableReader.standard()
            .open(new ByteArrayInputStream(Fixtures.resource("workbooks/formulas.xlsx")))) {
      assertThat(List.of("amount", "3", "4", "price"))
          .filteredOn(table::hasColumn)
          .containsExactly("amount", "3");
      assertThat(table.position(2, "amount")).isEqualTo(table.position(2, 1));
      TableCursor cursor = table.cursor();
      while (cursor.next()) {
        assertThat(
                List.of(
                    cursor.get("amount"),
                    cursor.view("amount"),
                    cursor.isBlank("amount"),
                    cursor.value("amount"),
                    cursor.number("amount"),
                    cursor.formula("amount")))
            .isEqualTo(
                List.of(
                    cursor.get(1),
                    cursor.view(1),
                    cursor.isBlank(1),
                    cursor.value(1),
                    cursor.number(1),
                    cursor.formula(1)));
        TableRow row = cursor.row();
        assertThat(List.of(row.isBlank("twice"), row.position("twice")))
            .isEqualTo(List.of(row.isBlank(2), row.position(2)));
      }
    }
  }
}
