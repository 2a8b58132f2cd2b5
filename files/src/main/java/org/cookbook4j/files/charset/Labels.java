package org.cookbook4j.files.charset;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cookbook4j.files.TextEncoding;
import org.cookbook4j.files.io.Io;
import org.jspecify.annotations.Nullable;

/** Decodes text whose charset is declared by a label or a code page, as mail and Word do. */
public final class Labels {
  private static final int DECLARATION_BYTES = 2048;
  private static final Pattern DECLARED_CHARSET =
      Pattern.compile("(?i)<(?:meta[^>]+charset|\\?xml[^>]+encoding)\\s*=\\s*[\"']?([\\w.:-]+)");

  private Labels() {}

  /** Decodes a page by its mark, or else by what it declares, or else by detection. */
  public static String decodePage(byte[] page) throws IOException {
    Matcher declared =
        DECLARED_CHARSET.matcher(
            new String(page, 0, Math.min(page.length, DECLARATION_BYTES), ISO_8859_1));
    // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
    boolean isUsable = declared.find() && !declared.group(1).regionMatches(true, 0, "UTF-16", 0, 6);
    return decode(page, isUsable ? declared.group(1) : "");
  }

  /** Decodes bytes by their mark or their label, or by detection where neither fits them. */
  public static String decode(byte[] bytes, String label) throws IOException {
    Charset declared =
        Encodings.ofHead(bytes, Math.min(bytes.length, 4)).filter(TextEncoding::hasBom).isPresent()
            ? null
            : named(label);
    if (declared != null) {
      try {
        return read(bytes, declared);
      } catch (IOException wronglyLabelled) {
        return readMislabelled(bytes, wronglyLabelled);
      }
    }
    return read(bytes, null);
  }

  private static String readMislabelled(byte[] bytes, IOException failure) throws IOException {
    try {
      return read(bytes, null);
    } catch (IOException e) {
      failure.addSuppressed(e);
      throw failure;
    }
  }

  private static String read(byte[] bytes, @Nullable Charset charset) throws IOException {
    String name = "its text";
    return Io.drain(DetectingReader.of(() -> new ByteArrayInputStream(bytes), name, charset), name);
  }

  /** As in browsers, the name of a standard stands for the Windows superset that writers meant. */
  private static @Nullable Charset named(String label) throws IOException {
    String name = label.strip().toLowerCase(Locale.ROOT);
    return switch (name) {
      case "", "us-ascii", "ascii" -> null;
      case "iso-8859-1", "latin1" -> ofCodePage(1252);
      case "gb2312", "gbk" -> ofCodePage(936);
      case "ks_c_5601-1987", "euc-kr" -> ofCodePage(949);
      case "shift_jis", "shift-jis", "x-sjis" -> ofCodePage(932);
      case "big5" -> ofCodePage(950);
      case "tis-620", "windows-874" -> ofCodePage(874);
      case "iso-8859-8-i" -> ofCodePage(1255);
      case "macintosh" -> ofCodePage(10_000);
      case "utf-7", "unicode-1-1-utf-7" ->
          throw new IOException("is in UTF-7, which cannot be read");
      default ->
          name.matches("[a-z0-9][\\w.:+-]*") && Charset.isSupported(name)
              ? Charset.forName(name)
              : null;
    };
  }

  /** Returns the charset of a Windows code page. */
  public static Charset ofCodePage(int number) throws IOException {
    String name =
        switch (number) {
          case 932 -> "windows-31j";
          case 936 -> "GB18030";
          case 874, 949, 950 -> "x-windows-" + number;
          case 1361 -> "x-Johab";
          case 10_000 -> "x-MacRoman";
          case 10_006 -> "x-MacGreek";
          case 10_007 -> "x-MacCyrillic";
          case 10_029 -> "x-MacCentralEurope";
          case 65_001 -> "UTF-8";
          default -> "cp" + number;
        };
    if (!Charset.isSupported(name)) {
      throw new IOException(
          "uses code page " + number + ", which is unknown or needs the module jdk.charsets");
    }
    return Charset.forName(name);
  }
}
