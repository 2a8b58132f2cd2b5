package org.cookbook4j.common.html;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Reads the charsets that pages and mail declare, much as the WHATWG Encoding Standard does. */
public final class WebCharsets {
  /** Labels that the JDK does not know, or takes for IBM's code pages and not for Windows's. */
  private static final Map<String, String> ALIASES =
      Map.ofEntries(
          Map.entry("iso-8859-8-i", "windows-1255"),
          Map.entry("macintosh", "x-MacRoman"),
          Map.entry("x-mac-roman", "x-MacRoman"),
          Map.entry("x-mac-cyrillic", "x-MacCyrillic"),
          Map.entry("x-gbk", "GBK"),
          Map.entry("cp874", "x-windows-874"),
          Map.entry("cp932", "windows-31j"),
          Map.entry("cp949", "x-windows-949"),
          Map.entry("cp950", "Big5"),
          Map.entry("x-cp1250", "windows-1250"),
          Map.entry("x-cp1251", "windows-1251"),
          Map.entry("x-cp1252", "windows-1252"));

  /** Writers name the standard, but use the vendor's superset of it. */
  private static final Map<String, String> SUPERSETS =
      Map.ofEntries(
          Map.entry("ISO-8859-1", "windows-1252"),
          Map.entry("US-ASCII", "windows-1252"),
          Map.entry("ISO-8859-9", "windows-1254"),
          Map.entry("TIS-620", "x-windows-874"),
          Map.entry("x-iso-8859-11", "x-windows-874"),
          Map.entry("GB2312", "GB18030"),
          Map.entry("GBK", "GB18030"),
          Map.entry("Shift_JIS", "windows-31j"),
          Map.entry("EUC-JP", "x-eucJP-Open"),
          Map.entry("ISO-2022-JP", "x-windows-iso2022jp"),
          Map.entry("EUC-KR", "x-windows-949"),
          Map.entry("Big5", "x-MS950-HKSCS"),
          Map.entry("Big5-HKSCS", "x-MS950-HKSCS"));

  /** Windows adds this byte to the Chinese charsets. */
  private static final byte GBK_EURO = (byte) 0x80;

  private WebCharsets() {}

  /** Returns the charset that a writer means by a label, if this runtime has it. */
  public static Optional<Charset> named(String label) {
    String name = label.strip().toLowerCase(Locale.ROOT);
    return exactly(ALIASES.getOrDefault(name, name))
        .map(charset -> exactly(SUPERSETS.getOrDefault(charset.name(), "")).orElse(charset));
  }

  private static Optional<Charset> exactly(String name) {
    try {
      return Optional.of(Charset.forName(name));
    } catch (IllegalArgumentException unknown) {
      return Optional.empty();
    }
  }

  /** Tells whether markup is written as in ASCII, which it is not in UTF-16. */
  public static boolean extendsAscii(Charset charset) {
    return new String("<meta>".getBytes(US_ASCII), charset).equals("<meta>");
  }

  /**
   * Decodes with U+FFFD for each bad sequence. The JDK would take the byte after half a character
   * with it, and that may be the start of a tag.
   */
  public static String decode(byte[] bytes, Charset charset) {
    String usual = new String(bytes, charset);
    if (usual.indexOf('\uFFFD') < 0 || !extendsAscii(charset)) {
      return usual;
    }
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out =
        CharBuffer.allocate(
            (int) Math.ceil(bytes.length * (double) Math.max(1, decoder.maxCharsPerByte())));
    CoderResult result = decoder.decode(in, out, true);
    while (result.isError()) {
      int end = in.position() + result.length();
      byte lead = in.get();
      if (lead == GBK_EURO && charset.name().equals("GB18030")) {
        out.put('€');
      } else {
        out.put('\uFFFD');
        while (in.position() < end && !startsAnew(lead, in.get(in.position()))) {
          in.get();
        }
      }
      result = decoder.decode(in, out, true);
    }
    decoder.flush(out);
    return out.flip().toString();
  }

  /** In a charset of seven bits, only an escape or a line's end cannot be a second byte. */
  private static boolean startsAnew(byte lead, byte next) {
    return next >= 0 && (lead < 0 || next <= ' ');
  }
}
