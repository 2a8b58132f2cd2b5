package org.cookbook4j.files.document;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.io.RandomAccessReadBufferedFile;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;

/** Reads a PDF with PDFBox. */
final class PdfText {
  private static final int TRAILER_BYTES = 4096;

  private PdfText() {}

  /** Returns the number of pages. */
  static int pageCount(Path file) throws IOException {
    try (RandomAccessRead source = open(file);
        PDDocument document = load(source)) {
      return document.getNumberOfPages();
    }
  }

  /** Returns the text, in the order in which it is drawn. */
  static String read(Path file, Budget budget) throws IOException {
    try (RandomAccessRead source = open(file);
        PDDocument document = load(source)) {
      StringWriter pages = new StringWriter();
      new PdfPages().writeText(document, counting(pages, budget));
      String text = pages.toString().stripTrailing();
      if (document.getDocumentCatalog().getCOSObject().getBoolean("NeedsRendering", false)) {
        // The pages of such a form only ask for another viewer.
        return (text + "\n\n" + Layout.unread("form", "its fields are in XFA")).strip();
      }
      return text.isEmpty() && hasPictures(document)
          ? Layout.unread("pictures", "the file has no text, and may be a scan")
          : text;
    }
  }

  private static Writer counting(Writer out, Budget budget) {
    return new Writer() {
      @Override
      public void write(char[] text, int offset, int length) throws IOException {
        budget.hold(length);
        out.write(text, offset, length);
      }

      @Override
      public void flush() {}

      @Override
      public void close() {}
    };
  }

  private static boolean hasPictures(PDDocument document) {
    for (PDPage page : document.getPages()) {
      if (page.getResources() != null
          && page.getResources().getXObjectNames().iterator().hasNext()) {
        return true;
      }
    }
    return false;
  }

  private static RandomAccessRead open(Path file) throws IOException {
    return file.getFileSystem().equals(FileSystems.getDefault())
        ? new RandomAccessReadBufferedFile(file.toFile())
        : new RandomAccessReadBuffer(Files.readAllBytes(file));
  }

  /** PDFBox would rebuild what it can of a cut-off file, and lose the rest in silence. */
  private static PDDocument load(RandomAccessRead source) throws IOException {
    byte[] trailer = new byte[(int) Math.min(TRAILER_BYTES, source.length())];
    source.seek(source.length() - trailer.length);
    for (int i = 0; i < trailer.length; i++) { // Early releases of PDFBox 3 have no readFully.
      trailer[i] = (byte) source.read();
    }
    source.seek(0);
    if (!new String(trailer, ISO_8859_1).contains("%%EOF")) {
      throw new EOFException();
    }
    try {
      return Loader.loadPDF(source);
    } catch (InvalidPasswordException e) {
      throw new IOException("is encrypted with a password", e);
    }
  }
}
