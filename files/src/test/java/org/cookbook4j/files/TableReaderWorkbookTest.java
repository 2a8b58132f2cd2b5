package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cookbook4j.files.WorkbookFixtures.ODS_TYPE;
import static org.cookbook4j.files.WorkbookFixtures.ods;
import static org.cookbook4j.files.WorkbookFixtures.open;
import static org.cookbook4j.files.WorkbookFixtures.rows;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.cookbook4j.files.format.Containers;
import org.cookbook4j.files.format.FileKind;
import org.cookbook4j.files.format.Input;
import org.cookbook4j.files.format.Password;
import org.cookbook4j.files.workbook.Cell;
import org.cookbook4j.files.workbook.SheetRows;
import org.cookbook4j.files.workbook.Workbook;
import org.cookbook4j.files.workbook.Workbooks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every format of workbook, and for OpenDocument and Excel's XML in particular. */
class TableReaderWorkbookTest {
  @TempDir Path dir;

  private static Workbook workbookIn(Path file) throws IOException {
    try (Input input = Input.open(file)) {
      FileKind outer = input.kind(null);
      return Workbooks.open(file, outer, Containers.inside(file, outer), Password.NONE);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls", "ods"})
  void readsTheSameValuesFromEachFormat(String format) throws IOException {
    try (Table table = open(Fixtures.resource("workbooks/kinds." + format))) {
      Map<String, TableRow> rows =
          table.rows().collect(Collectors.toMap(row -> row.get(0), row -> row));
      Map.ofEntries(
              Map.entry("text", "Zürich & Łódź"),
              Map.entry("lines", "a  b\nc"),
              Map.entry("whole", new BigDecimal("2024")),
              Map.entry("cents", new BigDecimal("-19.99")),
              Map.entry("sum", new BigDecimal("0.3")),
              Map.entry("third", new BigDecimal("0.333333333333333")),
              Map.entry("share", new BigDecimal("0.125")),
              Map.entry("days", new BigDecimal("1234.5")),
              Map.entry("date", LocalDate.of(2024, 2, 29)),
              Map.entry("moment", LocalDateTime.of(2024, 2, 29, 13, 45)),
              Map.entry("time", LocalTime.of(8, 30)),
              Map.entry("span", Duration.ofHours(36).plusMinutes(15)),
              Map.entry("truth", true),
              Map.entry("joined", "ab"))
          .forEach((kind, value) -> assertThat(rows.get(kind).value(1)).as(kind).isEqualTo(value));
      assertThat(rows.get("error").get(1)).isEqualTo("#DIV/0!");
      assertThat(rows.get("blank").get(1)).isEmpty();
      assertThat(rows.get("merged").cells()).containsExactly("merged", "", "7");
      assertThat(rows.get("date").line()).isEqualTo(11);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls", "ods", "fods"})
  void listsSheetsInTheirOrderAndReadsAnyOfThem(String format) throws IOException {
    Path file = Files.write(dir.resolve("any.csv"), Fixtures.resource("workbooks/kinds." + format));
    try (Table table = TableReader.standard().withoutHeader().withSheet("Année").open(file)) {
      assertThat(table.rows().map(TableRow::cells)).containsExactly(List.of("last", "2"));
    }
    try (Workbook workbook = workbookIn(file)) {
      assertThat(workbook.sheets().stream().map(sheet -> sheet.name() + " " + sheet.hidden()))
          .containsExactly("Kinds false", "Secret true", "Année false");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls", "ods"})
  void showsCellsInTheirFormats(String format) throws IOException {
    Path file = Files.write(dir.resolve("kinds"), Fixtures.resource("workbooks/kinds." + format));
    List<String> shown = new ArrayList<>();
    try (Workbook workbook = workbookIn(file);
        SheetRows rows = workbook.rows(workbook.sheets().get(0), Workbook.Detail.DISPLAYED)) {
      for (SheetRows.Row row = rows.next(); row != null; row = rows.next()) {
        row.cells().stream().map(Cell::displayed).forEach(shown::add);
      }
    }
    assertThat(shown)
        .containsSubsequence(
            "2024",
            "0.3",
            "12.5%",
            "1,234.50 days",
            "2024/02/29",
            "2024/02/29 13:45",
            "08:30",
            "36:15",
            "TRUE",
            "#DIV/0!");
  }

  @ParameterizedTest
  @ValueSource(strings = {"xlsx", "xls", "ods"})
  void refusesDamagedCopiesWithAnIoException(String format) throws IOException {
    byte[] whole = Fixtures.resource("workbooks/kinds." + format);
    assertThatThrownBy(() -> rows(Arrays.copyOf(whole, whole.length / 2)))
        .hasMessageContaining("cut short");
    assertThat(Fixtures.countRejected(whole, 200, WorkbookFixtures::rows)).isPositive();
  }

  @ParameterizedTest
  @CsvSource({
    "recipe.docx, Word document (docx)",
    "recipe.doc, Word document (doc)",
    "recipe.odt, text (odt)",
    "talk.odp, presentation (odp)",
    "locked.odt, encrypted"
  })
  void saysWhatADocumentIs(String name, String message) {
    assertThatThrownBy(() -> rows(Fixtures.resource("documents/" + name)))
        .isInstanceOf(IOException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "data.csv, a, zip archive",
    "Index/Document.iwa, a, Apple Numbers",
    "[Content_Types].xml, a, no document or workbook in it",
    "mimetype, application/vnd.sun.xml.calc, sxc",
    "mimetype, application/vnd.oasis.opendocument.graphics, graphics",
    "mimetype, " + ODS_TYPE + ", \"content.xml\" is missing",
    "xl/workbook.xml, <presentation/>, pptx",
    "xl/workbook.xml, <VisioDocument/>, Visio",
    "_rels/.rels, <a><Relationship Type=\"x/officeDocument\" Target=\"xl/workbook.bin\"/></a>, xlsb"
  })
  void saysWhatAnotherZipIs(String entry, String content, String message) {
    assertThatThrownBy(() -> rows(Fixtures.zip(UTF_8, entry, content)))
        .isInstanceOf(IOException.class)
        .hasMessageContaining(message);
  }

  @Test
  void repeatsOdsRowsAndCellsAndPassesOverEmptyOnes() throws IOException {
    String rows =
        """
        <table-header-rows><table-row><table-cell><p>a<tab/>b<line-break/><span>c</span><annotation><p>no</p></annotation></p></table-cell></table-row></table-header-rows>
        <table-row number-rows-repeated='1000'><table-cell number-columns-repeated='99999'/></table-row>
        <table-row-group><table-row number-rows-repeated='2'>
          <table-cell number-columns-repeated='2'/>
          <table-cell o:value-type='currency' o:value='1.50' number-columns-repeated='2'><p>2 €</p></table-cell>
          <table-cell o:value-type='string' o:string-value='x'><p>y</p></table-cell>
        </table-row></table-row-group>
        <table-row number-rows-repeated='99999999999'><table-cell/></table-row>""";
    assertThat(rows(ods(rows)))
        .containsExactly("1:a\tb\nc", "1002:||1.5|1.5|x", "1003:||1.5|1.5|x");
  }

  @Test
  void holdsARepeatedOdsCellOnce() throws IOException {
    String cell =
        "<table-cell number-columns-repeated='16000'><p>"
            + "x".repeat(30_000)
            + "</p></table-cell>";
    try (Table table =
        open(ods("<table-row number-rows-repeated='1000000'>" + cell + "</table-row>"))) {
      assertThat(table.rows().limit(3).map(row -> row.get(15_999).length()))
          .containsExactly(30_000, 30_000, 30_000);
    }
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "<table-row><table-cell number-columns-repeated='2000000000'><p>a</p></table-cell></table-row>, limit of 16384 columns",
        "<table-row number-rows-repeated='2000000000'><table-cell><p>a</p></table-cell></table-row>, limit of 16777216 rows",
        "<table-row><table-cell><p><s c='2000000000'/></p></table-cell></table-row>, too large",
        "<table-row number-rows-repeated='many'/>, damaged",
        "<table-row><table-cell o:value-type='date' o:date-value='2024-13-01'/></table-row>, 2024-13-01"
      })
  void refusesAnOdsThatNoSheetCouldHold(String rows, String message) {
    assertThatThrownBy(() -> rows(ods(rows)))
        .isInstanceOf(IOException.class)
        .hasMessageContaining(message);
  }

  @Test
  void neverTakesAnUncalculatedOdsFormulaForAValue() throws IOException {
    byte[] file =
        ods("<table-row><table-cell o:value-type='float' formula='of:=1+1'/></table-row>");
    assertThatThrownBy(() -> rows(file)).hasMessageContaining("formula");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
  void readsExcel2003Xml(String charset) throws IOException {
    String xml =
        """
        <?xml version="1.0" encoding="%s"?>
        <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
         <Worksheet ss:Name="Old"><Table><Row><Cell><Data ss:Type="String">no</Data></Cell></Row></Table>
          <WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet>
         <Worksheet ss:Name="New"><Table>
          <Row><Cell ss:MergeAcross="1"><Data ss:Type="String">Caf<B>é</B></Data></Cell><Cell><Data ss:Type="Number">1.10</Data></Cell></Row>
          <Row ss:Index="5"><Cell><Comment><Data>no</Data></Comment></Cell>
           <Cell ss:Index="3"><Data ss:Type="DateTime">2024-05-01T00:00:00.000</Data></Cell>
           <Cell><Data ss:Type="DateTime">1899-12-31T09:30:00.000</Data></Cell>
           <Cell><Data ss:Type="Boolean">0</Data></Cell><Cell><Data ss:Type="Error">#REF!</Data></Cell></Row>
         </Table></Worksheet>
        </Workbook>""";
    assertThat(rows(xml.formatted(charset).getBytes(charset)))
        .containsExactly("1:Café||1.1", "5:||2024-05-01|09:30:00|FALSE|#REF!");
  }
}
