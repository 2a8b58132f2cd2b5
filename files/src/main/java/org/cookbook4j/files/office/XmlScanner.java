package org.cookbook4j.files.office;

import static org.cookbook4j.common.Messages.quote;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Cuts XML into tags and texts, and checks that the tags nest. It passes over a DOCTYPE, so it
 * knows no entity but XML's own five, and fetches nothing.
 */
final class XmlScanner {
  private static final int MOST_DEPTH = 1000;
  private static final int KNOWN_NAMES = 512;
  private static final int LONGEST_NAME = 1000;
  private static final String CDATA = "<![CDATA[";

  enum Event {
    START,
    END,
    /** A piece of text. One text may come in several. */
    TEXT
  }

  private static final class Name {
    final char[] spelling;
    final String whole;
    final String prefix;
    final String local;
    final boolean declaresPrefix;

    Name(String whole) {
      int colon = whole.indexOf(':');
      this.whole = whole;
      spelling = whole.toCharArray();
      prefix = whole.substring(0, Math.max(0, colon));
      local = whole.substring(colon + 1).intern();
      declaresPrefix = prefix.equals("xmlns") || whole.equals("xmlns");
    }

    /** The window ends in a character that no name has, so the loop stays within it. */
    boolean standsAt(char[] chars, int start) {
      for (int i = 0; i < spelling.length; i++) {
        if (chars[start + i] != spelling[i]) {
          return false;
        }
      }
      return !isNamePart(chars[start + spelling.length]);
    }
  }

  /** A prefix that an open element has declared, with what it meant outside that. */
  private record Shadowed(int depth, String prefix, String namespace) {}

  private final XmlWindow in;
  private final @Nullable Name[] knownNames = new Name[KNOWN_NAMES];
  private final Name[] open = new Name[MOST_DEPTH];
  private final Map<String, String> namespaces = new HashMap<>();
  private final Deque<Shadowed> shadowed = new ArrayDeque<>();
  private final List<Name> attributes = new ArrayList<>();

  /** The start and the end of each attribute's value, in the window. */
  private int[] bounds = new int[16];

  private Name element = new Name("");
  private int depth;
  private boolean isEmptyElement;
  private int textStart;
  private int textEnd;

  XmlScanner(Reader source) {
    in = new XmlWindow(source);
  }

  Event next() throws IOException {
    if (isEmptyElement) {
      isEmptyElement = false;
      return close();
    }
    while (true) {
      if (in.at(0) != '<') {
        readText();
        if (depth > 0) {
          return Event.TEXT;
        } else if (!text().isBlank()) {
          throw in.fault("text stands outside its elements");
        }
      } else if (in.at(1) != '!' && in.at(1) != '?') {
        in.loadTag();
        return in.chars[in.position + 1] == '/' ? readEndTag() : readStartTag();
      } else if (depth > 0 && in.hasAt(0, CDATA)) {
        int length = in.endOf("]]>", CDATA.length());
        textStart = in.position + CDATA.length();
        textEnd =
            in.decode(textStart, in.position + length - "]]>".length(), XmlWindow.Place.CDATA);
        in.position += length;
        return Event.TEXT;
      } else {
        int length = lengthOfAside();
        in.position += length;
      }
    }
  }

  /** Measures a comment, a processing instruction or a DOCTYPE. */
  private int lengthOfAside() throws IOException {
    if (in.at(1) == '?' || in.hasAt(0, "<!--")) {
      return endOfRemark(0);
    } else if (depth > 0 || !in.hasAt(0, "<!DOCTYPE")) {
      throw in.fault("a declaration stands in the wrong place");
    }
    in.hasDoctype = true;
    int length = 1;
    for (int brackets = 1; brackets > 0; ) {
      char c = in.at(length);
      if (in.hasAt(length, "<?") || in.hasAt(length, "<!--")) {
        length = endOfRemark(length);
      } else {
        length = c == '"' || c == '\'' ? in.endOf(String.valueOf(c), length + 1) : length + 1;
        brackets += c == '<' ? 1 : c == '>' ? -1 : 0;
      }
    }
    return length;
  }

  private int endOfRemark(int start) throws IOException {
    return in.at(start + 1) == '?' ? in.endOf("?>", start + 2) : in.endOf("-->", start + 4);
  }

  private void readText() throws IOException {
    boolean mayGoOn = in.has(2 * XmlWindow.LONGEST_REFERENCE);
    char[] chars = in.chars;
    boolean isPlain = true;
    int end = in.position;
    for (; chars[end] != '<'; end++) {
      isPlain &= XmlWindow.isPlain(chars[end]);
    }
    if (end == in.limit && mayGoOn) {
      // A reference or a line end that the window may have cut is left for the next piece.
      for (int at = end - 1; at > in.limit - XmlWindow.LONGEST_REFERENCE; at--) {
        end = chars[at] == '&' || chars[at] == '\r' ? at : end;
      }
    }
    textStart = in.position;
    textEnd = isPlain ? end : in.decode(textStart, end, XmlWindow.Place.TEXT);
    in.position = end;
  }

