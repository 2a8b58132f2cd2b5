package org.cookbook4j.text.html;

import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/**
 * The signs that stand in plain text for what a browser shows by position or by a line through the
 * letters. Without them, ten squared would read as 102, and a struck price as the current one.
 *
 * @param isBare whether this is a script with no brackets, which needs them after all if the next
 *     character could be read as more of it
 */
record HtmlMarks(String opening, String closing, boolean isBare) {
  static final HtmlMarks NONE = new HtmlMarks("", "", false);
  static final HtmlMarks STRUCK = new HtmlMarks("~~", "~~", false);

  private static final Pattern LINE_THROUGH = property("text-decoration(-line)?", "line-through");
  private static final Pattern RAISED = property("vertical-align", "super");
  private static final Pattern LOWERED = property("vertical-align", "sub");
  private static final Pattern ONE_TERM = Pattern.compile("[-+−]?\\d++|\\p{L}++|[-+−]");

  /** Footnote marks such as [1], * and †, and signs such as ®, stand out by themselves. */
  private static final Pattern SELF_EVIDENT = Pattern.compile("\\[.*\\]|[^\\p{L}\\p{N}+−-]*");

  /** Looking no further keeps nested scripts linear. */
  private static final int NODES_TO_LOOK_AT = 12;

  /** {@code before} is the character that the element follows. */
  static HtmlMarks around(Element element, int before) {
    if (element.childNodeSize() == 0) {
      return NONE;
    }
    return switch (element.normalName()) {
      case "del", "s", "strike" -> STRUCK;
      case "sup" -> script("^", element, before);
      case "sub" -> script("_", element, before);
      case "rt" -> new HtmlMarks("(", ")", false);
      default -> element.hasAttr("style") ? ofStyle(element, before) : ofMathMl(element);
    };
  }

  static boolean isStruck(Element element) {
    return element.hasAttr("style") && LINE_THROUGH.matcher(element.attr("style")).find();
  }

  private static Pattern property(String name, String value) {
    return Pattern.compile("(?i)(?:^|;)\\s*+" + name + "\\s*+:[^;]{0,40}?\\b" + value + "\\b");
  }

  private static HtmlMarks ofStyle(Element element, int before) {
    String style = element.attr("style");
    if (isStruck(element)) {
      return STRUCK;
    } else if (RAISED.matcher(style).find()) {
      return script("^", element, before);
    }
    return LOWERED.matcher(style).find() ? script("_", element, before) : ofMathMl(element);
  }

  private static HtmlMarks script(String sign, Element element, int before) {
    String text = shortText(element).strip();
    boolean isOrdinal =
        sign.equals("^") && Character.isDigit(before) && text.matches("st|nd|rd|th");
    if (isOrdinal || SELF_EVIDENT.matcher(text).matches()) {
      return NONE;
    }
    return ONE_TERM.matcher(text).matches()
        ? new HtmlMarks(sign, "", true)
        : new HtmlMarks(sign + "(", ")", false);
  }

  /** In MathML an element's meaning comes from its place in its parent. */
  private static HtmlMarks ofMathMl(Element element) {
    Element parent = element.parent();
    String own = element.normalName();
    if (parent == null || !own.startsWith("m")) {
      return NONE;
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
    return new HtmlMarks(opening, ")".repeat((int) open), false);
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
