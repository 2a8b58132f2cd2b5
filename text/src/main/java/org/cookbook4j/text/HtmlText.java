package org.cookbook4j.text;

import static java.util.Objects.requireNonNull;
import static org.cookbook4j.common.Arguments.requirePositive;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serial;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.cookbook4j.common.Allowance;
import org.cookbook4j.common.MemoryUse;
import org.cookbook4j.common.html.Xhtml;
import org.cookbook4j.text.html.HtmlDecoder;
import org.cookbook4j.text.html.HtmlLinks;
import org.cookbook4j.text.html.HtmlRenderer;
import org.cookbook4j.text.html.JsoupVersions;
import org.jsoup.Jsoup;

/**
 * Renders HTML as text for a terminal.
 *
 * <pre>{@code
 * jshell> String page = "<h1>Tea</h1><ol><li>Boil<li>Pour <a href=pot.html>slowly</a></ol>";
 * jshell> System.out.print(HtmlText.standard().render(page))
 * Tea
 * ===
 *
 * 1. Boil
 * 2. Pour slowly[1]
 *
 * [1] pot.html
 * }</pre>
 *
 * <p>Paragraphs and table cells are wrapped; preformatted text and link targets are not, and no
 * number is ever cut. Struck text shows as {@code ~~old~~}, and raised or lowered text as {@code
 * x^2} and {@code H_2O}. A table too wide for its columns shows each row as {@code heading: value}
 * lines, or sticks out if it has no headings.
 *
 * <p>Scripts, styles and hidden elements are left out, as is every control character in the page.
 * Nothing is fetched. Any markup renders, at any depth; indentation stops at half the width.
 *
 * <p>The whole page is held in memory. It needs 32 bytes of heap for each character and 512 for
 * each tag, and is refused if the heap is smaller.
 */
public final class HtmlText implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private static final int USUAL_WIDTH = 80;
  private static final long USUAL_SIZE_LIMIT = 512L << 20;
  private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 16;

  /** A tag's objects take about as much memory as so many characters of a page. */
  private static final int TAG_AS_CHARACTERS = 16;

  private final int width;
  private final boolean styled;
  private final boolean listsLinks;
  private final long sizeLimit;

  private HtmlText(int width, boolean styled, boolean listsLinks, long sizeLimit) {
    this.width = width;
    this.styled = styled;
    this.listsLinks = listsLinks;
    this.sizeLimit = sizeLimit;
  }

  /**
   * Returns a renderer to 80 columns of plain text, with numbered links, for pages up to 512 MiB.
   */
  public static HtmlText standard() {
    return new HtmlText(USUAL_WIDTH, false, true, USUAL_SIZE_LIMIT);
  }

  /** Returns a copy that wraps to {@code width} columns. */
  public HtmlText withWidth(int width) {
    return new HtmlText(requirePositive(width, "width"), styled, listsLinks, sizeLimit);
  }

  /**
   * Returns a copy that shows bold and emphasis with ANSI bold and underline, ended on every line.
   */
  public HtmlText styled() {
    return new HtmlText(width, true, listsLinks, sizeLimit);
  }

  /** Returns a copy that shows the text of links and not their targets. */
  public HtmlText withoutLinkTargets() {
    return new HtmlText(width, styled, false, sizeLimit);
  }

  /**
   * Returns a copy that accepts pages of up to this many bytes, or characters for a page given as
   * text. The limit cannot exceed 2 GiB.
   *
   * @since 0.3.0
   */
  public HtmlText withMaxBytes(long bytes) {
    return new HtmlText(
        width, styled, listsLinks, Math.min(requirePositive(bytes, "bytes"), LARGEST_ARRAY));
  }

  /**
   * Does the same as {@link #withMaxBytes}.
   *
   * @deprecated Use {@link #withMaxBytes}, since every limit is named {@code withMax...}.
   */
  @Deprecated(since = "0.3.0")
  @SuppressWarnings("InlineMeSuggester") // Error Prone's annotations are no dependency.
  public HtmlText withSizeLimit(long bytes) {
    return withMaxBytes(bytes);
  }

  /**
   * Returns the page as lines that each end in LF.
   *
   * @throws IllegalArgumentException if it is over the size limit, or too large for the heap
   */
  public String render(CharSequence html) {
    if (requireNonNull(html, "html").length() > sizeLimit) {
      throw new IllegalArgumentException(tooLarge());
    }
    String page = html.toString();
    Allowance heap = MemoryUse.HTML_PAGE.allowance();
    long tags = 0;
    for (int at = page.indexOf('<'); at >= 0; at = page.indexOf('<', at + 1)) {
      tags++;
    }
    if (!heap.trySpend(page.length() + TAG_AS_CHARACTERS * tags)) {
      throw new IllegalArgumentException("the page " + heap.refusal());
    }
    HtmlLinks links = new HtmlLinks(listsLinks);
    List<String> lines =
        JsoupVersions.call(
            () ->
                new HtmlRenderer(width, styled, links)
                    .render(
                        Jsoup.parse(JsoupVersions.withValidReferences(Xhtml.asHtml(page))).body()));
    StringJoiner text = new StringJoiner("\n", "", "\n").setEmptyValue("");
    lines.forEach(text::add);
    links.footnotes().forEach(text::add);
    return text.toString();
  }

  /** Renders a file as {@link #render(InputStream)} does. */
  public String render(Path file) throws IOException {
    if (Files.size(requireNonNull(file, "file")) > sizeLimit) {
      throw new IOException(file + ": " + tooLarge());
    }
    try (InputStream in = Files.newInputStream(file)) {
      return render(in);
    }
  }

  /**
   * Reads a page to its end, and leaves the stream open. The encoding is that of the byte order
   * mark, or else the one declared, as browsers read its name, or else UTF-8 if it fits and
   * Windows-1252 if not.
   *
   * @throws IOException also if the page is over the size limit or is binary data
   */
  public String render(InputStream in) throws IOException {
    return renderRead(HtmlDecoder.decode(read(in)));
  }

  /** Reads a page whose encoding is known from elsewhere, such as an HTTP header. */
  public String render(InputStream in, Charset charset) throws IOException {
    requireNonNull(charset, "charset");
    return renderRead(HtmlDecoder.decode(read(in), charset));
  }

  private String renderRead(String page) throws IOException {
    try {
      return render(page);
    } catch (IllegalArgumentException tooLarge) {
      throw new IOException(tooLarge.getMessage(), tooLarge);
    }
  }

  private byte[] read(InputStream in) throws IOException {
    Allowance heap = MemoryUse.HTML_PAGE.allowance();
    byte[] bytes = requireNonNull(in, "in").readNBytes((int) Math.min(sizeLimit, heap.most()) + 1);
    if (bytes.length > sizeLimit) {
      throw new IOException(tooLarge());
    } else if (bytes.length > heap.most()) {
      throw new IOException("the page " + heap.refusal());
    }
    return bytes;
  }

  private String tooLarge() {
    return "the page is larger than the limit of "
        + sizeLimit
        + " bytes (see HtmlText.withMaxBytes)";
  }
}
