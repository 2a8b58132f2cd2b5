package org.cookbook4j.text.html;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.cookbook4j.common.html.ListLabels;
import org.cookbook4j.common.html.Marks;
import org.cookbook4j.text.html.HtmlInline.Style;
import org.cookbook4j.text.layout.LineBreaker;
import org.cookbook4j.text.layout.LineBreaker.LongWords;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;
import org.jspecify.annotations.Nullable;

/** Walks an element, without recursion, and turns what it meets into lines. */
public final class HtmlRenderer implements NodeFilter {
  private static final int LONGEST_RULE = 80;

  /** A cell is rendered by a call of its own, so tables nested deeper are shown as blocks. */
  private static final int DEEPEST_TABLE = 3;

  /** Every row is padded to the grid's width, which one enormous cell must not multiply. */
  private static final int WIDEST_GRID = 4000;

  private final boolean styled;
  private final HtmlLinks links;
  private final HtmlPage page;
  private final HtmlInline inline;
  private final Deque<ListLabels> lists = new ArrayDeque<>();
  private final Deque<OpenMarks> openMarks = new ArrayDeque<>();
  private final LongWords longWords;
  private final int tablesAround;
  private int preformatted;
  private List<String> lastBlock = List.of();

  private record OpenMarks(Marks marks, int start) {}

  /** Renders to {@code width} columns, with ANSI styles if {@code styled}. */
  public HtmlRenderer(int width, boolean styled, HtmlLinks links) {
    this(width, styled, links, 0);
  }

  private HtmlRenderer(int width, boolean styled, HtmlLinks links, int tablesAround) {
    this.styled = styled;
    this.links = links;
    this.page = new HtmlPage(width);
    this.inline = new HtmlInline(styled);
    this.tablesAround = tablesAround;
    this.longWords = tablesAround == 0 ? LongWords.CUT_WITH_CARE : LongWords.KEEP;
  }

  /** Renders what is inside {@code root}, which shows even if a script was meant to reveal it. */
  public List<String> render(Element root) {
    inline.nest(Style.BOLD, root.normalName().equals("th") ? 1 : 0);
    Element row = root.parent();
    boolean isStruck = HtmlMarks.isStruck(root) || (row != null && HtmlMarks.isStruck(row));
    openMarks(isStruck && root.childNodeSize() > 0 ? Marks.STRUCK : Marks.NONE);
    root.childNodes().forEach(child -> child.filter(this));
    closeMarks();
    endBlock();
    return page.lines();
  }

  @Override
  public FilterResult head(Node node, int depth) {
    if (node instanceof TextNode text) {
      if (preformatted > 0) {
        inline.addPreformatted(text.getWholeText());
      } else {
        inline.addFlowing(text.getWholeText());
      }
    } else if (node instanceof Element element) {
      HtmlRole role = HtmlRole.of(element);
      if (role == HtmlRole.HIDDEN || (role == HtmlRole.TABLE && drawTable(element))) {
        return FilterResult.SKIP_ENTIRELY;
      }
      enter(element, role);
      openMarks(HtmlMarks.around(element, inline.last()));
    }
    return FilterResult.CONTINUE;
  }

  @Override
  public FilterResult tail(Node node, int depth) {
    if (node instanceof Element element) {
      closeMarks();
      leave(element, HtmlRole.of(element));
    }
    return FilterResult.CONTINUE;
  }

  private void openMarks(Marks marks) {
    openMarks.push(new OpenMarks(marks, inline.open(marks)));
  }

  private void closeMarks() {
    OpenMarks open = openMarks.pop();
    inline.close(open.marks, open.start);
  }

  private void enter(Element element, HtmlRole role) {
    separate(role);
    switch (role) {
      case HEADING, BOLD -> inline.nest(Style.BOLD, 1);
      case EMPHASIS -> inline.nest(Style.UNDERLINE, 1);
      case LINK -> inline.nest(Style.UNDERLINE, element.hasAttr("href") ? 1 : 0);
      case LIST ->
          lists.push(
              new ListLabels(
                  element.normalName(), HtmlRole.attributesOf(element), element.childrenSize()));
      case ITEM ->
          startItem(
              (lists.isEmpty() ? "*" : lists.element().next(HtmlRole.attributesOf(element), "*"))
                  + " ");
      case DEFINITION -> page.indent("    ", "    ");
      case QUOTE -> page.indent("> ", "> ");
      case PREFORMATTED -> preformatted++;
      case RULE -> page.add("-".repeat(Math.min(page.room(), LONGEST_RULE)));
      case BREAK -> inline.breakLine();
      case IMAGE -> inline.addFlowing(bracketed(element.attr("alt").strip()));
      case FIELD -> inline.addFlowing(shownValue(element));
      case OPTIONAL_BREAK -> inline.addFlowing(String.valueOf(HtmlInline.ZERO_WIDTH_SPACE));
      default -> {}
    }
  }

