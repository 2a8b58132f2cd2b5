package org.cookbook4j.files.document;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cookbook4j.files.format.FileKind;
import org.cookbook4j.files.format.Password;
import org.cookbook4j.files.office.OfficePackage;
import org.cookbook4j.files.office.OfficePackage.Link;
import org.cookbook4j.files.workbook.Cell;
import org.cookbook4j.files.workbook.SheetRows;
import org.cookbook4j.files.workbook.Workbook;
import org.cookbook4j.files.workbook.Workbooks;
import org.jspecify.annotations.Nullable;

/** Lays out the sheets of an xlsx or xls workbook, with cells as a spreadsheet shows them. */
final class SheetText {
  private SheetText() {}

  /** Reads a workbook, whose parts are given if it is zipped, with its shapes and charts. */
  static String read(Path file, FileKind kind, @Nullable OfficePackage parts, Reading reading)
      throws IOException {
    Layout layout = reading.newLayout();
    Map<String, String> sheetParts =
        parts == null ? new LinkedHashMap<>() : sheetParts(parts, reading);
    try (Workbook workbook =
        Workbooks.open(file, parts == null ? kind : FileKind.ZIP, kind, Password.NONE)) {
      for (Workbook.Sheet sheet : workbook.sheets()) {
        writeCells(workbook, sheet, layout, reading.budget());
        String part = sheetParts.remove(sheet.name());
        if (parts != null && part != null) {
          writeDrawings(parts, part, layout, reading);
        }
        layout.separate();
      }
    }
    // What is left are the sheets that hold only a chart.
    for (String part : sheetParts.values()) {
      writeDrawings(requireNonNull(parts), part, layout, reading);
      layout.separate();
    }
    if (kind == FileKind.XLS) {
      XlsShapes.write(file, layout);
    }
    return layout.finish();
  }

  private static void writeCells(
      Workbook workbook, Workbook.Sheet sheet, Layout layout, Budget budget) throws IOException {
    try (SheetRows rows = workbook.rows(sheet, Workbook.Detail.DISPLAYED)) {
      for (SheetRows.Row row = rows.next(); row != null; row = rows.next()) {
        layout.begin();
        for (Cell cell : row.cells()) {
          budget.spend(cell.displayed().length() + 1L);
          layout.begin();
          layout.append(cell.displayed());
          layout.endCell(1);
        }
        layout.endRow(1);
      }
    }
  }

  private static Map<String, String> sheetParts(OfficePackage parts, Reading reading)
      throws IOException {
    Map<String, Link> links = parts.links(parts.mainPart());
    Map<String, String> byName = new LinkedHashMap<>();
    reading.xml(
        parts,
        parts.mainPart(),
        element -> {
          Link link = links.get(element.get("r:id"));
          if (element.name().equals(":sheet") && link != null) {
            byName.put(element.get("name"), link.part());
          }
          return true;
        });
    return byName;
  }

  private static void writeDrawings(
      OfficePackage parts, String sheet, Layout layout, Reading reading) throws IOException {
    for (Link link : parts.links(sheet).values()) {
      if (link.kind().equals("drawing") && parts.has(link.part())) {
        DrawingText.write(reading, parts, link, layout);
      } else if (link.kind().equals("package") || link.kind().equals("oleObject")) {
        layout.appendBlock(reading.embedded(parts, link.part(), ""));
      }
    }
  }
}