  private Event readStartTag() throws IOException {
    in.position++;
    element = readName();
    if (depth == MOST_DEPTH) {
      throw new IOException("has XML nested beyond the limit of " + MOST_DEPTH + " levels");
    }
    open[depth++] = element;
    attributes.clear();
    for (char c = skipSpaces(); c != '>' && c != '/'; c = skipSpaces()) {
      readAttribute();
    }
    if (!element.prefix.isEmpty() && namespace().isEmpty()) {
      throw in.fault("the prefix of " + quote(element.whole) + " is not declared");
    }
    isEmptyElement = in.chars[in.position] == '/';
    in.position += isEmptyElement ? 1 : 0;
    expect('>');
    return Event.START;
  }

  private void readAttribute() throws IOException {
    Name name = readName();
    expect('=');
    char quote = skipSpaces() == '\'' ? '\'' : '"';
    expect(quote);
    char[] chars = in.chars;
    int start = in.position;
    int end = start;
    boolean isPlain = true;
    for (; chars[end] != quote && chars[end] != '<'; end++) {
      isPlain &= XmlWindow.isPlain(chars[end]);
    }
    in.position = end;
    expect(quote);
    end = isPlain ? end : in.decode(start, end, XmlWindow.Place.ATTRIBUTE);
    if (name.declaresPrefix) {
      String prefix = name.prefix.isEmpty() ? "" : name.local;
      shadowed.push(new Shadowed(depth, prefix, namespaceOf(prefix)));
      namespaces.put(prefix, new String(chars, start, end - start));
      return;
    }
    int slot = 2 * attributes.size();
    bounds = slot < bounds.length ? bounds : Arrays.copyOf(bounds, 2 * slot);
    bounds[slot] = start;
    bounds[slot + 1] = end;
    attributes.add(name);
  }

  private Event readEndTag() throws IOException {
    in.position += 2;
    if (depth == 0 || !open[depth - 1].standsAt(in.chars, in.position)) {
      throw in.fault("the end of " + quote(readName().whole) + " has no start");
    }
    element = open[depth - 1];
    in.position += element.spelling.length;
    expect('>');
    return close();
  }

  private Event close() {
    while (!shadowed.isEmpty() && shadowed.element().depth == depth) {
      Shadowed outer = shadowed.pop();
      namespaces.compute(
          outer.prefix, (prefix, inner) -> outer.namespace.isEmpty() ? null : outer.namespace);
    }
    depth--;
    return Event.END;
  }

  /** A document has few names, so each is usually found in a table and needs no new string. */
  private Name readName() throws IOException {
    char[] chars = in.chars;
    int start = in.position;
    int end = start;
    int hash = 0;
    for (; isNamePart(chars[end]); end++) {
      hash = 31 * hash + chars[end];
    }
    in.position = end;
    Name known = knownNames[hash & (KNOWN_NAMES - 1)];
    if (known != null && known.standsAt(chars, start)) {
      return known;
    } else if (end == start || end - start > LONGEST_NAME || chars[start] < 'A') {
      throw in.fault("a tag has no proper name");
    }
    Name name = new Name(new String(chars, start, end - start));
    knownNames[hash & (KNOWN_NAMES - 1)] = name;
    return name;
  }

  private static boolean isNamePart(char c) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || (c >= '-' && c <= ':' && c != '/')
        || c == '_'
        || c > 0xB6;
  }

  private char skipSpaces() {
    char c = in.chars[in.position];
    while (c <= ' ' && (c == ' ' || c == '\n' || c == '\r' || c == '\t')) {
      c = in.chars[++in.position];
    }
    return c;
  }

  private void expect(char wanted) throws IOException {
    if (skipSpaces() != wanted) {
      throw in.fault("the tag of " + quote(element.whole) + " lacks " + wanted);
    }
    in.position++;
  }

  /** Returns how many elements are open. */
  int depth() {
    return depth;
  }

  String text() {
    return new String(in.chars, textStart, textEnd - textStart);
  }

  String localName() {
    return element.local;
  }

  String namespace() {
    return namespaceOf(element.prefix);
  }

  /** Returns an empty string for a prefix that has not been declared. */
  String namespaceOf(String prefix) {
    return namespaces.getOrDefault(prefix, "");
  }

  /** The attributes of a start tag can be read until the next event. */
  int attributeCount() {
    return attributes.size();
  }

  String attributeName(int index) {
    return attributes.get(index).local;
  }

  String attributeNamespace(int index) {
    String prefix = attributes.get(index).prefix;
    return prefix.isEmpty() ? "" : namespaceOf(prefix);
  }

  String attributeValue(int index) {
    return new String(in.chars, bounds[2 * index], bounds[2 * index + 1] - bounds[2 * index]);
  }
}
