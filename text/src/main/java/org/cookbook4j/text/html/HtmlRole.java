package org.cookbook4j.text.html;

import java.util.HashMap;
import java.util.Map;
import org.cookbook4j.common.html.Attributes;
import org.cookbook4j.common.html.Look;
import org.cookbook4j.text.unicode.Texts;
import org.jsoup.nodes.Element;

/** What an element means for the layout. */
enum HtmlRole {
  HIDDEN(""),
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
    return lookOf(element) == Look.HIDDEN
        ? HIDDEN
        : BY_TAG.getOrDefault(element.normalName(), INLINE);
  }

  static Look lookOf(Element element) {
    return Look.of(element.normalName(), attributesOf(element));
  }

  static Attributes attributesOf(Element element) {
    return new Attributes(element::hasAttr, element::attr);
  }
}
