package org.cookbook4j.common.html;

import java.util.regex.Pattern;

/** Prepares a page that may be XHTML for an HTML parser. */
public final class Xhtml {
  private static final String NAMESPACE = "http://www.w3.org/1999/xhtml";

  /** It must follow another tag, so that a tag in a script's string does not count. */
  private static final Pattern EMPTY_ELEMENT =
      Pattern.compile("(>\\s*+<(title|script|style|textarea|iframe)\\b[^<>]*)/(?=>)");

  private Xhtml() {}

  /** Gives an empty title or script its end tag, without which it would hide all that follows. */
  public static String asHtml(String page) {
    return page.contains(NAMESPACE) ? EMPTY_ELEMENT.matcher(page).replaceAll("$1></$2") : page;
  }
}
