package org.cookbook4j.files.document;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.cookbook4j.files.DocumentFormat;
import org.cookbook4j.files.archive.ZipReader;
import org.cookbook4j.files.charset.DetectingReader;
import org.cookbook4j.files.io.Io;
import org.cookbook4j.files.io.Libraries;

/** One document: picks the engine for its format, and names it in every failure. */
public record DocumentReader(Path file, String name, long maxBytes) {
  private interface Task<T> {
    T run() throws IOException;
  }

  private interface ZipTask<T> {
    T run(Parts parts, Budget budget) throws IOException;
  }

  /** Tells the format from the content. */
  public DocumentFormat format() throws IOException {
    return FormatSniffer.isZip(file)
        ? inZip(FormatSniffer::ofZip)
        : named(() -> FormatSniffer.ofUnzipped(file));
  }

  /** Extracts the text. */
  public String text() throws IOException {
    DocumentFormat format = format();
    return switch (format) {
      case ODT, ODS, ODP -> openDocumentText(format == DocumentFormat.ODT);
      case DOCX -> inZip(DocxText::read);
      case DOC -> {
        Libraries.POI_SCRATCHPAD.require("Reading a Word 97 file");
        try (InputStream in = Io.open(file)) {
          yield named(() -> DocText.read(in, new Budget(maxBytes)));
        }
      }
      case PDF -> {
        Libraries.PDFBOX.require("Reading a PDF");
        yield named(() -> PdfText.read(file));
      }
      case TEXT -> Io.drain(DetectingReader.open(file, name, null), name);
      case HTML ->
          throw new IOException(name + ": is HTML; read it with HtmlText from cookbook-text");
    };
  }

  /** Counts the pages of a PDF. */
  public int pageCount() throws IOException {
    Libraries.PDFBOX.require("Reading a PDF");
    DocumentFormat format = format();
    if (format != DocumentFormat.PDF) {
      throw new IOException(name + ": is " + format + ", not a PDF");
    }
    return named(() -> PdfText.pageCount(file));
  }

  private String openDocumentText(boolean isText) throws IOException {
    return FormatSniffer.isZip(file)
        ? inZip((parts, budget) -> OdfText.read(parts, isText, budget))
        : named(() -> OdfText.read(Io.open(file), isText, new Budget(maxBytes)));
  }

  private <T> T inZip(ZipTask<T> task) throws IOException {
    try (ZipReader zip = named(() -> ZipReader.openDocument(file))) {
      Parts parts =
          new Parts() {
            @Override
            public boolean has(String part) {
              return zip.contains(part);
            }

            @Override
            public InputStream open(String part) throws IOException {
              return zip.open(part);
            }
          };
      return named(() -> task.run(parts, new Budget(maxBytes)));
    }
  }

  /** POI and PDFBox report damage with all manner of unchecked exceptions. */
  private <T> T named(Task<T> task) throws IOException {
    try {
      return task.run();
    } catch (IOException | RuntimeException e) {
      throw Io.naming(name, e);
    }
  }
}
