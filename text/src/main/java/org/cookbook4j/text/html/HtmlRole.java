package org.cookbook4j.text.html;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.cookbook4j.text.unicode.Texts;
import org.jsoup.nodes.Element;

/** What an element means for the layout. */
enum HtmlRole {
  HIDDEN(
      "script style template title head iframe noembed noframes defs desc metadata symbol datalist rp annotation annotation-xml"),
  BLOCK(
      "div section article header footer nav main aside address center details summary dialog fieldset legend form figcaption caption hgroup search dt tr td th option mtr"),
  PARAGRAPH("p dl figure"),
  HEADING("h1 h2 h3 h4 h5 h6"),
  LIST("ul ol menu dir"),
  ITEM("li"),
  DEFINITION("dd"),
  QUOTE("blockquote"),
  PREFORMATTED("pre listing xmp plaintext textarea"),
  TABLE("table"),
  RULE("hr"),
  BREAK("br"),
  IMAGE("img"),
  FIELD("input"),
  LINK("a"),
  BOLD("b strong"),
  EMPHASIS("i em u cite var ins dfn"),
  OPTIONAL_BREAK("wbr"),
  SPACED("button mtd text"),
  INLINE("span");

  private static final Pattern NOT_DISPLAYED =
      Pattern.compile("(?i)(?:^|;)\\s*+display\\s*+:\\s*+none");
  private static final Map<String, HtmlRole> BY_TAG = new HashMap<>();

  static {
    for (HtmlRole role : values()) {
      Texts.words(role.tags).forEach(tag -> BY_TAG.put(tag, role));
    }
  }

  private final String tags;

  HtmlRole(String tags) {
    this.tags = tags;
  }

  static HtmlRole of(Element element) {
    boolean hidden =
        element.hasAttr("hidden")
            || (element.hasAttr("style") && NOT_DISPLAYED.matcher(element.attr("style")).find());
    return hidden ? HIDDEN : BY_TAG.getOrDefault(element.normalName(), INLINE);
  }
}
