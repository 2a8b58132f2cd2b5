package org.cookbook4j.files.workbook;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cookbook4j.common.Allowance;
import org.cookbook4j.common.MemoryUse;
import org.cookbook4j.files.io.Rereadable;
import org.cookbook4j.files.office.XmlCursor;
import org.jspecify.annotations.Nullable;

/** An OpenDocument spreadsheet, zipped or flat. All its sheets are in one XML document. */
final class OdsWorkbook implements Workbook {
  private static final int BODY = 2;
  private static final int SPREADSHEET = 3;

  private final Rereadable content;
  private final Closeable container;
  private final Parked<XmlCursor> parked = new Parked<>();
  private @Nullable List<Sheet> sheets;

  OdsWorkbook(Rereadable content, Closeable container) {
    this.content = content;
    this.container = container;
  }

  @Override
  public List<Sheet> sheets() throws IOException {
    if (sheets == null) {
      try (XmlCursor xml = new XmlCursor(content.open())) {
        Allowance heap = MemoryUse.OBJECTS.allowance();
        Set<String> hidingStyles = enterSpreadsheet(xml);
        List<Sheet> found = new ArrayList<>();
        while (xml.nextChild(SPREADSHEET, "table")) {
          boolean hidden = hidingStyles.contains(xml.get("style-name"));
          found.add(new Sheet(found.size(), heap.keep(xml.get("name")), hidden));
        }
        xml.drain();
        sheets = List.copyOf(found);
      }
    }
    return sheets;
  }

  @Override
  public SheetRows rows(Sheet sheet, Detail detail) throws IOException {
    Parked.Stop<XmlCursor> stop = parked.take(sheet.index());
    XmlCursor xml = stop == null ? new XmlCursor(content.open()) : stop.reader();
    try {
      if (stop == null) {
        enterSpreadsheet(xml);
      }
      for (long i = stop == null ? 0 : stop.position(); i <= sheet.index(); i++) {
        xml.nextChild(SPREADSHEET, "table");
      }
      return new OdsRows(xml, detail, () -> parked.park(xml, sheet.index() + 1L));
    } catch (IOException e) {
      xml.close();
      throw e;
    }
  }

  @Override
  public void close() throws IOException {
    try (container) {
      parked.close();
    }
  }

  /** Moves to the element that holds the sheets, and returns the styles that hide a sheet. */
  private static Set<String> enterSpreadsheet(XmlCursor xml) throws IOException {
    Set<String> hidingStyles = new HashSet<>();
    Allowance heap = MemoryUse.OBJECTS.allowance();
    while (xml.nextChild(1)) {
      if (xml.is("body") && xml.nextChild(BODY, "spreadsheet")) {
        return hidingStyles;
      }
      while (xml.nextChild(2, "style")) {
        String name = xml.get("name");
        if (xml.nextChild(3, "table-properties") && xml.get("display").equals("false")) {
          hidingStyles.add(heap.keep(name));
        }
      }
    }
    throw new IOException("is an OpenDocument file with no spreadsheet in it");
  }
}
