package org.cookbook4j.files.charset;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cookbook4j.common.html.WebCharsets;
import org.cookbook4j.files.TextEncoding;
import org.cookbook4j.files.io.Io;
import org.jspecify.annotations.Nullable;

/** Decodes text whose charset is declared by a label or a code page, as mail and Word do. */
public final class Labels {
  private static final int DECLARATION_BYTES = 64 * 1024;
  private static final Pattern COMMENT = Pattern.compile("(?s)<!--.*?(?:-->|\\z)");
  private static final Pattern DECLARED_CHARSET =
      Pattern.compile("(?i)<(?:meta[^<>]+charset|\\?xml[^<>]+encoding)\\s*=\\s*[\"']?([\\w.:-]+)");

  /** Text under a wrong label has far more bad sequences than one for so many good characters. */
  private static final int GOOD_FOR_EACH_BAD = 5;

  private Labels() {}

  /** Returns the label that a page gives its charset, or an empty string. */
  public static String declaredIn(byte[] page) {
    String head = new String(page, 0, Math.min(page.length, DECLARATION_BYTES), ISO_8859_1);
    Matcher declared = DECLARED_CHARSET.matcher(COMMENT.matcher(head).replaceAll(""));
    // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
    boolean isUsable = declared.find() && !declared.group(1).regionMatches(true, 0, "UTF-16", 0, 6);
    return isUsable ? declared.group(1) : "";
  }

  /** Decodes bytes by their mark or their label, or by detection where neither fits them. */
  public static String decode(byte[] bytes, String label) throws IOException {
    Charset declared = named(label, bytes);
    if (declared != null) {
      try {
        return read(bytes, declared);
      } catch (IOException wronglyLabelled) {
        return readMislabelled(bytes, wronglyLabelled);
      }
    }
    return read(bytes, null);
  }

  /** Decodes as {@link #decode} does, but shows a few damaged characters as U+FFFD. */
  public static String decodeShown(byte[] bytes, String label) throws IOException {
    Charset declared = named(label, bytes);
    if (declared == null) {
      return read(bytes, null);
    }
    String text = WebCharsets.decode(bytes, declared);
    long bad = text.chars().filter(c -> c == '\uFFFD').count();
    long good = text.chars().filter(c -> c >= 0x80).count() - bad;
    boolean isSoundOrDamaged =
        bad == 0
            || (bad * GOOD_FOR_EACH_BAD <= good && new String(bytes, UTF_8).indexOf('\uFFFD') >= 0);
    return isSoundOrDamaged ? text : decode(bytes, label);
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

  /** A byte order mark overrules a label, and ASCII is what writers say when they do not know. */
  private static @Nullable Charset named(String label, byte[] bytes) throws IOException {
    String name = label.strip().toLowerCase(Locale.ROOT);
    if (name.endsWith("utf-7")) {
      throw new IOException("is in UTF-7, which cannot be read");
    }
    boolean isMarked =
        Encodings.ofHead(bytes, Math.min(bytes.length, 4)).filter(TextEncoding::hasBom).isPresent();
    return isMarked || name.endsWith("ascii") ? null : WebCharsets.named(name).orElse(null);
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
