package org.cookbook4j.files.office;

import static org.cookbook4j.common.Messages.quote;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.cookbook4j.common.Allowance;
import org.cookbook4j.common.MemoryUse;

/** The part of an XML text that is being read, and the meaning of the characters in it. */
final class XmlWindow {
  private static final int USUAL_SIZE = 8192;
  private static final Map<String, Character> ENTITIES =
      Map.of("amp", '&', "lt", '<', "gt", '>', "quot", '"', "apos", '\'');

  /** Longer than any reference that is not padded with zeros by design. */
  static final int LONGEST_REFERENCE = 64;

  private final Allowance heap = MemoryUse.XML_PIECE.allowance();
  private final Reader in;

  /** A {@code <} stands at {@link #limit}, so that a loop over a tag or a text needs one test. */
  char[] chars = new char[USUAL_SIZE + 1];

  int position;
  int limit;
  boolean hasDoctype;

  /** No tag has a {@code <} inside it, so each one that starts before this is whole. */
  private int lastOpening = -1;

  XmlWindow(Reader in) {
    this.in = in;
  }

  /** Reads until this many characters follow the position, and tells whether the text has them. */
  boolean has(int count) throws IOException {
    while (limit - position < count) {
      if (!readMore()) {
        return false;
      }
    }
    return true;
  }

  private boolean readMore() throws IOException {
    if (position > 0) {
      limit -= position;
      System.arraycopy(chars, position, chars, 0, limit);
      position = 0;
    }
    if (limit + 2 >= chars.length) {
      heap.require(limit, "a tag");
      chars = Arrays.copyOf(chars, Math.toIntExact(limit * 3L / 2));
    }
    int count = in.read(chars, limit, chars.length - 1 - limit);
    int fresh = limit;
    limit += Math.max(0, count);
    chars[limit] = '<';
    lastOpening = limit - 1;
    while (lastOpening >= fresh && chars[lastOpening] != '<') {
      lastOpening--;
    }
    lastOpening = lastOpening < fresh ? -1 : lastOpening;
    return count >= 0;
  }

  /** Returns the character at a distance from the position, which the text must have. */
  char at(int distance) throws IOException {
    if (!has(distance + 1)) {
      throw fault("it ends too early");
    }
    return chars[position + distance];
  }

  boolean hasAt(int distance, String text) throws IOException {
    for (int i = 0; i < text.length(); i++) {
      if (at(distance + i) != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the distance to the end of the first {@code text} from a distance on. */
  int endOf(String text, int from) throws IOException {
    int distance = from;
    while (!hasAt(distance, text)) {
      distance++;
    }
    return distance + text.length();
  }

  /** Reads until the tag at the position is whole. */
  void loadTag() throws IOException {
    for (int distance = 1; position >= lastOpening && at(distance) != '>'; ) {
      char c = at(distance++);
      distance = c == '"' || c == '\'' ? endOf(String.valueOf(c), distance) : distance;
    }
  }

  /** What a stretch of characters is part of. */
  enum Place {
    TEXT,
    CDATA,
    ATTRIBUTE
  }

  /** Replaces references and line ends in a range by what they stand for, and returns its end. */
  int decode(int start, int end, Place place) throws IOException {
    int to = start;
    for (int from = start; from < end; ) {
      char c = chars[from++];
      if (c == '&' && place != Place.CDATA) {
        int semicolon = from;
        while (semicolon < end && chars[semicolon] != ';') {
          semicolon++;
        }
        String name = semicolon < end ? new String(chars, from, semicolon - from) : "";
        to += Character.toChars(referenced(name), chars, to);
        from = semicolon + 1;
      } else if (c == '\r' || c == '\n' || c == '\t') {
        from += c == '\r' && from < end && chars[from] == '\n' ? 1 : 0;
        chars[to++] = place == Place.ATTRIBUTE ? ' ' : c == '\r' ? '\n' : c;
      } else if (c < ' ' || c >= 0xFFFE) {
        throw fault(String.format(Locale.ROOT, "U+%04X is not allowed", (int) c));
      } else {
        chars[to++] = c;
      }
    }
    return to;
  }

  /** Tells whether {@link #decode} would leave a character as it is, wherever it stands. */
  static boolean isPlain(char c) {
    return c >= ' ' && c != '&' && c < 0xFFFE;
  }

  /** Like XML 1.1, this lets a reference stand for a control character other than NUL. */
  private int referenced(String name) throws IOException {
    Character known = ENTITIES.get(name);
    if (known != null) {
      return known;
    }
    int radix = name.startsWith("#x") ? 16 : 10;
    int code = 0;
    for (int i = radix == 16 ? 2 : 1; name.startsWith("#") && i < name.length(); i++) {
      int digit = name.charAt(i) < 0x80 ? Character.digit(name.charAt(i), radix) : -1;
      code =
          digit < 0 || code > Character.MAX_CODE_POINT ? Integer.MAX_VALUE : code * radix + digit;
    }
    if (code == 0
        || code > Character.MAX_CODE_POINT
        || code == 0xFFFE
        || code == 0xFFFF
        || Character.getType(code) == Character.SURROGATE) {
      throw fault(quote("&" + name) + " stands for no character");
    }
    return code;
  }

  IOException fault(String reason) {
    return new IOException(
        hasDoctype
            ? "has bad XML, or needs the entities of a DOCTYPE, which are never loaded"
            : "is cut short or damaged: it has bad XML (" + reason + ")");
  }
}
