package org.cookbook4j.text.html;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cookbook4j.common.Messages;
import org.cookbook4j.common.html.WebCharsets;
import org.cookbook4j.text.encoding.ByteOrderMarks;
import org.cookbook4j.text.unicode.Glyphs;
import org.cookbook4j.text.unicode.Texts;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** Finds a page's encoding much as the HTML and Encoding standards tell a browser to. */
public final class HtmlDecoder {
  private static final int HEAD_BYTES = 64 * 1024;
  private static final int BINARY_SAMPLE = 1024;
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final Pattern CONTENT_CHARSET =
      Pattern.compile("(?i)charset\\s*+=\\s*+[\"']?([\\w.:-]+)");
  private static final Pattern XML_ENCODING =
      Pattern.compile("\\s*+<\\?xml[^>]*encoding\\s*+=\\s*+[\"']([\\w.:-]+)");

  private HtmlDecoder() {}

  /** Decodes by the mark, the declared charset or the bytes themselves, as browsers do. */
  public static String decode(byte[] page) throws IOException {
    String head = new String(page, 0, Math.min(page.length, HEAD_BYTES), ISO_8859_1);
    Optional<Charset> marked = ByteOrderMarks.charsetOf(page).or(() -> unmarkedUtf16(head));
    if (marked.isPresent()) {
      return decode(page, marked.get());
    }
    List<String> names = JsoupVersions.call(() -> declaredNames(head));
    Optional<Charset> declared = firstUsable(names);
    Charset charset = declared.orElseGet(() -> guess(page));
    boolean lacksCharsets = ModuleLayer.boot().findModule("jdk.charsets").isEmpty();
    Optional<String> unknown =
        names.stream()
            .filter(name -> !name.isEmpty() && WebCharsets.named(name).isEmpty())
            .findFirst();
    if (lacksCharsets && declared.isEmpty() && unknown.isPresent() && !isPlainUtf8(page, charset)) {
      throw new IOException(
          "the page declares the charset "
              + Messages.quote(unknown.get())
              + ", which this runtime lacks: add the module jdk.charsets");
    }
    return decode(page, charset);
  }

  /** Text in a legacy charset is almost never valid UTF-8, except where escapes switch its sets. */
  private static boolean isPlainUtf8(byte[] page, Charset guessed) {
    return guessed.equals(UTF_8) && new String(page, UTF_8).indexOf(Glyphs.ESCAPE) < 0;
  }

  /** Decodes in a charset that the caller knows. */
  public static String decode(byte[] page, Charset charset) throws IOException {
    String html = WebCharsets.decode(page, charset);
    if (isBinary(html)) {
      throw new IOException("this is binary data, not an HTML page");
    }
    return html.startsWith("\uFEFF") ? html.substring(1) : html;
  }

  /**
   * A stray control character is a page's own fault; many of them, and no tag first, is another
   * format.
   */
  private static boolean isBinary(String html) {
    String sample = html.substring(0, Math.min(html.length(), BINARY_SAMPLE));
    long controls = sample.chars().filter(c -> c < '\t' || (c > '\r' && c < Glyphs.ESCAPE)).count();
    return controls > Math.max(4, sample.length() / 32) && !sample.stripLeading().startsWith("<");
  }

  private static Optional<Charset> unmarkedUtf16(String head) {
    String start = head.substring(0, Math.min(head.length(), 6));
    if (start.matches("([^\0]\0){3}")) {
      return Optional.of(UTF_16LE);
    }
    return start.matches("(\0[^\0]){3}") ? Optional.of(UTF_16BE) : Optional.empty();
  }

  private static List<String> declaredNames(String head) {
    List<String> names = new ArrayList<>();
    for (Element meta : Jsoup.parse(head).getElementsByTag("meta")) {
      Matcher content = CONTENT_CHARSET.matcher(meta.attr("content"));
      boolean isContentType =
          meta.attr("http-equiv").equalsIgnoreCase("content-type") && content.find();
      names.add(isContentType ? content.group(1) : meta.attr("charset").strip());
    }
    Matcher declaration = XML_ENCODING.matcher(head);
    if (declaration.lookingAt()) {
      names.add(declaration.group(1));
    }
    return names;
  }

  /** The declaration was just read as ASCII, so one that names UTF-16 is wrong. */
  private static Optional<Charset> firstUsable(List<String> names) {
    return names.stream()
        .flatMap(name -> WebCharsets.named(name).stream())
        .filter(WebCharsets::extendsAscii)
        .findFirst();
  }

  /**
   * Legacy text almost never forms UTF-8 sequences, so a few bad bytes among good ones are damage.
   */
  private static Charset guess(byte[] page) {
    String text = new String(page, UTF_8);
    long bad = text.chars().filter(c -> c == Texts.REPLACEMENT).count();
    long good = text.chars().filter(c -> c >= Texts.FIRST_NON_ASCII).count() - bad;
    return bad > good ? WINDOWS_1252 : UTF_8;
  }
}
