package org.cookbook4j.files.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cookbook4j.files.TextEncoding;
import org.cookbook4j.files.charset.Encodings;
import org.jspecify.annotations.Nullable;

/** Tells a file's kind from its first bytes. {@link Containers} looks into those that hold more. */
public final class Sniffer {
  /** How many first bytes are judged. */
  static final int HEAD_BYTES = 8192;

  private static final int LATEST_PDF_HEADER = 1024;
  private static final int TAR_MAGIC_OFFSET = 257;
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

  /** The BOF record of any BIFF version: its type, length, version and kind of content. */
  private static final String BIFF =
      "(?s)\\x09[\\x00\\x02\\x04\\x08][\\x04-\\x14]\\x00..(?:[\\x05\\x10\\x20\\x40]\\x00|\\x00\\x01)";

  private static final String PROLOG = "(?is)(?:<!--.*?-->\\s*+|<\\?[^>]*+>\\s*+)*+";
  private static final String HTML_BLOCK =
      "<(?:!doctype\\s+html|html|head|body|meta|title|link|style|script|div|p|h[1-6]|table|ul|ol"
          + "|pre|article|section|main|header|nav|center|form)[\\s>/]";

  /** The first cell of a delimited text may be in bold, and a separator then follows its tag. */
  private static final String HTML_INLINE =
      "(?is)(?:<!--.*?-->\\s*+)*+<(?:span|a|b|i|br|img|font)[\\s>/](?![^\\n]*>[,;|\\t]\\S)";

  private Sniffer() {}

  /** Returns the binary kind that a signature shows, whatever the charset. */
  public static Optional<FileKind> ofSignature(byte[] head) {
    String raw = new String(head, 0, Math.min(head.length, 2 * TAR_MAGIC_OFFSET), ISO_8859_1);
    for (FileKind kind : FileKind.values()) {
      if (kind.starts(raw)) {
        return Optional.of(kind);
      }
    }
    if (raw.startsWith("\0ustar", TAR_MAGIC_OFFSET - 1)) {
      return Optional.of(FileKind.TAR);
    }
    return raw.startsWith("\t") && starts(raw, BIFF)
        ? Optional.of(FileKind.BARE_XLS)
        : Optional.empty();
  }

  static FileKind ofHead(byte[] head, @Nullable Charset given) {
    Optional<FileKind> signed = ofSignature(head);
    if (signed.isPresent()) {
      return signed.get();
    }
    String raw = new String(head, ISO_8859_1);
    int pdfHeader = raw.indexOf("%PDF-");
    if (pdfHeader > 0 && pdfHeader < LATEST_PDF_HEADER && raw.contains(" 0 obj")) {
      return FileKind.PDF;
    }
    String text = decode(head, given).stripLeading();
    if (text.startsWith("{\\rtf") && raw.contains("{\\rtf")) {
      return FileKind.RTF;
    }
    return text.startsWith("<") ? ofMarkup(text) : ofText(text);
  }

  /** Noise can pass for UTF-16 with no mark, until it fails to decode. */
  private static String decode(byte[] head, @Nullable Charset given) {
    TextEncoding encoding =
        given == null
            ? Encodings.ofHead(head, head.length).orElse(Encodings.unmarked(ISO_8859_1))
            : Encodings.given(given, head, head.length);
    int bom = Encodings.bom(encoding).length;
    String text = new String(head, bom, head.length - bom, encoding.charset());
    int fault = text.indexOf('\ufffd');
    boolean isNoise = given == null && bom == 0 && fault >= 0 && fault < text.length() - 1;
    return isNoise ? new String(head, ISO_8859_1) : text;
  }

  private static FileKind ofMarkup(String text) {
    if (starts(text, "(?s).*?<(?:\\w+:)?document\\s.*vnd\\.oasis\\.opendocument\\.")) {
      return Containers.ofOdf(text).orElse(FileKind.XML);
    }
    if (starts(
        text, "(?s).*?<(?:\\w+:)?Workbook\\s[^>]*urn:schemas-microsoft-com:office:spreadsheet")) {
      return FileKind.EXCEL_XML;
    }
    if (starts(text, PROLOG + HTML_BLOCK) || starts(text, HTML_INLINE)) {
      return FileKind.HTML;
    }
    if (starts(
        text, "(?s).*?<(?:\\w+:wordDocument\\s|\\?mso-application progid=\"Word\\.Document)")) {
      return FileKind.WORD_XML;
    }
    return text.startsWith("<?xml") ? FileKind.XML : ofText(text);
  }

  /** One stray control character does not make a text binary. */
  private static FileKind ofText(String text) {
    int controls = 0;
    int padding = 0;
    // ISO 2022 shifts between its sets with the two codes after the carriage return.
    char lastUsual = text.contains("\u001b$)") ? '\u000f' : '\r';
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < 0x1A) {
        controls += (c > 1 && c < '\b') || c > lastUsual ? 1 : 0;
        padding += c <= 1 ? 1 : 0;
      }
    }
    if (controls + padding > 1 + text.length() / 100) {
      return controls > 2 + text.length() / 100 ? FileKind.BINARY : FileKind.CONTROL_TEXT;
    }
    if (text.startsWith("-----BEGIN PGP M")) {
      return FileKind.PGP;
    }
    boolean opens = text.startsWith("{") || text.startsWith("[");
    if (opens && starts(text, "(\\[\\s*+)?\\{\\s*+\"[^\"]*+\"\\s*+:")) {
      return FileKind.JSON;
    }
    return isMail(text, false) ? FileKind.MAIL : FileKind.TEXT;
  }

  /** Tells whether a text starts as a mail does. A file that is named as one needs less. */
  public static boolean isMail(String text, boolean isNamedSo) {
    int envelope = 0;
    int transport = 0;
    boolean hasAddress = false;
    Iterator<String> lines = text.lines().skip(text.startsWith("From ") ? 1 : 0).iterator();
    while (lines.hasNext()) {
      String line = lines.next();
      Matcher header = HEADER.matcher(line);
      if (header.lookingAt()) {
        String name = header.group(1).toLowerCase(Locale.ROOT);
        boolean isMultipart = name.equals("content-type") && line.contains("multipart/");
        envelope += ENVELOPE.contains(name) ? 1 : 0;
        transport += TRANSPORT.contains(name) || isMultipart ? 1 : 0;
        hasAddress |= name.equals("from") && line.contains("@");
      } else if (line.isEmpty() || !Character.isWhitespace(line.charAt(0))) {
        break;
      }
    }
    int known = envelope + transport;
    return isNamedSo ? known > 0 : (transport > 0 && known > 1) || (hasAddress && known > 3);
  }

  /** Most files need none of the patterns, so each is compiled where it is used. */
  private static boolean starts(String text, String regex) {
    return Pattern.compile(regex).matcher(text).lookingAt();
  }
}
