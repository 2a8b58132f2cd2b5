package org.cookbook4j.text.html;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.cookbook4j.text.html.HtmlInline.Style;
import org.cookbook4j.text.layout.LineBreaker;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeFilter;

/** Walks an element, without recursion, and turns what it meets into lines. */
public final class HtmlRenderer implements NodeFilter {
  private static final int LONGEST_RULE = 80;

  private final boolean styled;
  private final HtmlLinks links;
  private final HtmlPage page;
  private final HtmlInline inline;
  private final Deque<HtmlList> lists = new ArrayDeque<>();
  private int preformatted;
  private int widestLine;

  /** Renders to {@code width} columns, with ANSI styles if {@code styled}. */
  public HtmlRenderer(int width, boolean styled, HtmlLinks links) {
    this.styled = styled;
    this.links = links;
    this.page = new HtmlPage(width);
    this.inline = new HtmlInline(styled);
  }

  /** Renders what is inside {@code root}, which shows even if a script was meant to reveal it. */
  public List<String> render(Element root) {
    inline.nest(Style.BOLD, root.nameIs("th") ? 1 : 0);
    root.childNodes().forEach(child -> child.filter(this));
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
    }
    return FilterResult.CONTINUE;
  }

  @Override
  public FilterResult tail(Node node, int depth) {
    if (node instanceof Element element) {
      leave(element, HtmlRole.of(element));
    }
    return FilterResult.CONTINUE;
  }

  private void enter(Element element, HtmlRole role) {
    separate(role);
    switch (role) {
      case HEADING, BOLD -> inline.nest(Style.BOLD, 1);
      case EMPHASIS -> inline.nest(Style.UNDERLINE, 1);
      case LINK -> inline.nest(Style.UNDERLINE, element.hasAttr("href") ? 1 : 0);
      case LIST -> lists.push(new HtmlList(element));
      case ITEM -> startItem(lists.isEmpty() ? "* " : lists.element().marker(element));
      case DEFINITION -> page.indent("    ", "    ");
      case QUOTE -> page.indent("> ", "> ");
      case PREFORMATTED -> preformatted++;
      case RULE -> page.add("-".repeat(Math.min(page.room(), LONGEST_RULE)));
      case BREAK -> inline.breakLine();
      case IMAGE -> inline.addFlowing(bracketed(element.attr("alt").strip()));
      // Without the caret, ten squared would read as 102.
      case SUPERSCRIPT -> inline.addFlowing(inline.followsDigit() ? "^" : "");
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

  private void startItem(String marker) {
    if (!page.indent(marker, " ".repeat(marker.length()))) {
      inline.addFlowing(marker);
    }
  }

  private void endHeading(Element heading) {
    endBlock();
    inline.nest(Style.BOLD, -1);
    if (heading.nameIs("h1") || heading.nameIs("h2")) {
      page.add((heading.nameIs("h1") ? "=" : "-").repeat(widestLine));
    }
  }

  private void endBlock() {
    List<String> lines =
        inline.take(
            preformatted > 0
                ? List::of
                : text -> new LineBreaker(text, false, true).lines(page.room(), "", ""));
    lines.forEach(preformatted > 0 ? page::addVerbatim : page::add);
    widestLine = HtmlTable.widest(lines);
  }

  /** Returns false for a table that must be shown as blocks, one cell after another. */
  private boolean drawTable(Element table) {
    endBlock();
    Optional<List<String>> lines =
        HtmlTable.draw(
            table,
            page.room(),
            (cell, width) -> new HtmlRenderer(width, styled, links).render(cell));
    if (lines.isPresent()) {
      page.gap();
      lines.get().forEach(page::addVerbatim);
      page.gap();
    }
    return lines.isPresent();
  }
}
