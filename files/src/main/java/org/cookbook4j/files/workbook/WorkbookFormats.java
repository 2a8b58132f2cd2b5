package org.cookbook4j.files.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.cookbook4j.common.Messages.quote;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cookbook4j.files.archive.ZipReader;
import org.cookbook4j.files.io.Io;
import org.cookbook4j.files.io.Libraries;
import org.cookbook4j.files.io.Rereadable;
import org.cookbook4j.files.office.OfficePackage;

/** Tells a workbook's format from its content, and says what any other file is instead. */
public final class WorkbookFormats {
  /** How many first bytes {@link #claims} needs. */
  public static final int HEAD_BYTES = 8192;

  private static final String ZIP = "PK\3\4";
  private static final String COMPOUND_FILE = "\u00d0\u00cf\u0011\u00e0\u00a1\u00b1\u001a\u00e1";

  /** The BOF record of any BIFF version: its type, length, version and kind of content. */
  private static final Pattern BARE_BIFF =
      Pattern.compile(
          "(?s)\\x09[\\x00\\x02\\x04\\x08][\\x04-\\x14]\\x00..(?:[\\x05\\x10\\x20\\x40]\\x00|\\x00\\x01)");

  private static final Pattern XML_START =
      Pattern.compile("[\\s\\u00ef\\u00bb\\u00bf\\u00fe\\u00ff]*+<");
  private static final Pattern FLAT_ODS =
      Pattern.compile("(?s)<(?:\\w+:)?document\\s.*opendocument\\.spreadsheet");
  private static final Pattern EXCEL_XML =
      Pattern.compile("<(?:\\w+:)?Workbook\\s[^>]*urn:schemas-microsoft-com:office:spreadsheet");
  private static final Pattern ODF_TYPE =
      Pattern.compile("application/vnd\\.(?:oasis\\.opendocument|sun\\.xml)\\.(\\w+)");
  private static final int MANIFEST_BYTES = 1 << 16;

  private WorkbookFormats() {}

  private static boolean isZip(byte[] head) {
    return new String(head, ISO_8859_1).startsWith(ZIP);
  }

  /** Tells whether a file that starts with these bytes is a workbook, or in a container of one. */
  public static boolean claims(byte[] head) {
    String start = new String(head, ISO_8859_1);
    return isZip(head) || isBinary(start) || isXml(start, FLAT_ODS) || isXml(start, EXCEL_XML);
  }

  /** Opens a file that is claimed, or says what it is instead. */
  public static Workbook open(Path file) throws IOException {
    byte[] head;
    try (InputStream in = Io.open(file)) {
      head = in.readNBytes(HEAD_BYTES);
    }
    if (!isZip(head)) {
      return openUnzipped(file, head);
    }
    ZipReader zip = ZipReader.openDocument(file);
    try {
      return openZip(zip);
    } catch (IOException | RuntimeException e) {
      zip.close();
      throw e;
    }
  }

  private static Workbook openUnzipped(Path file, byte[] head) throws IOException {
    String start = new String(head, ISO_8859_1);
    Rereadable source = () -> Files.newInputStream(file);
    if (start.startsWith(COMPOUND_FILE)) {
      Libraries.POI.require("Reading an xls workbook");
      return CompoundFile.openWorkbook(file);
    }
    if (isBinary(start)) {
      return new XlsWorkbook(source, () -> {});
    }
    return isXml(start, EXCEL_XML)
        ? new ExcelXmlWorkbook(source)
        : new OdsWorkbook(source, () -> {});
  }

  /** Opens a zipped workbook, which then owns the zip. */
  private static Workbook openZip(ZipReader zip) throws IOException {
    OfficePackage parts = new OfficePackage(zip);
    String manifest = start(parts, "mimetype") + start(parts, "META-INF/manifest.xml");
    Matcher odfType = ODF_TYPE.matcher(manifest);
    if (odfType.find()) {
      checkOds(odfType.group(1), manifest);
      return new OdsWorkbook(() -> parts.open("content.xml"), zip);
    }
    String main = parts.mainPart();
    if (main.endsWith(".bin")) {
      throw new IOException(
          "is an Excel binary workbook (xlsb), which cannot be read; save it as xlsx");
    }
    if (!parts.has(main)) {
      throw new IOException(describeForeign(parts));
    }
    return new XlsxWorkbook(parts, main);
  }

  private static String describeForeign(OfficePackage parts) {
    if (parts.has("Index/Document.iwa")) {
      return "is an Apple Numbers, Pages or Keynote file, which cannot be read; export it as xlsx";
    }
    return parts.has("[Content_Types].xml")
        ? "is damaged, or is an Office file with no workbook in it"
        : "is a zip archive, not a workbook; extract the table from it first";
  }

  private static void checkOds(String type, String manifest) throws IOException {
    if (manifest.contains("encryption-data")) {
      throw encrypted();
    }
    if (!type.equals("spreadsheet")) {
      throw new IOException(
          switch (type) {
            case "text" -> "is an OpenDocument text (odt), not a workbook";
            case "presentation" -> "is an OpenDocument presentation (odp), not a workbook";
            case "calc" ->
                "is an OpenOffice 1 workbook (sxc), which cannot be read; save it as ods";
            default -> "is an OpenDocument file of the kind " + quote(type) + ", not a workbook";
          });
    }
  }

  static IOException encrypted() {
    return new IOException("is encrypted; save a copy with no password");
  }

  private static String start(OfficePackage parts, String name) throws IOException {
    if (!parts.has(name)) {
      return "";
    }
    try (InputStream in = parts.open(name)) {
      return new String(in.readNBytes(MANIFEST_BYTES), ISO_8859_1) + "\n";
    }
  }

  private static boolean isBinary(String start) {
    return start.startsWith(COMPOUND_FILE) || BARE_BIFF.matcher(start).lookingAt();
  }

  /** Without its zero bytes, the markup of UTF-16 reads as ASCII. */
  private static boolean isXml(String start, Pattern root) {
    String text = start.replace("\0", "");
    return XML_START.matcher(text).lookingAt() && root.matcher(text).find();
  }
}
