package org.cookbook4j.files.document;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import org.cookbook4j.common.MemoryUse;
import org.cookbook4j.files.DocumentFormat;
import org.cookbook4j.files.archive.ZipReader;
import org.cookbook4j.files.charset.DetectingReader;
import org.cookbook4j.files.charset.Labels;
import org.cookbook4j.files.format.Compound;
import org.cookbook4j.files.format.Containers;
import org.cookbook4j.files.format.FileKind;
import org.cookbook4j.files.format.Input;
import org.cookbook4j.files.format.Password;
import org.cookbook4j.files.format.Sniffer;
import org.cookbook4j.files.io.Io;
import org.cookbook4j.files.io.Libraries;
import org.cookbook4j.files.io.Spool;
import org.cookbook4j.files.office.OfficePackage;

/** One document: picks the engine for its format, and names it in every failure. */
public final class DocumentReader {
  /** How deep documents may lie inside documents. */
  private static final int MOST_DEPTH = 5;

  private static final String WANTED = "a document of a known format";

  private final Path file;
  private final String name;
  private final Reading reading;
  private final int depth;

  private interface Task<T> {
    T run() throws IOException;
  }

  private interface KindTask<T> {
    T run(DocumentReader reader, FileKind outer, FileKind kind) throws IOException;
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
    return opened((reader, outer, kind) -> formatOf(kind));
  }

  /** Extracts the text. */
  public String text() throws IOException {
    return opened(DocumentReader::text);
  }

  /** Counts the pages of a PDF. */
  public int pageCount() throws IOException {
    Libraries.PDFBOX.require("Reading a PDF");
    return opened(
        (reader, outer, kind) -> {
          if (kind != FileKind.PDF) {
            throw new IOException("is " + formatOf(kind) + ", not a PDF");
          }
          return PdfText.pageCount(reader.file);
        });
  }

  /** Runs a task on the document, once it is out of any gzip and encryption. */
  private <T> T opened(KindTask<T> task) throws IOException {
    return named(
        () -> {
          try (Input input = Input.of(Io.open(file), name, null)) {
            FileKind outer = byName(input.kind(null), input.start());
            if (!input.isPacked()) {
              return unlocked(outer, task);
            }
            try (Spool copy = Spool.of(reading.budget().metering(input.stream()))) {
              return at(copy).unlocked(outer, task);
            }
          }
        });
  }

  private <T> T unlocked(FileKind outer, KindTask<T> task) throws IOException {
    FileKind kind = Containers.inside(file, outer);
    if (kind != FileKind.LOCKED) {
      return task.run(this, outer, kind);
    }
    try (Spool copy = Compound.unlock(file, Password.NONE)) {
      return task.run(at(copy), FileKind.ZIP, Containers.inside(copy.path(), FileKind.ZIP));
    }
  }

  private DocumentReader at(Spool copy) {
    return new DocumentReader(copy.path(), name, reading.budget(), depth);
  }

  /** The name only settles what text alone cannot: a fragment, or a document gone wrong. */
  private FileKind byName(FileKind kind, String start) throws IOException {
    if (kind != FileKind.TEXT && kind != FileKind.XML && kind != FileKind.JSON) {
      return kind;
    }
    if (name.matches("(?is).*\\.(od[tsp]|docx?|pdf|xlsx|pptx|epub)")) {
      throw new IOException(
          start.isEmpty() ? "is empty" : "is plain text, not the document that its name promises");
    }
    if (name.matches("(?is).*\\.(eml|mht|mhtml|mbox)(\\.gz)?") && Sniffer.isMail(start, true)) {
      return FileKind.MAIL;
    }
    return name.matches("(?is).*\\.(html?|xhtml)(\\.gz)?") ? FileKind.HTML : kind;
  }

  private static DocumentFormat formatOf(FileKind kind) throws IOException {
    return switch (kind) {
      case ODT, ODS, ODP, DOCX, XLSX, PPTX, EPUB, PDF, RTF, HTML, MAIL ->
          DocumentFormat.valueOf(kind.name());
      case WORD_XML -> DocumentFormat.DOCX;
      case XLSB -> DocumentFormat.XLSX;
      case XLS, BARE_XLS, EXCEL_XML -> DocumentFormat.XLS;
      case DOC, COMPOUND, PPT, MSG, OTHER_OFFICE -> DocumentFormat.DOC;
      case TEXT, XML, JSON, PGP -> DocumentFormat.TEXT;
      default -> throw kind.refusal(WANTED);
    };
  }

  private String text(FileKind outer, FileKind kind) throws IOException {
    if (outer != FileKind.ZIP) {
      return unzippedText(kind);
    }
    try (OfficePackage parts = new OfficePackage(ZipReader.openDocument(file))) {
      return switch (kind) {
        case DOCX -> DocxText.read(parts, reading);
        case XLSX -> SheetText.read(file, kind, parts, reading);
        case PPTX -> PptxText.read(parts, reading);
        case EPUB -> EpubText.read(parts, reading);
        case ODT, ODS, ODP -> OdfText.read(parts, kind == FileKind.ODT, reading);
        default -> throw kind.refusal(WANTED);
      };
    }
  }

  private String unzippedText(FileKind kind) throws IOException {
    return switch (kind) {
      case ODT, ODS, ODP -> OdfText.read(Io.open(file), kind == FileKind.ODT, reading);
      case WORD_XML -> DocxText.readFlat(() -> Io.open(file), reading);
      case XLS, BARE_XLS, EXCEL_XML -> SheetText.read(file, kind, null, reading);
      case RTF -> RtfText.read(file, reading);
      case DOC, COMPOUND -> {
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
      case HTML -> page();
      case TEXT, XML, JSON, PGP -> Io.drain(DetectingReader.open(file, name, null), name);
      default -> throw kind.refusal(WANTED);
    };
  }

  private String page() throws IOException {
    Libraries.JSOUP.require("Reading HTML");
    byte[] page = reading.budget().readAll(Io.open(file), MemoryUse.HTML_PAGE);
    return HtmlBody.read(Labels.decodeShown(page, Labels.declaredIn(page)), reading);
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
