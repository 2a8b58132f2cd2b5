package org.cookbook4j.common.html;

import java.util.Set;
import java.util.regex.Pattern;

/** How a browser shows an element's text, as far as that changes its meaning. */
public enum Look {
  PLAIN,
  HIDDEN,
  STRUCK,
  RAISED,
  LOWERED;

  private static final Set<String> UNSEEN =
      Set.of(
          """
          script style template title head iframe noembed noframes defs desc metadata symbol \
          datalist rp annotation annotation-xml"""
              .split(" ", -1));
  private static final Pattern NOT_DISPLAYED = Attributes.property("display", "none");
  private static final Pattern LINE_THROUGH =
      Attributes.property("text-decoration(?:-line)?", "line-through");
  private static final Pattern SUPER = Attributes.property("vertical-align", "super");
  private static final Pattern SUB = Attributes.property("vertical-align", "sub");

  /** Returns the look that an element's tag and its own style give it. */
  public static Look of(String tag, Attributes element) {
    String style = element.get("style");
    if (UNSEEN.contains(tag) || element.has("hidden") || declares(style, NOT_DISPLAYED)) {
      return HIDDEN;
    }
    return switch (tag) {
      case "del", "s", "strike" -> STRUCK;
      case "sup" -> RAISED;
      case "sub" -> LOWERED;
      default -> ofStyle(style);
    };
  }

  private static Look ofStyle(String style) {
    if (declares(style, LINE_THROUGH)) {
      return STRUCK;
    } else if (declares(style, SUPER)) {
      return RAISED;
    }
    return declares(style, SUB) ? LOWERED : PLAIN;
  }

  private static boolean declares(String style, Pattern property) {
    return !style.isEmpty() && property.matcher(style).find();
  }
}
