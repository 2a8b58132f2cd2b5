package org.cookbook4j.files.document;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cookbook4j.files.DocumentFormat;
import org.cookbook4j.files.TextEncoding;
import org.cookbook4j.files.charset.Encodings;
import org.cookbook4j.files.io.Io;
import org.cookbook4j.files.io.Libraries;
import org.cookbook4j.files.office.OfficePackage;
import org.cookbook4j.files.workbook.WorkbookFormats;

/** Tells a document's format from its content. */
final class FormatSniffer {
  private static final String COMPOUND_FILE = "\u00d0\u00cf\u0011\u00e0\u00a1\u00b1\u001a\u00e1";

  private static final int HEAD_BYTES = 8192;
  private static final int LATEST_PDF_HEADER = 1024;
  private static final Pattern ODF_TYPE =
      Pattern.compile("application/vnd\\.oasis\\.opendocument\\.(text|spreadsheet|presentation)");
  private static final Pattern HTML_START =
      Pattern.compile(
          "(?is)\\s*+(?:<\\?xml[^>]*+>\\s*+)?(?:<!--.*?-->\\s*+)*+<(?:!doctype\\s+html|html|head|body|meta|title|link"
              + "|style|script|div|span|p|h[1-6]|table|ul|ol|a|b|i|br|pre|img|article|section|main|header|nav)[\\s>/]");
  private static final Pattern WORD_XML =
      Pattern.compile(
          "(?s)\\s*+<(?:.*<)?(?:\\w+:wordDocument\\s|\\?mso-application progid=\"Word\\.Document)");
  private static final Pattern HTML_NAMES = Pattern.compile("(?is).*\\.(html?|xhtml)");
  private static final Pattern MAIL_NAMES = Pattern.compile("(?is).*\\.(eml|mht|mhtml|mbox)");
  private static final Pattern BINARY_NAMES =
      Pattern.compile("(?is).*\\.(od[tsp]|docx?|pdf|xlsx|pptx|epub)");
  private static final Pattern HEADER = Pattern.compile("([\\w-]++):");
  private static final Set<String> ENVELOPE =
      Set.of("from", "to", "cc", "subject", "date", "content-type");

  /** The headers that programs write, and people do not type at the top of a memo. */
  private static final Set<String> TRANSPORT =
      Set.of(
          "received",
          "message-id",
          "mime-version",
          "return-path",
          "delivered-to",
          "dkim-signature",
          "content-transfer-encoding");

  private FormatSniffer() {}

  /** Returns the first bytes, each as one character. */
  private static String start(Path file) throws IOException {
    try (InputStream in = Io.open(file)) {
      return new String(in.readNBytes(HEAD_BYTES), ISO_8859_1);
    }
  }

  static boolean isZip(Path file) throws IOException {
    return start(file).startsWith("PK\3\4");
  }

  static boolean isCompound(Path file) throws IOException {
    return start(file).startsWith(COMPOUND_FILE);
  }

  static DocumentFormat ofZip(OfficePackage parts) throws IOException {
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
    if (parts.has(EpubText.CONTAINER)) {
      return DocumentFormat.EPUB;
    }
    String main = parts.mainPart();
    if (main.startsWith("xl/")) {
      if (!parts.has(main) && !parts.has("_rels/.rels")) {
        throw new IOException("is a zip archive, but not a document");
      }
      return DocumentFormat.XLSX;
    }
    if (main.startsWith("visio/")) {
      throw new IOException("is a Visio drawing, which cannot be read");
    }
    return main.startsWith("ppt/") ? DocumentFormat.PPTX : DocumentFormat.DOCX;
  }

  /** The name only settles what text alone cannot: a fragment, or a document gone wrong. */
  static DocumentFormat ofUnzipped(Path file, String name) throws IOException {
    String raw = start(file);
    byte[] head = raw.getBytes(ISO_8859_1);
    int pdfHeader = raw.indexOf("%PDF-");
    if (pdfHeader == 0
        || (pdfHeader > 0 && pdfHeader < LATEST_PDF_HEADER && raw.contains(" 0 obj"))) {
      return DocumentFormat.PDF;
    }
    if (raw.startsWith(COMPOUND_FILE)) {
      return Libraries.POI.isPresent() ? CompoundDocument.format(file) : DocumentFormat.DOC;
    }
    if (raw.startsWith("\u00db\u00a5-\0") || raw.startsWith("\u009b\u00a5!\0")) {
      throw new IOException("is from Word 2 or earlier, which cannot be read");
    }
    TextEncoding encoding =
        Encodings.ofHead(head, head.length).orElse(Encodings.unmarked(ISO_8859_1));
    int bom = Encodings.bom(encoding).length;
    String text = new String(head, bom, head.length - bom, encoding.charset());
    if (text.stripLeading().startsWith("{\\rtf") && raw.contains("{\\rtf")) {
      return DocumentFormat.RTF;
    }
    Optional<DocumentFormat> flat = odfFormat(text);
    if (flat.isPresent() && text.startsWith("<?xml") && text.contains("<office:document ")) {
      return flat.get();
    }
    if (WorkbookFormats.claims(head)) {
      return DocumentFormat.XLS;
    }
    return WORD_XML.matcher(text).lookingAt() && !HTML_START.matcher(text).lookingAt()
        ? DocumentFormat.DOCX
        : ofText(text, raw, name);
  }

  private static DocumentFormat ofText(String text, String raw, String name) throws IOException {
    if (isBinary(text)) {
      throw new IOException("is neither text nor a document of a known format");
    }
    if (!raw.contains("\0") && isMail(text, MAIL_NAMES.matcher(name).matches())) {
      return DocumentFormat.MAIL;
    }
    if (HTML_START.matcher(text).lookingAt() || HTML_NAMES.matcher(name).matches()) {
      return DocumentFormat.HTML;
    }
    if (BINARY_NAMES.matcher(name).matches()) {
      throw new IOException(
          raw.isEmpty() ? "is empty" : "is plain text, not the document that its name promises");
    }
    return DocumentFormat.TEXT;
  }

  private static boolean isMail(String text, boolean isNamedSo) {
    int envelope = 0;
    int transport = 0;
    boolean hasAddress = false;
    for (String line : text.lines().skip(text.startsWith("From ") ? 1 : 0).toList()) {
      Matcher header = HEADER.matcher(line);
      if (header.lookingAt()) {
        String name = header.group(1).toLowerCase(Locale.ROOT);
        envelope += ENVELOPE.contains(name) ? 1 : 0;
        transport +=
            TRANSPORT.contains(name) || (name.equals("content-type") && line.contains("multipart/"))
                ? 1
                : 0;
        hasAddress |= name.equals("from") && line.contains("@");
      } else if (line.isEmpty() || !Character.isWhitespace(line.charAt(0))) {
        break;
      }
    }
    int known = envelope + transport;
    return isNamedSo ? known > 0 : (transport > 0 && known > 1) || (hasAddress && known > 3);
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
}
