package org.cookbook4j.files.office;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.cookbook4j.common.Messages.quote;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cookbook4j.common.Allowance;
import org.cookbook4j.common.MemoryUse;
import org.jspecify.annotations.Nullable;

/**
 * Pulls the elements of an XML part by their local names, so that prefixes and the namespaces of
 * strict OOXML make no difference. It reads no DTD, and therefore fetches nothing.
 */
public final class XmlCursor implements Closeable {
  private static final int DECLARATION_BYTES = 200;
  private static final Pattern DECLARED_ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([\\w.:-]+)");

  private final Allowance heap = MemoryUse.XML_PIECE.allowance();
  private final InputStream source;
  private final XmlScanner xml;
  private long held;

  /** Starts inside the root element. The cursor closes the stream, also if this call fails. */
  public XmlCursor(InputStream source) throws IOException {
    this.source = source;
    try {
      xml = new XmlScanner(decoded(source));
      nextChild(0);
    } catch (IOException e) {
      source.close();
      throw e;
    }
  }

  /** Returns how many elements are open. */
  public int depth() {
    return xml.depth();
  }

  /** Moves to the next child of the element that is open at a depth, or to that element's end. */
  public boolean nextChild(int parentDepth) throws IOException {
    while (depth() >= parentDepth) {
      if (advance() == XmlScanner.Event.START && depth() == parentDepth + 1) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next child of this name, or to the parent's end. */
  public boolean nextChild(int parentDepth, String name) throws IOException {
    while (nextChild(parentDepth)) {
      if (is(name)) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next element at any depth inside an open one, and adds text on the way to it. */
  public boolean nextInside(int parentDepth, @Nullable StringBuilder text) throws IOException {
    while (depth() >= parentDepth) {
      XmlScanner.Event event = advance();
      if (event == XmlScanner.Event.START) {
        return true;
      } else if (text != null && event == XmlScanner.Event.TEXT) {
        text.append(heldText());
      }
    }
    return false;
  }

  /** Reads to the end of the current element, and returns all text inside it. */
  public String text() throws IOException {
    String first = "";
    StringBuilder all = null;
    for (int element = depth(); depth() >= element; ) {
      boolean isText = advance() == XmlScanner.Event.TEXT;
      if (isText && first.isEmpty()) {
        first = heldText();
      } else if (isText) {
        all = (all == null ? new StringBuilder(first) : all).append(heldText());
      }
    }
    return all == null ? first : all.toString();
  }

  private String heldText() throws IOException {
    String text = xml.text();
    hold(text.length());
    return text;
  }

  /** Moves to the end of the current element. */
  public void skip() throws IOException {
    for (int element = depth(); depth() >= element; ) {
      advance();
    }
  }

  /** Reads the rest of the part, since a zip entry's checksum is compared at its end. */
  public void drain() throws IOException {
    source.transferTo(OutputStream.nullOutputStream());
  }

  /** Returns the current element's local name. */
  public String name() {
    return xml.localName();
  }

  /** Tells whether the current element has this local name. */
  public boolean is(String name) {
    return name().equals(name);
  }

  /** Returns the attribute of this local name, or an empty string. */
  public String get(String name) {
    return get("", name);
  }

  /** Returns an attribute whose namespace has {@code namespacePart} in it, or an empty string. */
  public String get(String namespacePart, String name) {
    for (int i = 0; i < xml.attributeCount(); i++) {
      if (xml.attributeName(i).equals(name)
          && (namespacePart.isEmpty() || xml.attributeNamespace(i).contains(namespacePart))) {
        return xml.attributeValue(i);
      }
    }
    return "";
  }

  /** Tells whether an attribute is {@code 1} or {@code true}. */
  public boolean isTrue(String name) {
    String value = get(name);
    return value.equals("1") || value.equals("true");
  }

  /** Returns an attribute that is a whole number and not negative, or {@code absent}. */
  public int count(String name, int absent) throws IOException {
    String value = get(name).strip();
    return value.isEmpty() ? absent : parseCount(name, value);
  }

  /** Parses a whole number that is not negative, or reports damage to {@code what}. */
  public static int parseCount(String what, String written) throws IOException {
    try {
      long count = Long.parseUnsignedLong(written);
      return count < 0 || count > Integer.MAX_VALUE ? Integer.MAX_VALUE : (int) count;
    } catch (NumberFormatException e) {
      throw new IOException("is damaged: " + what + " is " + quote(written), e);
    }
  }

  /** Counts characters that the caller keeps, until {@link #release}. */
  public void hold(long characters) throws IOException {
    held += characters;
    heap.require(held, "a row");
  }

  /** Forgets the characters that were counted. */
  public void release() {
    held = 0;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  /** Returns the scanner, which stands on the latest event. */
  XmlScanner scanner() {
    return xml;
  }

  XmlScanner.Event advance() throws IOException {
    try {
      return xml.next();
    } catch (CharacterCodingException undecodable) {
      // As a cause it would tell a caller that giving a charset may help, and XML names its own.
      throw new IOException("is damaged: its XML has bytes that are not valid in its charset");
    }
  }

  private static Reader decoded(InputStream source) throws IOException {
    InputStream in = new BufferedInputStream(source);
    in.mark(DECLARATION_BYTES);
    String start = new String(in.readNBytes(DECLARATION_BYTES), ISO_8859_1);
    in.reset();
    Charset charset = UTF_8;
    Matcher declared = DECLARED_ENCODING.matcher(start);
    if (start.startsWith("\u00ef\u00bb\u00bf")) {
      in.skipNBytes(3);
    } else if (start.startsWith("\u00ff\u00fe")
        || start.startsWith("\u00fe\u00ff")
        || start.startsWith("\0<")) {
      charset = UTF_16;
    } else if (start.startsWith("<\0")) {
      charset = UTF_16LE;
    } else {
      in.skipNBytes(start.length() - start.stripLeading().length());
      charset = declared.find() ? eightBit(declared.group(1)) : UTF_8;
    }
    return new InputStreamReader(in, charset.newDecoder());
  }

  /** A declaration that could be read byte by byte is not in UTF-16, whatever it says. */
  private static Charset eightBit(String name) throws IOException {
    try {
      return name.regionMatches(true, 0, "UTF", 0, 3) ? UTF_8 : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IOException(
          "is in " + quote(name) + ", a charset that needs the module jdk.charsets or is unknown",
          e);
    }
  }
}
