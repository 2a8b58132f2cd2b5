package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cookbook4j.files.WorkbookFixtures.ONE_SHEET;
import static org.cookbook4j.files.WorkbookFixtures.open;
import static org.cookbook4j.files.WorkbookFixtures.rows;
import static org.cookbook4j.files.WorkbookFixtures.xlsx;
import static org.cookbook4j.files.WorkbookFixtures.xlsxParts;
import static org.cookbook4j.files.WorkbookFixtures.zip;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellFormulaTest {
  private static String show(CellFormula formula) {
    return formula.ranges().stream()
        .map(
            r ->
                "%c%d:%c%d"
                    .formatted(
                        'A' + r.firstColumn(), r.firstLine(), 'A' + r.lastColumn(), r.lastLine()))
        .map(range -> " " + range.replaceFirst("^(.*):\\1$", "$1"))
        .collect(joining("", formula.isSum() ? "sum" : "uses", ""));
  }

  private static List<String> formulas(byte[] workbook, int column) throws IOException {
    try (Table table = open(workbook)) {
      return table
          .rows()
          .flatMap(row -> row.formula(column).stream())
          .map(CellFormulaTest::show)
          .toList();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls", "ods"})
  void eachFormatGivesTheSameRanges(String format) throws Exception {
    byte[] workbook = Fixtures.resource("workbooks/formulas." + format);
    assertThat(formulas(workbook, 1))
        .containsExactly(
            "sum B2:B3",
            "sum B5:B6",
            "sum B4 B7",
            "sum B2 B5:B6",
            "sum B2:B3",
            "sum B2:B6",
            "uses B2",
            "uses B2",
            "uses B4 B7",
            "uses B2:B3",
            "uses B2:B3",
            "uses",
            "uses");
    assertThat(formulas(workbook, 2))
        .hasSize(17)
        .startsWith("sum B2 B2", "sum B3 B3")
        .endsWith("sum B18 B18");
    try (Table table = TableReader.standard().open(new ByteArrayInputStream(workbook))) {
      TableRow sum = Fixtures.serialized(table.rows().toList().get(2));
      assertThat(sum.formula("amount").map(CellFormulaTest::show)).contains("sum B2:B3");
      assertThat(sum.formula("item")).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          +(B2+B3)+SUM(B5:B4)           | sum B2 B3 B4:B5
          SUM(B2:B2)                    | sum B2
          SUBTOTAL(109,B2:B3)           | sum B2:B3
          SUMIF(B2:B4,">0")             | sum B2:B4
          SUM(B2:B3)*2                  | uses B2:B3
          -SUM(B2:B3)                   | uses B2:B3
          SUM(B2:B3)%                   | uses B2:B3
          SUM(B2:B3,1.5)                | uses B2:B3
          IF(B2>0,"B9",TRUE)            | uses B2
          CHOOSE(B2,B3,B4)              | uses B2 B3 B4
          ABS(B2)+LOG10(B3)             | uses B2 B3
          SUM('My sheet'!B2:B3)+B4      | uses B4
          SUM(rates)                    | uses
          """)
  void tellsASumFromOtherFormulas(String formula, String expected) throws IOException {
    String cell = "<row><c><f>%s</f><v>7</v></c></row>".formatted(formula);
    assertThat(formulas(xlsx(cell), 0)).containsExactly(expected);

    HSSFWorkbook xls = new HSSFWorkbook();
    var sheet = xls.createSheet();
    xls.createSheet("My sheet");
    var name = xls.createName();
    name.setNameName("rates");
    name.setRefersToFormula("'My sheet'!$A$1");
    sheet.createRow(0).createCell(0).setCellFormula(formula);
    var bytes = new ByteArrayOutputStream();
    xls.write(bytes);
    assertThat(formulas(bytes.toByteArray(), 0)).containsExactly(expected);
  }

  @Test
  void movesASharedFormulaAndKnowsATablesTotalRow() throws IOException {
    String cells =
        Stream.of(
                "<f t='shared' si='0' ref='A1:A2'>SUM($B$1:B1)</f>",
                "<f t='shared' si='0'/>",
                "<f>SUBTOTAL(109,Costs[Amount])</f>",
                "<f>SUM(Costs[Amount])</f>",
                "<f>SUMIFS(B1:B2,C1:C2,D5)</f>",
                "<f>" + "(".repeat(9999) + "B1</f>")
            .map("<row><c>%s<v>7</v></c></row>"::formatted)
            .collect(joining());
    assertThat(formulas(xlsx(cells), 0))
        .containsExactly("sum B1", "sum B1:B2", "sum A1:A2", "uses", "sum B1:B2", "uses");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=SUM(R[-2]C:R2C1)", "of:=SUM([.A1:.A2])"})
  void readsTheFormulasOfExcelsXml(String formula) throws IOException {
    String xml =
        """
        <Workbook xmlns='urn:schemas-microsoft-com:office:spreadsheet'><Worksheet Name='S'><Table>
        <Row Index='3'><Cell Formula='%s'><Data Type='Number'>3</Data></Cell></Row></Table></Worksheet></Workbook>""";
    assertThat(formulas(xml.formatted(formula).getBytes(UTF_8), 0)).containsExactly("sum A1:A2");
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0.0, true",
    "0, 0.0, true",
    "1, -1 -1 -1, true",
    "1, 5 5, false",
    "0, 5 5 5, false",
    "0, 0.0 2.0, false"
  })
  void refusesResultsThatAreAllOnePlaceholder(int onLoad, String results, boolean refused)
      throws IOException {
    String cells =
        Stream.of(results.split(" ", -1))
            .map("<row><c><f>B1*C1</f><v>%s</v></c></row>"::formatted)
            .collect(joining());
    byte[] workbook =
        zip(xlsxParts(ONE_SHEET + "<calcPr fullCalcOnLoad='" + onLoad + "'/>", cells));
    if (refused) {
      assertThatThrownBy(() -> rows(workbook)).hasMessageContaining("formula was never calculated");
    } else {
      assertThat(rows(workbook)).hasSameSizeAs(results.split(" ", -1));
    }
  }

  @Test
  void refusesTheFourThatJExcelApiStores() throws IOException {
    HSSFWorkbook xls = new HSSFWorkbook();
    var cell = xls.createSheet().createRow(0).createCell(0);
    cell.setCellFormula("2*3");
    cell.setCellValue(4);
    var bytes = new ByteArrayOutputStream();
    xls.write(bytes);
    assertThatThrownBy(() -> rows(bytes.toByteArray())).hasMessageContaining("never calculated");
  }
}
