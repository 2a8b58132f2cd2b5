package org.cookbook4j.files.format;

import java.io.IOException;

/** What a file holds, in the words of an error, and the bytes that it starts with if they tell. */
public enum FileKind {
  TEXT("plain text"),
  /** Text in which NUL pads the cells, or SOH separates them. */
  CONTROL_TEXT("data with many control characters"),
  BINARY("binary data of an unknown kind"),
  HTML("HTML"),
  XML("an XML document"),
  JSON("JSON"),
  MAIL("a mail"),
  RTF("a Rich Text document"),
  PDF("a PDF document", "%PDF-"),

  ZIP("a zip archive", "PK\3\4"),
  XLSX("an Excel workbook (xlsx)"),
  XLSB("an Excel binary workbook (xlsb), which cannot be read; save it as xlsx"),
  DOCX("a Word document (docx)"),
  PPTX("a PowerPoint presentation (pptx)"),
  VISIO("a Visio drawing, which cannot be read"),
  BROKEN_OFFICE("damaged, or is an Office file with no document or workbook in it"),
  IWORK("an Apple Numbers, Pages or Keynote file, which cannot be read; export it as xlsx"),
  EPUB("an EPUB book"),
  ODT("an OpenDocument text (odt)"),
  ODS("an OpenDocument spreadsheet (ods)"),
  ODP("an OpenDocument presentation (odp)"),
  ODG("an OpenDocument graphics file (odg)"),
  OTHER_ODF("an OpenDocument file of a rare kind"),
  SXC("an OpenOffice 1 workbook (sxc), which cannot be read; save it as ods"),
  WORD_XML("a Word document in XML"),
  EXCEL_XML("an Excel workbook in XML"),

  /** The container that Office used before 2007, where it cannot be looked into. */
  COMPOUND("an Office file", "\u00d0\u00cf\u0011\u00e0\u00a1\u00b1\u001a\u00e1"),
  XLS("an Excel workbook (xls)"),
  /** The records of an xls workbook, with no container around them. */
  BARE_XLS("an Excel workbook (xls)"),
  DOC("a Word document (doc)"),
  OLD_DOC("from Word 2 or earlier, which cannot be read", "\u00db\u00a5-\0", "\u009b\u00a5!\0"),
  PPT("a PowerPoint 97 presentation (ppt), which cannot be read; save it as pptx"),
  MSG("an Outlook message, which cannot be read; save it as eml"),
  OTHER_OFFICE("an Office file of another kind"),
  /** A zipped Office file that is encrypted, perhaps with the password that everyone knows. */
  LOCKED("an encrypted Office file"),
  ENCRYPTED("encrypted with a password; save a copy with no password"),

  GZIP("compressed with gzip", "\u001F\u008B\b"),
  BZIP2("compressed with bzip2", "BZh91AY"),
  XZ("compressed with xz", "\u00FD7zXZ"),
  ZSTD("compressed with zstd", "(\u00B5/\u00FD"),
  SEVEN_ZIP("a 7z archive", "7z\u00BC\u00AF"),
  RAR("a RAR archive", "Rar!\u001A"),
  AR("an ar archive", "!<arch>\n"),
  TAR("a tar archive"),
  PNG("a PNG image", "\u0089PNG"),
  JPEG("a JPEG image", "\u00FF\u00D8\u00FF"),
  GIF("a GIF image", "GIF89a"),
  PARQUET("a Parquet file", "PAR1\u0015"),
  SQLITE("an SQLite database", "SQLite format 3\0"),
  PROGRAM("a program", "\u007FELF"),
  OPENSSL("encrypted with OpenSSL", "Salted__"),
  PGP("encrypted with PGP");

  private final String description;

  @SuppressWarnings("ImmutableEnumChecker") // It never leaves this class.
  private final String[] signatures;

  FileKind(String description, String... signatures) {
    this.description = description;
    this.signatures = signatures;
  }

  boolean starts(String raw) {
    for (String signature : signatures) {
      if (raw.startsWith(signature)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the error of a reader that wants something else, to put after the file's name. */
  public IOException refusal(String wanted) {
    return switch (this) {
      case XLSB, VISIO, BROKEN_OFFICE, IWORK, SXC, OLD_DOC, PPT, MSG, ENCRYPTED ->
          new IOException("is " + description);
      default -> new IOException("is " + description + ", not " + wanted);
    };
  }
}
