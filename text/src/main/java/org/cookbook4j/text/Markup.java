package org.cookbook4j.text;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import java.io.Serial;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cookbook4j.common.Messages;
import org.cookbook4j.text.html.JsoupVersions;
import org.cookbook4j.text.unicode.Texts;
import org.jsoup.nodes.Document.OutputSettings;
import org.jsoup.nodes.Entities;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/**
 * Escapes text for XML or HTML, and back.
 *
 * <pre>{@code
 * jshell> Markup.html().withCharset(java.nio.charset.StandardCharsets.US_ASCII).escape("<café 😀>")
 * "&lt;caf&eacute; &#x1f600;&gt;"
 * }</pre>
 *
 * <p>Escaped text is safe between tags and in an attribute in either kind of quotes. It is not safe
 * in a script, a style or a URL.
 */
@SuppressWarnings("EscapedEntity") // The example shows entities on purpose.
public final class Markup implements Serializable {
  @Serial private static final long serialVersionUID = 1;

  private static final int LONGEST_REFERENCE = "&#x10ffff;".length();
  private static final boolean[] PLAIN = plainCharacters();
  private static final Markup XML = new Markup(false, null);
  private static final Markup HTML = new Markup(true, null);
  private static final Pattern XML_REFERENCE =
      Pattern.compile("&(?:(lt|gt|amp|quot|apos);|#0*(\\d{1,7});|#x0*(\\p{XDigit}{1,6});)?");
  private static final Map<String, Character> XML_NAMES =
      Map.of("lt", '<', "gt", '>', "amp", '&', "quot", '"', "apos", '\'');

  private final boolean html;

  /** A name, since a charset is not serializable. */
  private final @Nullable String charset;

  private Markup(boolean html, @Nullable String charset) {
    this.html = html;
    this.charset = charset;
  }

  /** Returns the rules of XML 1.0, where references beyond the five built-in names are numeric. */
  public static Markup xml() {
    return XML;
  }

  /**
   * Returns the rules of HTML, which writes Latin-1's characters by name and reads every name of
   * HTML5.
   */
  public static Markup html() {
    return HTML;
  }

  /** Returns a copy that also escapes whatever {@code charset} lacks. */
  public Markup withCharset(Charset charset) {
    if (!requireNonNull(charset, "charset").canEncode()) {
      throw new IllegalArgumentException("charset can only decode: " + charset);
    }
    return new Markup(html, charset.name());
  }

  /**
   * Escapes {@code < > & " '} and CR, which a parser would turn into LF. A character that no
   * document may hold, even as a reference, becomes U+FFFD: NUL, most other controls and lone
   * surrogates.
   */
  public String escape(CharSequence text) {
    String string = Texts.of(text);
    CharsetEncoder encoder = charset == null ? null : Charset.forName(charset).newEncoder();
    int index = endOfPlainRun(string, 0);
    if (index == string.length()) {
      return string;
    }
    StringBuilder out =
        new StringBuilder(string.length() + string.length() / 4 + LONGEST_REFERENCE);
    int copied = 0;
    while (index < string.length()) {
      int found = string.codePointAt(index);
      String escaped = escaped(found, encoder);
      int next = index + Character.charCount(found);
      if (escaped != null) {
        // A substring is copied in bulk, and a range of a CharSequence char by char.
        out.append(string.substring(copied, index)).append(escaped);
        copied = next;
      }
      index = endOfPlainRun(string, next);
    }
    return out.append(string.substring(copied)).toString();
  }

  /** Skips what surely stays as it is. Under a charset, even a letter has to be asked about. */
  private int endOfPlainRun(String text, int start) {
    for (int index = start; index < text.length() && charset == null; index++) {
      char c = text.charAt(index);
      if (c < PLAIN.length ? !PLAIN[c] : c >= Character.MIN_SURROGATE) {
        return index;
      }
    }
    return charset == null ? text.length() : start;
  }

  private static boolean[] plainCharacters() {
    boolean[] plain = new boolean[0x100];
    for (char c = 0; c < plain.length; c++) {
      plain[c] = c == '\n' || (!Character.isISOControl(c) && "<>&\"'".indexOf(c) < 0);
    }
    return plain;
  }

  /** Returns null for a character that stays. */
  private @Nullable String escaped(int found, @Nullable CharsetEncoder encoder) {
    return switch (found) {
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '&' -> "&amp;";
      case '"' -> "&quot;";
      case '\'' -> "&#39;";
      case '\r' -> "&#13;";
      default -> substitute(found, encoder);
    };
  }

  private @Nullable String substitute(int found, @Nullable CharsetEncoder encoder) {
    int codePoint = isAllowed(found) ? found : Texts.REPLACEMENT;
    String character = Character.toString(codePoint);
    if (encoder != null && !readsBack(character, encoder)) {
      return reference(codePoint);
    }
    return codePoint == found ? null : character;
  }

  /** Some encoders take a character that they lack: Shift_JIS writes a yen sign as a backslash. */
  private static boolean readsBack(String character, CharsetEncoder encoder) {
    Charset charset = encoder.charset();
    return encoder.canEncode(character)
        && new String(character.getBytes(charset), charset).equals(character);
  }

  private String reference(int codePoint) {
    return html && codePoint >= 0xA0 && codePoint <= 0xFF
        ? JsoupVersions.call(
            () ->
                Entities.escape(
                    Character.toString(codePoint), new OutputSettings().charset(US_ASCII)))
        : "&#x" + Integer.toHexString(codePoint) + ";";
  }

  private boolean isAllowed(int codePoint) {
    if (codePoint < ' ') {
      return codePoint == '\t'
          || codePoint == '\n'
          || codePoint == '\r'
          || (html && codePoint == '\f');
    }
    // HTML reads a reference to a C1 control as a character of Windows-1252.
    return !(html && Character.isISOControl(codePoint))
        && !Texts.isLoneSurrogate(codePoint)
        && codePoint != 0xFFFE
        && codePoint != 0xFFFF
        && codePoint <= Character.MAX_CODE_POINT;
  }

  /**
   * Replaces each reference by its character, once. HTML leaves an unknown one as it is, as
   * browsers do.
   *
   * @throws IllegalArgumentException for XML, with the position of an {@code &} that starts no
   *     valid reference
   */
  public String unescape(CharSequence text) {
    String string = Texts.of(text);
    return html
        ? JsoupVersions.call(
            () -> Parser.unescapeEntities(JsoupVersions.withValidReferences(string), false))
        : XML_REFERENCE
            .matcher(string)
            .replaceAll(reference -> Matcher.quoteReplacement(resolve(reference, string)));
  }

  private String resolve(MatchResult reference, String text) {
    int codePoint = 0;
    if (reference.group(1) != null) {
      codePoint = requireNonNull(XML_NAMES.get(reference.group(1)));
    } else if (reference.group(2) != null) {
      codePoint = Integer.parseInt(reference.group(2));
    } else if (reference.group(3) != null) {
      codePoint = Integer.parseInt(reference.group(3), 16);
    }
    if (!isAllowed(codePoint)) {
      throw new IllegalArgumentException(
          "no valid XML reference at index "
              + reference.start()
              + ": "
              + Messages.quote(text.substring(reference.start())));
    }
    return Character.toString(codePoint);
  }
}
