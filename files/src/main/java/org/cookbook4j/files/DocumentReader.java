package org.cookbook4j.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.cookbook4j.files.document.Budget;
import org.cookbook4j.files.document.DocText;
import org.cookbook4j.files.document.DocxText;
import org.cookbook4j.files.document.OdfText;
import org.cookbook4j.files.document.Parts;
import org.cookbook4j.files.document.PdfText;

/** One document: picks the engine for its format, and names it in every failure. */
record DocumentReader(Path file, String name, long maxBytes) {
  private interface Task<T> {
    T run() throws IOException;
  }

  private interface ZipTask<T> {
    T run(Parts parts, Budget budget) throws IOException;
  }

  DocumentFormat format() throws IOException {
    return FormatSniffer.isZip(file)
        ? inZip(FormatSniffer::ofZip)
        : named(() -> FormatSniffer.ofUnzipped(file));
  }

  String text() throws IOException {
    DocumentFormat format = format();
    return switch (format) {
      case ODT, ODS, ODP -> openDocumentText(format == DocumentFormat.ODT);
      case DOCX -> inZip(DocxText::read);
      case DOC -> {
        Libraries.POI.require("Reading a Word 97 file");
        try (InputStream in = Io.open(file)) {
          yield named(() -> DocText.read(in, new Budget(maxBytes)));
        }
      }
      case PDF -> {
        Libraries.PDFBOX.require("Reading a PDF");
        yield named(() -> PdfText.read(file));
      }
      case TEXT -> TextFiles.drain(TextReader.atStart(Io.open(file), name, null));
      case HTML ->
          throw new IOException(name + ": is HTML; read it with HtmlText from cookbook-text");
    };
  }

  int pageCount() throws IOException {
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
    try (ZipArchive zip = new ZipArchive(ByteSource.open(file), name, null)) {
      Parts parts =
          new Parts() {
            @Override
            public boolean has(String part) {
              return zip.contains(part);
            }

            @Override
            public InputStream open(String part) throws IOException {
              return zip.content(part);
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
