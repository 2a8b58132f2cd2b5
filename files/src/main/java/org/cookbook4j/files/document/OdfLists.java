package org.cookbook4j.files.document;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cookbook4j.files.document.ListCounter.Level;
import org.cookbook4j.files.office.Xml.Element;

/** Follows OpenDocument's list styles and lists, to label items and numbered headings. */
final class OdfLists {
  private final Map<String, Map<Integer, Level>> styles = new HashMap<>();
  private final Map<Integer, Level> outline = new HashMap<>();
  private final ListCounter headings = new ListCounter();
  private final Map<String, ListCounter> byId = new HashMap<>();
  private final Map<String, ListCounter> latestByStyle = new HashMap<>();
  private final Deque<OpenList> open = new ArrayDeque<>();
  private Map<Integer, Level> styleBeingRead = new HashMap<>();
  private boolean itemAwaitsLabel;

  private record OpenList(String style, ListCounter counter, int level) {}

  void start(Element element) throws IOException {
    switch (element.name()) {
      case "text:list-style" -> {
        styleBeingRead = new HashMap<>();
        styles.put(element.get("name"), styleBeingRead);
      }
      case "text:outline-style" -> styleBeingRead = outline;
      case "text:list-level-style-bullet", "text:list-level-style-image" ->
          styleBeingRead.put(element.number("level", 1) - 1, Level.BULLET);
      case "text:list-level-style-number", "text:outline-level-style" ->
          styleBeingRead.put(element.number("level", 1) - 1, numbered(element));
      case "text:list" -> open.push(openList(element));
      case "text:list-item" -> startItem(element);
      default -> {}
    }
  }

  void endList() {
    open.pop();
    itemAwaitsLabel = false;
  }

  /** Returns the label that comes before a paragraph or heading, or an empty string. */
  String label(Element paragraph) throws IOException {
    if (itemAwaitsLabel) {
      itemAwaitsLabel = false;
      OpenList list = open.element();
      return list.counter.next(list.level, styles.getOrDefault(list.style, Map.of()));
    }
    boolean isNumbered =
        open.isEmpty()
            && paragraph.name().equals("text:h")
            && !paragraph.get("is-list-header").equals("true");
    return isNumbered ? headings.next(paragraph.number("outline-level", 1) - 1, outline) : "";
  }

  private void startItem(Element item) throws IOException {
    itemAwaitsLabel = !open.isEmpty();
    if (itemAwaitsLabel && !item.get("start-value").isEmpty()) {
      open.element().counter.restart(open.element().level, item.number("start-value", 1));
    }
  }

  private OpenList openList(Element list) {
    itemAwaitsLabel = false;
    String style = list.get("style-name");
    OpenList outer = open.peek();
    if (outer != null) {
      return new OpenList(style.isEmpty() ? outer.style : style, outer.counter, outer.level + 1);
    }
    ListCounter continued =
        list.get("continue-numbering").equals("true")
            ? latestByStyle.get(style)
            : byId.get(list.get("continue-list"));
    ListCounter counter = continued == null ? new ListCounter() : continued;
    latestByStyle.put(style, counter);
    if (!list.get("id").isEmpty()) {
      byId.put(list.get("id"), counter);
    }
    return new OpenList(style, counter, 0);
  }

  private static Level numbered(Element element) throws IOException {
    NumberStyle style = NumberStyle.named(element.get("num-format"));
    int level = Math.min(element.number("level", 1), ListCounter.LEVELS - 1);
    int first = Math.max(1, level - element.number("display-levels", 1) + 1);
    String counts =
        style == NumberStyle.NONE
            ? ""
            : IntStream.rangeClosed(first, level)
                .mapToObj(n -> "%" + n)
                .collect(Collectors.joining("."));
    return new Level(
        style,
        element.get("num-prefix") + counts + element.get("num-suffix"),
        element.number("start-value", 1));
  }
}
