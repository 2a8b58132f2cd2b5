package org.cookbook4j.files.workbook;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cookbook4j.files.archive.ZipReader;
import org.cookbook4j.files.format.FileKind;
import org.cookbook4j.files.format.Password;
import org.cookbook4j.files.io.Io;
import org.cookbook4j.files.io.Libraries;
import org.cookbook4j.files.io.Rereadable;
import org.cookbook4j.files.office.OfficePackage;

/** Picks the reader for a workbook. */
public final class Workbooks {
  private Workbooks() {}

  /**
   * Opens a file whose first bytes show {@code outer} and which holds {@code kind}, or refuses it.
   */
  public static Workbook open(Path file, FileKind outer, FileKind kind, Password password)
      throws IOException {
    Rereadable source = () -> Files.newInputStream(file);
    return switch (kind) {
      case XLS, COMPOUND -> {
        Libraries.POI.require("Reading an xls workbook");
        yield CompoundFile.openWorkbook(file, password);
      }
      case BARE_XLS -> new XlsWorkbook(source, () -> {}, password);
      case EXCEL_XML -> new ExcelXmlWorkbook(source);
      case XLSX, ODS ->
          outer == FileKind.ZIP ? openZip(file, kind) : new OdsWorkbook(source, () -> {});
      case ZIP -> throw kind.refusal("a workbook; extract the table from it first");
      default -> throw kind.refusal("a workbook");
    };
  }

  private static Workbook openZip(Path file, FileKind kind) throws IOException {
    OfficePackage parts = new OfficePackage(ZipReader.openDocument(file));
    try {
      return kind == FileKind.ODS
          ? new OdsWorkbook(() -> parts.open("content.xml"), parts)
          : new XlsxWorkbook(parts, parts.mainPart());
    } catch (IOException | RuntimeException e) {
      Io.closeAfter(e, parts);
      throw e;
    }
  }

  static IOException encrypted() {
    return FileKind.ENCRYPTED.refusal("");
  }
}
