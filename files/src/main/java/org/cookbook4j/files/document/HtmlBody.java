package org.cookbook4j.files.document;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.cookbook4j.common.MemoryUse;
import org.cookbook4j.common.html.Attributes;
import org.cookbook4j.common.html.CellPlaces;
import org.cookbook4j.common.html.ListLabels;
import org.cookbook4j.common.html.Look;
import org.cookbook4j.common.html.Xhtml;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.select.NodeFilter;
import org.jsoup.select.NodeTraversor;

/**
 * Lays out a page, or the HTML inside a book, a mail or a Word file, like any other document. The
 * text chapter renders pages for a terminal, by the same rules from {@code common}.
 */
final class HtmlBody implements NodeFilter {
  /** As in the other formats, changes are accepted, and reading aids above letters are left out. */
  private static final Set<String> LEFT_OUT = Set.of("del", "rt");

  private static final Set<String> BLOCKS =
      Set.of(
          """
          p div li ul ol menu dir dl dt dd h1 h2 h3 h4 h5 h6 blockquote pre table caption hr section \
          article aside header footer nav main figure figcaption address center summary details \
          form fieldset legend option text dialog hgroup search textarea xmp listing"""
              .split(" ", -1));

  /** A tag's objects take about as much memory as so many characters of a page. */
  private static final int TAG_AS_CHARACTERS = 3;

  private final Layout layout;
  private final HtmlLine line;
  private final MathText math = new MathText();
  private final Deque<ListLabels> lists = new ArrayDeque<>();

  /** The first stands for no table, since XHTML may have a cell anywhere. */
  private final Deque<Grid> tables = new ArrayDeque<>(List.of(new Grid(new CellPlaces(), true)));

  private int preformatted;

  private record Grid(CellPlaces places, boolean arrangesPage) {}

  private HtmlBody(Layout layout) {
    this.layout = layout;
    this.line = new HtmlLine(layout);
  }

  /** Returns the text of a page. */
  static String read(String page, Reading reading) throws IOException {
    Layout layout = reading.newLayout();
    write(Xhtml.asHtml(page), Parser.htmlParser(), layout);
    return layout.finish();
  }

  /** In XHTML, an empty title or script closes itself; an HTML parser would lose what follows. */
  static void writeXhtml(String page, Layout layout) throws IOException {
    write(page, page.contains("xmlns") ? Parser.xmlParser() : Parser.htmlParser(), layout);
  }

  private static void write(String page, Parser parser, Layout layout) throws IOException {
    long tags = page.chars().filter(c -> c == '<').count();
    MemoryUse.HTML_PAGE.allowance().spend(page.length() + TAG_AS_CHARACTERS * tags);
    HtmlBody body = new HtmlBody(layout);
    try {
      NodeTraversor.filter(body, Jsoup.parse(page, "", parser));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    body.line.closeMarks();
    layout.endLine();
  }

  @Override
  public FilterResult head(Node node, int depth) {
    try {
      if (node instanceof TextNode text) {
        write(text.getWholeText());
      } else if (node instanceof Element element) {
        String name = nameOf(element);
        if (lookOf(element) == Look.HIDDEN || LEFT_OUT.contains(name)) {
          return FilterResult.SKIP_ENTIRELY;
        } else if (math.isOpen() || name.equals("math")) {
          math.start(name, Map.of());
        } else {
          start(element, name);
          line.enter(lookOf(element));
        }
      }
      return FilterResult.CONTINUE;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public FilterResult tail(Node node, int depth) {
    try {
      if (node instanceof Element && math.isOpen()) {
        String equation = math.end();
        line.addFlowing(math.isOpen() ? "" : equation);
      } else if (node instanceof Element element) {
        line.leave(lookOf(element));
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

  private static Attributes attributesOf(Element element) {
    return new Attributes(element::hasAttr, element::attr);
  }

  /** A page shows even if a script was meant to reveal it. */
  private static Look lookOf(Element element) {
    String name = nameOf(element);
    boolean isPage = name.equals("html") || name.equals("body");
    return isPage ? Look.PLAIN : Look.of(name, attributesOf(element));
  }

  private void start(Element element, String name) throws IOException {
    endLineAt(name);
    Grid table = tables.element();
    switch (name) {
      case "br" -> layout.endParagraph();
      case "pre", "textarea", "xmp", "listing" -> preformatted++;
      case "input" -> line.addFlowing(" " + shownValue(element) + " ");
      case "button" -> line.addFlowing(" ");
      case "ol", "ul", "menu", "dir" ->
          lists.push(new ListLabels(name, attributesOf(element), element.childrenSize()));
      case "li" ->
          line.label(
              (lists.isEmpty() ? "•" : lists.element().next(attributesOf(element), "•")) + " ");
      case "table" -> startTable(element);
      case "thead", "tbody", "tfoot" -> table.places.startGroup();
      case "tr", "td", "th" -> {
        if (!table.arrangesPage) {
          startInGrid(element, name, table.places);
        }
      }
      default -> {}
    }
  }

  private static String shownValue(Element field) {
    return switch (field.attr("type").toLowerCase(Locale.ROOT)) {
      case "hidden", "password" -> "";
      case "checkbox", "radio" -> FormField.box(field.hasAttr("checked"));
      default -> field.attr("value");
    };
  }

  /** A table with no headings that holds another arranges a page, and its cells are blocks. */
  private void startTable(Element table) {
    Element first = table.selectFirst("th, td");
    boolean hasHeadings = first != null && first.normalName().equals("th");
    boolean arrangesPage =
        table.attr("role").equals("presentation")
            || (!hasHeadings
                && table.children().stream().anyMatch(part -> part.selectFirst("table") != null));
    tables.push(new Grid(new CellPlaces(), arrangesPage));
    // HTML 4 has the foot before the body.
    table.children().stream()
        .filter(part -> part.normalName().equals("tfoot"))
        .forEach(table::appendChild);
  }

  private void startInGrid(Element element, String name, CellPlaces places) throws IOException {
    if (name.equals("tr")) {
      places.startRow();
      layout.begin();
      return;
    }
    int next = places.column();
    CellPlaces.Place place = places.place(attributesOf(element));
    layout.skipCells(place.column() - next);
    layout.begin();
    layout.span(place.span());
  }

  private void end(String name) throws IOException {
    endLineAt(name);
    boolean isInGrid = !tables.element().arrangesPage;
    switch (name) {
      case "pre", "textarea", "xmp", "listing" -> preformatted--;
      case "button" -> line.addFlowing(" ");
      case "ol", "ul", "menu", "dir" -> lists.pop();
      case "li" -> line.label("");
      case "table" -> tables.pop();
      case "td", "th", "tr" -> {
        if (isInGrid && name.equals("tr")) {
          layout.endRow(1);
        } else if (isInGrid) {
          layout.endCell(1);
        }
      }
      default -> {}
    }
  }

  private void endLineAt(String name) throws IOException {
    boolean isCell = name.equals("td") || name.equals("th");
    if (isCell || name.equals("br") || BLOCKS.contains(name)) {
      line.closeMarks();
    }
    if (isCell ? tables.element().arrangesPage : BLOCKS.contains(name)) {
      layout.endLine();
    }
  }

  private void write(String text) throws IOException {
    if (!math.isOpen() && preformatted > 0) {
      line.addPreformatted(text);
    } else if (!math.isOpen()) {
      line.addFlowing(text);
    } else if (!text.isBlank()) {
      math.text(text.strip());
    }
  }
}
