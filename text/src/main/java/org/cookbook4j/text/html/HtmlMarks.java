package org.cookbook4j.text.html;

import org.cookbook4j.common.html.Look;
import org.cookbook4j.common.html.Marks;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Finds the {@link Marks} of an element. */
final class HtmlMarks {
  /** Looking no further keeps nested scripts linear. */
  private static final int NODES_TO_LOOK_AT = 12;

  private HtmlMarks() {}

  /** {@code before} is the character that the element follows. */
  static Marks around(Element element, int before) {
    if (element.childNodeSize() == 0) {
      return Marks.NONE;
    }
    Look look = HtmlRole.lookOf(element);
    return switch (look) {
      case STRUCK -> Marks.STRUCK;
      case RAISED, LOWERED -> Marks.ofScript(look, shortText(element), before);
      default -> element.normalName().equals("rt") ? new Marks("(", ")", false) : ofMathMl(element);
    };
  }

  static boolean isStruck(Element element) {
    return HtmlRole.lookOf(element) == Look.STRUCK;
  }

  /** In MathML an element's meaning comes from its place in its parent. */
  private static Marks ofMathMl(Element element) {
    Element parent = element.parent();
    String own = element.normalName();
    if (parent == null || !own.startsWith("m")) {
      return Marks.NONE;
    }
    String sign =
        switch (parent.normalName()) {
          case "msup", "mover" -> signAt(element, "", "^");
          case "msub", "munder" -> signAt(element, "", "_");
          case "msubsup", "munderover" -> signAt(element, "", "_", "^");
          case "mfrac" -> signAt(element, "", "/");
          case "mroot" -> signAt(element, "", "^(1/");
          default -> "";
        };
    boolean isGrouped = !sign.isEmpty() || parent.normalName().equals("mfrac");
    String opening = sign + (own.equals("msqrt") ? "√(" : isGrouped ? "(" : "");
    long open = opening.chars().filter(c -> c == '(').count();
    return new Marks(opening, ")".repeat((int) open), false);
  }

  private static String signAt(Element child, String... signs) {
    int index = 0;
    for (Element earlier = child.previousElementSibling();
        earlier != null && index < signs.length;
        earlier = earlier.previousElementSibling()) {
      index++;
    }
    return index < signs.length ? signs[index] : "";
  }

  /** Returns the text of a small element, and text that is no single term for a large one. */
  private static String shortText(Element element) {
    StringBuilder text = new StringBuilder();
    return addText(element, text, NODES_TO_LOOK_AT) < 0 ? "a b" : text.toString();
  }

  /** Returns how many more nodes may be looked at, which also bounds the recursion. */
  private static int addText(Node node, StringBuilder text, int allowance) {
    if (node instanceof TextNode leaf) {
      text.append(leaf.getWholeText());
    }
    int left = allowance - 1;
    for (int child = 0; child < node.childNodeSize() && left >= 0; child++) {
      left = addText(node.childNode(child), text, left);
    }
    return left;
  }
}
