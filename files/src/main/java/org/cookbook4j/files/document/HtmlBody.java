package org.cookbook4j.files.document;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.select.NodeFilter;
import org.jsoup.select.NodeTraversor;

/**
 * Lays out the HTML inside a book, a mail or a Word file like any other document. The text chapter
 * renders whole pages for a terminal, but one chapter cannot use another.
 */
final class HtmlBody implements NodeFilter {
  private static final Pattern HIDDEN_STYLE = Pattern.compile("(?i)display\\s*:\\s*none");
  private static final Set<String> UNSEEN =
      Set.of("head", "script", "style", "template", "rt", "rp", "del", "title", "desc");
  private static final Set<String> BLOCKS =
      Set.of(
          """
          p div li ul ol dl dt dd h1 h2 h3 h4 h5 h6 blockquote pre table caption hr section article \
          aside header footer nav main figure figcaption address center summary details text"""
              .split(" ", -1));

  private final Layout layout;
  private final MathText math = new MathText();
  private final Deque<int[]> listCounts = new ArrayDeque<>();
  private String label = "";
  private int preformatted;
  private boolean owesSpace;

  private HtmlBody(Layout layout) {
    this.layout = layout;
  }

  static void writeHtml(String page, Layout layout) throws IOException {
    write(Jsoup.parse(page), layout);
  }

  /** In XHTML, an empty title or script closes itself; an HTML parser would lose what follows. */
  static void writeXhtml(String page, Layout layout) throws IOException {
    write(
        Jsoup.parse(page, "", page.contains("xmlns") ? Parser.xmlParser() : Parser.htmlParser()),
        layout);
  }

  private static void write(Node page, Layout layout) throws IOException {
    try {
      NodeTraversor.filter(new HtmlBody(layout), page);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    layout.endLine();
  }

  @Override
  public FilterResult head(Node node, int depth) {
    try {
      if (node instanceof TextNode text) {
        write(text.getWholeText());
      } else if (node instanceof Element element) {
        if (UNSEEN.contains(nameOf(element))
            || element.hasAttr("hidden")
            || HIDDEN_STYLE.matcher(element.attr("style")).find()) {
          return FilterResult.SKIP_ENTIRELY;
        }
        start(element, nameOf(element));
      }
      return FilterResult.CONTINUE;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public FilterResult tail(Node node, int depth) {
    try {
      if (node instanceof Element element) {
        end(nameOf(element));
      }
      return FilterResult.CONTINUE;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String nameOf(Element element) {
    String name = element.normalName();
    return name.startsWith("mml:") || name.startsWith("m:m")
        ? name.substring(name.indexOf(':') + 1)
        : name;
  }

  private void start(Element element, String name) throws IOException {
    if (math.isOpen() || name.equals("math")) {
      math.start(name, Map.of());
      return;
    }
    if (BLOCKS.contains(name)) {
      layout.endLine();
    }
    switch (name) {
      case "br" -> layout.endParagraph();
      case "pre" -> preformatted++;
      case "ol" -> listCounts.push(new int[] {number(element, "start")});
      case "ul" -> listCounts.push(new int[0]);
      case "li" ->
          label =
              listCounts.isEmpty() || listCounts.element().length == 0
                  ? "• "
                  : listCounts.element()[0]++ + ". ";
      case "tr" -> layout.begin();
      case "td", "th" -> {
        layout.begin();
        layout.span(number(element, "colspan"));
      }
      default -> {}
    }
  }

  private void end(String name) throws IOException {
    if (math.isOpen()) {
      String equation = math.end();
      write(math.isOpen() ? "" : equation, true);
      return;
    }
    switch (name) {
      case "pre" -> preformatted--;
      case "ol", "ul" -> listCounts.pop();
      case "li" -> label = "";
      case "td", "th" -> layout.endCell(1);
      case "tr" -> layout.endRow(1);
      default -> {}
    }
    if (BLOCKS.contains(name)) {
      layout.endLine();
    }
  }

  private void write(String text) throws IOException {
    if (!math.isOpen()) {
      write(text, preformatted == 0);
    } else if (!text.isBlank()) {
      math.text(text.strip());
    }
  }

  private void write(String text, boolean collapsesSpaces) throws IOException {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (collapsesSpaces && c <= ' ') {
        owesSpace = true;
      } else if (c != '\r') {
        layout.append(owesSpace && !layout.atLineStart() ? " " + label : label);
        layout.append(c);
        label = "";
        owesSpace = false;
      }
    }
  }

  private static int number(Element element, String attribute) {
    String value = element.attr(attribute).strip();
    return value.matches("\\d{1,4}") ? Integer.parseInt(value) : 1;
  }
}
