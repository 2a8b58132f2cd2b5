package org.cookbook4j.files.workbook;

import static org.cookbook4j.common.Messages.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cookbook4j.common.Allowance;
import org.cookbook4j.common.MemoryUse;
import org.cookbook4j.files.office.OfficePackage;
import org.cookbook4j.files.office.XmlCursor;

/**
 * An xlsx, xlsm or xltx workbook. POI's streaming reader pushes a whole sheet at its caller and
 * needs XMLBeans, so the sheets are pulled with the JDK's parser instead.
 */
final class XlsxWorkbook implements Workbook {
  private final OfficePackage parts;
  private final Map<String, OfficePackage.Link> links;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<String> sheetParts = new ArrayList<>();
  private final NumberFormats formats = new NumberFormats();
  private final Allowance heap = MemoryUse.OBJECTS.allowance();
  private final List<String> sharedStrings = new ArrayList<>();
  private boolean calculatesOnLoad;

  XlsxWorkbook(OfficePackage parts, String main) throws IOException {
    this.parts = parts;
    links = parts.links(main);
    try (XmlCursor xml = new XmlCursor(parts.open(main))) {
      readWorkbook(xml);
    }
    String styles = OfficePackage.partOfKind(links, "styles").orElse("xl/styles.xml");
    if (parts.has(styles)) {
      readStyles(styles);
    }
    String strings =
        OfficePackage.partOfKind(links, "sharedStrings").orElse("xl/sharedStrings.xml");
    if (parts.has(strings)) {
      readSharedStrings(strings);
    }
  }

  @Override
  public List<Sheet> sheets() {
    return List.copyOf(sheets);
  }

  @Override
  public SheetRows rows(Sheet sheet, Detail detail) throws IOException {
    String part = sheetParts.get(sheet.index());
    return new XlsxRows(() -> parts.open(part), this, detail);
  }

  @Override
  public void close() throws IOException {
    parts.close();
  }

  NumberFormats formats() {
    return formats;
  }

  /** Tells whether the writer asked for every formula to be calculated when the file is opened. */
  boolean calculatesOnLoad() {
    return calculatesOnLoad;
  }

  String sharedString(int index) throws IOException {
    if (index >= sharedStrings.size()) {
      throw new IOException("is damaged: shared string " + index + " is missing");
    }
    return sharedStrings.get(index);
  }

  private void readWorkbook(XmlCursor xml) throws IOException {

    while (xml.nextChild(1)) {
      if (xml.is("workbookPr") && xml.isTrue("date1904")) {
        formats.countFrom1904();
      } else if (xml.is("calcPr")) {
        calculatesOnLoad = xml.isTrue("fullCalcOnLoad");
      } else if (xml.is("sheets")) {
        while (xml.nextChild(2, "sheet")) {
          addSheet(xml);
        }
      }
    }
    xml.drain();
  }

  private void addSheet(XmlCursor xml) throws IOException {
    String name = heap.keep(XlsxText.unescape(xml.get("name")));
    String id = xml.get("id");
    boolean hidden = xml.get("state").toLowerCase(Locale.ROOT).endsWith("hidden");
    OfficePackage.Link link = links.get(id);
    if (link == null && !hidden) { // Old macro modules are listed as hidden sheets with no part.
      throw new IOException("is damaged: the sheet " + quote(name) + " is missing");
    }
    if (link != null && link.kind().equals("worksheet")) {
      sheets.add(new Sheet(sheets.size(), name, hidden));
      sheetParts.add(link.part());
    }
  }

  private void readStyles(String part) throws IOException {
    try (XmlCursor xml = new XmlCursor(parts.open(part))) {
      while (xml.nextChild(1)) {
        if (xml.is("numFmts")) {
          while (xml.nextChild(2, "numFmt")) {
            formats.define(xml.count("numFmtId", 0), heap.keep(xml.get("formatCode")));
          }
        } else if (xml.is("cellXfs")) {
          while (xml.nextChild(2)) {
            readStyle(xml);
          }
        }
      }
      xml.drain();
    }
  }

  /** A style that is offered in several forms, for several programs, counts once. */
  private void readStyle(XmlCursor xml) throws IOException {
    int depth = xml.depth();
    boolean found = xml.is("xf");
    if (xml.is("AlternateContent")) {
      while (!found && xml.nextInside(depth, null)) {
        found = xml.is("xf");
      }
    }
    if (found) {
      formats.addStyle(xml.count("numFmtId", 0));
    }
  }

  private void readSharedStrings(String part) throws IOException {
    try (XmlCursor xml = new XmlCursor(parts.open(part))) {
      while (xml.nextChild(1, "si")) {
        xml.release();
        sharedStrings.add(heap.keep(XlsxText.read(xml)));
      }
      xml.drain();
    }
  }
}
