package org.cookbook4j.files.document;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.cookbook4j.files.DocumentFormat;
import org.cookbook4j.files.archive.ZipReader;
import org.cookbook4j.files.charset.DetectingReader;
import org.cookbook4j.files.charset.Labels;
import org.cookbook4j.files.io.Io;
import org.cookbook4j.files.io.Libraries;
import org.cookbook4j.files.io.Spool;
import org.cookbook4j.files.office.OfficePackage;

/** One document: picks the engine for its format, and names it in every failure. */
public final class DocumentReader {
  /** How deep documents may lie inside documents. */
  private static final int MOST_DEPTH = 5;

  private final Path file;
  private final String name;
  private final Reading reading;
  private final int depth;

  private interface Task<T> {
    T run() throws IOException;
  }

  private interface ZipTask<T> {
    T run(OfficePackage parts) throws IOException;
  }

  /** Prepares to read a file that errors call {@code name}, with a limit on its markup. */
  public DocumentReader(Path file, String name, long maxBytes) {
    this(file, name, new Budget(maxBytes), 0);
  }

  private DocumentReader(Path file, String name, Budget budget, int depth) {
    this.file = file;
    this.name = name;
    this.depth = depth;
    this.reading = new Reading(budget, this::innerText);
  }

  /** Tells the format from the content. */
  public DocumentFormat format() throws IOException {
    return named(
        () ->
            FormatSniffer.isZip(file)
                ? inZip(FormatSniffer::ofZip)
                : FormatSniffer.ofUnzipped(file, name));
  }

  /** Extracts the text. */
  public String text() throws IOException {
    DocumentFormat format = format();
    return named(
        () ->
            FormatSniffer.isZip(file)
                ? inZip(parts -> zippedText(format, parts))
                : unzippedText(format));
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

  private String zippedText(DocumentFormat format, OfficePackage parts) throws IOException {
    return switch (format) {
      case DOCX -> DocxText.read(parts, reading);
      case XLSX -> SheetText.read(file, parts, reading);
      case PPTX -> PptxText.read(parts, reading);
      case EPUB -> EpubText.read(parts, reading);
      default -> OdfText.read(parts, format == DocumentFormat.ODT, reading);
    };
  }

  private String unzippedText(DocumentFormat format) throws IOException {
    return switch (format) {
      case ODT, ODS, ODP -> OdfText.read(Io.open(file), format == DocumentFormat.ODT, reading);
      case DOCX -> DocxText.readFlat(() -> Io.open(file), reading);
      case XLS -> SheetText.read(file, null, reading);
      case RTF -> RtfText.read(file, reading);
      case DOC -> {
        Libraries.POI_SCRATCHPAD.require("Reading a Word 97 file");
        yield CompoundDocument.read(file, reading);
      }
      case MAIL -> {
        Libraries.MIME4J.require("Reading a mail");
        yield MailText.read(file, reading);
      }
      case PDF -> {
        Libraries.PDFBOX.require("Reading a PDF");
        yield PdfText.read(file, reading.budget());
      }
      case HTML -> innerPage();
      default -> Io.drain(DetectingReader.open(file, name, null), name);
    };
  }

  private String innerPage() throws IOException {
    if (depth == 0) {
      throw new IOException("is HTML; read it with HtmlText from cookbook-text");
    }
    Libraries.JSOUP.require("Reading the HTML in a document");
    Layout layout = reading.newLayout();
    HtmlBody.writeHtml(
        Labels.decodePage(reading.budget().readAll(Io.open(file), HtmlBody.GROWTH)), layout);
    return layout.finish();
  }

  private String innerText(InputStream in, String part) throws IOException {
    try (in;
        Spool copy = Spool.of(reading.budget().metering(in))) {
      if (depth == MOST_DEPTH) {
        throw new IOException("has documents nested beyond the limit of " + MOST_DEPTH + " levels");
      }
      return new DocumentReader(copy.path(), part, reading.budget(), depth + 1)
          .text()
          .replace("\r\n", "\n");
    }
  }

  private <T> T inZip(ZipTask<T> task) throws IOException {
    try (OfficePackage parts = new OfficePackage(ZipReader.openDocument(file))) {
      return task.run(parts);
    }
  }

  /** POI and PDFBox report damage with all manner of unchecked exceptions. */
  private <T> T named(Task<T> task) throws IOException {
    try {
      return task.run();
    } catch (IOException e) {
      throw Io.naming(name, e);
    } catch (RuntimeException e) {
      if (Libraries.isMissing(e)) {
        throw e;
      }
      throw Io.naming(name, e);
    }
  }
}
