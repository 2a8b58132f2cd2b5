package org.cookbook4j.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes small workbooks, and reads them back through {@link TableReader}. */
final class WorkbookFixtures {
  static final String ODS_TYPE = "application/vnd.oasis.opendocument.spreadsheet";
  static final String ONE_SHEET = "<sheets><sheet name='S' r:id='s1'/></sheets>";
  private static final String TYPES =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private WorkbookFixtures() {}

  static Table open(byte[] file) throws IOException {
    return TableReader.standard().withoutHeader().open(new ByteArrayInputStream(file));
  }

  /** Returns each row as its number and its cells, as in {@code 3:a||b}. */
  static List<String> rows(byte[] file) throws IOException {
    try (Table table =
        TableReader.standard()
            .withoutHeader()
            .withColumns("1")
            .open(new ByteArrayInputStream(file))) {
      return table
          .rows()
          .map(row -> row.line() + ":" + String.join("|", row.cells()).replaceAll("\\|+$", ""))
          .toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  static String link(String id, String kind, String target) {
    return "<Relationship Id='%s' Type='%s/%s' Target='%s'/>".formatted(id, TYPES, kind, target);
  }

  /** Returns the parts of an xlsx file with these rows, for a test to change. */
  static Map<String, String> xlsxParts(String workbook, String rows) {
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put(
        "_rels/.rels",
        "<Relationships>" + link("w", "officeDocument", "xl/workbook.xml") + "</Relationships>");
    parts.put("xl/workbook.xml", "<workbook xmlns:r='" + TYPES + "'>" + workbook + "</workbook>");
    parts.put(
        "xl/_rels/workbook.xml.rels",
        "<Relationships>" + link("s1", "worksheet", "sheet.xml") + "</Relationships>");
    parts.put("xl/sheet.xml", "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    return parts;
  }

  static byte[] xlsx(String rows) throws IOException {
    return zip(xlsxParts(ONE_SHEET, rows));
  }

  static byte[] zip(Map<String, String> parts) throws IOException {
    return Fixtures.zip(
        UTF_8,
        parts.entrySet().stream()
            .flatMap(part -> Stream.of(part.getKey(), part.getValue()))
            .toArray(String[]::new));
  }

  static byte[] ods(String rows) throws IOException {
    String content =
        """
        <o:document-content xmlns:o='urn:oasis:names:tc:opendocument:xmlns:office:1.0'
            xmlns='urn:oasis:names:tc:opendocument:xmlns:table:1.0'>
          <o:body><o:spreadsheet><table name='S'>%s</table></o:spreadsheet></o:body>
        </o:document-content>""";
    return Fixtures.zip(UTF_8, "mimetype", ODS_TYPE, "content.xml", content.formatted(rows));
  }
}
