package org.cookbook4j.debugging.doctest;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives the text that Javadoc shows for the inside of a {@code pre} element, line for line. */
final class InlineTags {
  private static final String ESCAPES =
      "&(?:#(?<decimal>\\d{1,6})|#[xX](?<hex>\\p{XDigit}{1,5})|(?<name>[a-z]++));"
          + "|\\{@(?<tag>literal|code|link|linkplain)\\b ?";

  private static final Pattern ESCAPE = Pattern.compile(ESCAPES);

  /** Only in lower case, since {@code <B>} is more often a type argument that nobody escaped. */
  private static final Pattern ESCAPE_OR_STYLE =
      Pattern.compile(
          ESCAPES + "|</?(?:a|b|br|code|em|font|i|p|span|strong|tt|u|var)(?:\\s[^<>]*+)?/?>");

  private static final Map<String, String> ENTITIES =
      Map.of(
          "lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'", "nbsp", " ", "hellip", "…",
          "commat", "@");

  private InlineTags() {}

  /** Replaces entities and inline tags. */
  static String decode(String html) {
    return replace(ESCAPE, html);
  }

  /** Also removes the HTML that styles text. */
  static String asText(String html) {
    return replace(ESCAPE_OR_STYLE, html);
  }

  /** Returns the index of the brace that closes a tag, or the text's length if none does. */
  static int closingBrace(String text, int start) {
    int depth = 1;
    for (int index = start; index < text.length(); index++) {
      depth += text.charAt(index) == '{' ? 1 : text.charAt(index) == '}' ? -1 : 0;
      if (depth == 0) {
        return index;
      }
    }
    return text.length();
  }

  private static String replace(Pattern markup, String html) {
    StringBuilder text = new StringBuilder();
    Matcher found = markup.matcher(html);
    int done = 0;
    while (found.find(done)) {
      text.append(html, done, found.start());
      String tag = found.group("tag");
      if (tag == null) {
        text.append(found.group().startsWith("&") ? entity(found) : lineEnds(found.group()));
        done = found.end();
      } else {
        int end = closingBrace(html, found.end());
        String inside = html.substring(found.end(), end);
        text.append(tag.startsWith("link") ? linkText(inside) + lineEnds(inside) : inside);
        done = Math.min(end + 1, html.length());
      }
    }
    return text.append(html, done, html.length()).toString();
  }

  private static String entity(Matcher entity) {
    if (entity.group("name") != null) {
      return ENTITIES.getOrDefault(entity.group("name"), entity.group());
    }
    String decimal = entity.group("decimal");
    int code =
        decimal == null ? Integer.parseInt(entity.group("hex"), 16) : Integer.parseInt(decimal);
    return code == '\n' ? " " : Character.toString(code);
  }

  /** A link shows its label, or else what it refers to. */
  private static String linkText(String link) {
    String flat = link.strip().replace('\n', ' ');
    String label = flat.replaceFirst("^[^\\s(]*+(?:\\([^)]*+\\))?\\s*+", "");
    return label.isEmpty() ? flat.replaceFirst("^#", "").replace('#', '.') : label;
  }

  private static String lineEnds(String text) {
    return text.replaceAll("[^\n]", "");
  }
}