  private void leave(Element element, HtmlRole role) {
    switch (role) {
      case BOLD -> inline.nest(Style.BOLD, -1);
      case EMPHASIS -> inline.nest(Style.UNDERLINE, -1);
      case LINK -> {
        inline.nest(Style.UNDERLINE, element.hasAttr("href") ? -1 : 0);
        inline.addFlowing(links.mark(element));
      }
      case HEADING -> endHeading(element);
      case LIST -> lists.pop();
      case ITEM, DEFINITION, QUOTE -> {
        endBlock();
        page.outdent();
      }
      case PREFORMATTED -> {
        endBlock();
        preformatted--;
      }
      default -> {}
    }
    separate(role);
  }

  /** Ends the line at the edge of a block, and leaves a blank one around the larger kinds. */
  private void separate(HtmlRole role) {
    switch (role) {
      case SPACED -> inline.addFlowing(" ");
      case BLOCK, ITEM, DEFINITION -> endBlock();
      case PARAGRAPH, HEADING, QUOTE, PREFORMATTED, TABLE, RULE, LIST -> {
        endBlock();
        if (role != HtmlRole.LIST || lists.isEmpty()) {
          page.gap();
        }
      }
      default -> {}
    }
  }

  private static String bracketed(String description) {
    return description.isEmpty() || description.startsWith("[")
        ? description
        : "[" + description + "]";
  }

  private static String shownValue(Element field) {
    return switch (field.attr("type").toLowerCase(Locale.ROOT)) {
      case "hidden", "password" -> "";
      case "checkbox", "radio" -> field.hasAttr("checked") ? "[x]" : "[ ]";
      default -> bracketed(field.attr("value").strip());
    };
  }

  private void startItem(String marker) {
    if (!page.indent(marker, " ".repeat(marker.length()))) {
      inline.addFlowing(marker);
    }
  }

  private void endHeading(Element heading) {
    endBlock();
    inline.nest(Style.BOLD, -1);
    if (heading.normalName().equals("h1") || heading.normalName().equals("h2")) {
      page.add((heading.normalName().equals("h1") ? "=" : "-").repeat(TableGrid.widest(lastBlock)));
    }
  }

  private void endBlock() {
    List<String> lines =
        inline.take(
            preformatted > 0
                ? List::of
                : text -> new LineBreaker(text, false, longWords).lines(page.room(), "", ""));
    lines.forEach(preformatted > 0 ? page::addVerbatim : page::add);
    lastBlock = lines;
  }

  /** Returns false for a table that must be shown as blocks, one cell after another. */
  private boolean drawTable(Element element) {
    endBlock();
    HtmlTable table = tablesAround < DEEPEST_TABLE ? HtmlTable.read(element).orElse(null) : null;
    List<String> captions = new ArrayList<>();
    for (Element caption : table == null ? List.<Element>of() : table.captions) {
      captions.addAll(renderCell(caption, page.room()));
    }
    List<String> body = table == null ? null : layOut(table, HtmlTable.holdsAnother(element));
    if (body == null) {
      return false;
    }
    page.gap();
    captions.forEach(page::addVerbatim);
    body.forEach(page::addVerbatim);
    page.gap();
    return true;
  }

  /** A table with no headings that holds another, or is a single row or column, arranges a page. */
  private @Nullable List<String> layOut(HtmlTable table, boolean holdsAnother) {
    TableGrid grid = holdsAnother ? null : new TableGrid(table, page.room(), this::renderCell);
    if (grid != null && grid.width() <= page.room()) {
      return grid.lines();
    } else if (TableRecords.suit(table)) {
      return TableRecords.lines(table, page.room(), this::renderCell);
    }
    boolean isData = table.rows.size() > 1 && table.columns() > 1;
    return grid != null && isData && grid.width() <= WIDEST_GRID ? grid.lines() : null;
  }

  private List<String> renderCell(Element cell, int width) {
    return new HtmlRenderer(width, styled, links, tablesAround + 1).render(cell);
  }
}
