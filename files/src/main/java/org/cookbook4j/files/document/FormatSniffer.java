package org.cookbook4j.files.document;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cookbook4j.files.DocumentFormat;
import org.cookbook4j.files.TextEncoding;
import org.cookbook4j.files.charset.Encodings;
import org.cookbook4j.files.io.Io;

/** Tells a document's format from its content. */
final class FormatSniffer {
  private static final int HEAD_BYTES = 8192;
  private static final int LATEST_PDF_HEADER = 1024;
  private static final String COMPOUND_FILE = "\u00d0\u00cf\u0011\u00e0\u00a1\u00b1\u001a\u00e1";
  private static final Pattern ODF_TYPE =
      Pattern.compile("application/vnd\\.oasis\\.opendocument\\.(text|spreadsheet|presentation)");
  private static final Pattern HTML_START =
      Pattern.compile(
          "(?is)\\s*+(?:<\\?xml[^>]*+>\\s*+)?(?:<!--.*?-->\\s*+)*+<(?:!doctype\\s+html|html|head|body|meta|title|link"
              + "|style|script|div|span|p|h[1-6]|table|ul|ol|a|b|i|br|pre|img|article|section|main|header|nav)[\\s>/]");
  private static final Pattern HTML_NAMES = Pattern.compile("(?is).*\\.(html?|xhtml)");
  private static final Pattern BINARY_NAMES = Pattern.compile("(?is).*\\.(od[tsp]|docx?|pdf)");

  private FormatSniffer() {}

  static boolean isZip(Path file) throws IOException {
    return new String(head(file), ISO_8859_1).startsWith("PK\3\4");
  }

  static DocumentFormat ofZip(Parts parts, Budget budget) throws IOException {
    for (String part : List.of("mimetype", "META-INF/manifest.xml")) {
      if (parts.has(part)) {
        try (InputStream in = parts.open(part)) {
          Optional<DocumentFormat> format =
              odfFormat(new String(in.readNBytes(HEAD_BYTES), ISO_8859_1));
          if (format.isPresent()) {
            return format.get();
          }
        }
      }
    }
    String main =
        DocxText.mainPart(parts, budget)
            .orElseThrow(() -> new IOException("is a zip archive, but not a document"));
    if (main.startsWith("xl/") || main.startsWith("ppt/") || main.startsWith("visio/")) {
      throw new IOException("is an Office file, but not a Word document");
    }
    return DocumentFormat.DOCX;
  }

  /** The name only settles what text alone cannot: an HTML fragment, or a document gone wrong. */
  static DocumentFormat ofUnzipped(Path file) throws IOException {
    byte[] head = head(file);
    String name = String.valueOf(file.getFileName());
    String raw = new String(head, ISO_8859_1);
    int pdfHeader = raw.indexOf("%PDF-");
    if (pdfHeader == 0
        || (pdfHeader > 0 && pdfHeader < LATEST_PDF_HEADER && raw.contains(" 0 obj"))) {
      return DocumentFormat.PDF;
    }
    if (raw.startsWith(COMPOUND_FILE)) {
      return DocumentFormat.DOC;
    }
    if (raw.startsWith("{\\rtf")) {
      throw new IOException("is in Rich Text Format, which cannot be read");
    }
    TextEncoding encoding =
        Encodings.ofHead(head, head.length).orElse(Encodings.unmarked(ISO_8859_1));
    int bom = Encodings.bom(encoding).length;
    String text = new String(head, bom, head.length - bom, encoding.charset());
    Optional<DocumentFormat> flat = odfFormat(text);
    if (flat.isPresent() && text.startsWith("<?xml") && text.contains("<office:document ")) {
      return flat.get();
    }
    if (isBinary(text)) {
      throw new IOException("is neither text nor a document of a known format");
    }
    if (HTML_START.matcher(text).lookingAt() || HTML_NAMES.matcher(name).matches()) {
      return DocumentFormat.HTML;
    }
    if (BINARY_NAMES.matcher(name).matches()) {
      throw new IOException(
          head.length == 0 ? "is empty" : "is plain text, not the document that its name promises");
    }
    return DocumentFormat.TEXT;
  }

  /** One stray control character does not make a text binary. */
  private static boolean isBinary(String text) {
    long controls = text.chars().filter(c -> c < '\b' || (c > '\r' && c < 0x1A)).count();
    return controls > 1 + text.length() / 100;
  }

  private static Optional<DocumentFormat> odfFormat(String text) {
    return ODF_TYPE
        .matcher(text)
        .results()
        .findFirst()
        .map(
            type ->
                switch (type.group(1)) {
                  case "text" -> DocumentFormat.ODT;
                  case "spreadsheet" -> DocumentFormat.ODS;
                  default -> DocumentFormat.ODP;
                });
  }

  private static byte[] head(Path file) throws IOException {
    try (InputStream in = Io.open(file)) {
      return in.readNBytes(HEAD_BYTES);
    }
  }
}
