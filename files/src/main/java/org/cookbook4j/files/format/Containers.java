package org.cookbook4j.files.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cookbook4j.files.archive.ZipReader;
import org.cookbook4j.files.io.Libraries;
import org.cookbook4j.files.office.OfficePackage;
import org.cookbook4j.files.office.XmlCursor;

/** Tells what a zip or an old Office container holds, from the names of its parts. */
public final class Containers {
  private static final Pattern ODF_TYPE =
      Pattern.compile("application/vnd\\.(?:oasis\\.opendocument|sun\\.xml)\\.(\\w+)");
  private static final int MANIFEST_BYTES = 1 << 16;

  private Containers() {}

  /** Returns the kind of a file whose first bytes showed {@code outer}. */
  public static FileKind inside(Path file, FileKind outer) throws IOException {
    if (outer == FileKind.ZIP) {
      try (OfficePackage parts = new OfficePackage(ZipReader.openDocument(file))) {
        return ofZip(parts);
      }
    }
    return outer == FileKind.COMPOUND && Libraries.POI.isPresent() ? Compound.kind(file) : outer;
  }

  private static FileKind ofZip(OfficePackage parts) throws IOException {
    String manifest = start(parts, "mimetype") + start(parts, "META-INF/manifest.xml");
    Optional<FileKind> odf = ofOdf(manifest);
    if (odf.isPresent()) {
      return manifest.contains("encryption-data") ? FileKind.ENCRYPTED : odf.get();
    }
    if (parts.has("META-INF/container.xml")) {
      return FileKind.EPUB;
    }
    String main = parts.mainPart();
    if (!parts.has(main) && !parts.has("_rels/.rels")) {
      FileKind other = parts.has("Index/Document.iwa") ? FileKind.IWORK : FileKind.ZIP;
      return parts.has("[Content_Types].xml") ? FileKind.BROKEN_OFFICE : other;
    }
    if (main.startsWith("word/") || main.startsWith("ppt/")) {
      return main.startsWith("word/") ? FileKind.DOCX : FileKind.PPTX;
    }
    if (main.endsWith(".bin")) {
      return FileKind.XLSB;
    }
    try (XmlCursor xml = new XmlCursor(parts.open(main))) {
      return switch (xml.name()) {
        case "workbook" -> FileKind.XLSX;
        case "document" -> FileKind.DOCX;
        case "presentation" -> FileKind.PPTX;
        case "VisioDocument" -> FileKind.VISIO;
        default -> FileKind.OTHER_OFFICE;
      };
    }
  }

  static Optional<FileKind> ofOdf(String text) {
    Matcher type = ODF_TYPE.matcher(text);
    if (!type.find()) {
      return Optional.empty();
    }
    return Optional.of(
        switch (type.group(1)) {
          case "text" -> FileKind.ODT;
          case "spreadsheet" -> FileKind.ODS;
          case "presentation" -> FileKind.ODP;
          case "graphics" -> FileKind.ODG;
          case "calc" -> FileKind.SXC;
          default -> FileKind.OTHER_ODF;
        });
  }

  private static String start(OfficePackage parts, String name) throws IOException {
    if (!parts.has(name)) {
      return "";
    }
    try (InputStream in = parts.open(name)) {
      return new String(in.readNBytes(MANIFEST_BYTES), ISO_8859_1) + "\n";
    }
  }
}
