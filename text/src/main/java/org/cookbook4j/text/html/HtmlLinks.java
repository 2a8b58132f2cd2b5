package org.cookbook4j.text.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;

/** Numbers the targets of a page's links. */
public final class HtmlLinks {
  private final boolean listed;
  private final Map<String, Integer> numbers = new LinkedHashMap<>();

  /** Starts with no link; unless {@code listed}, it keeps none. */
  public HtmlLinks(boolean listed) {
    this.listed = listed;
  }

  /**
   * Returns the mark to put after a link, which is empty if its target would tell the reader
   * nothing.
   */
  String mark(Element link) {
    String written = link.attr("href").strip();
    if (!listed || written.isEmpty() || written.startsWith("#")) {
      return "";
    }
    String absolute = link.absUrl("href");
    StringBuilder visible = new StringBuilder();
    (absolute.isEmpty() ? written : absolute)
        .codePoints()
        .filter(HtmlInline::isShown)
        .forEach(visible::appendCodePoint);
    String target = visible.toString();
    String text = link.text();
    if (target.matches("(?is)(javascript|data):.*")
        || target.equals(text)
        || target.equals("mailto:" + text)) {
      return "";
    }
    return "[" + numbers.computeIfAbsent(target, unseen -> numbers.size() + 1) + "]";
  }

  /** Returns a numbered line for each address. */
  public List<String> footnotes() {
    List<String> lines = new ArrayList<>(numbers.isEmpty() ? List.of() : List.of(""));
    numbers.forEach((target, number) -> lines.add("[" + number + "] " + target));
    return lines;
  }
}
