package org.cookbook4j.files.office;

import static org.cookbook4j.common.Messages.quote;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Pushes the elements of a document to a handler. Of the alternatives in {@code
 * mc:AlternateContent}, it gives the first that is understood and holds text.
 */
public final class Xml {
  private static final String ODF = "urn:oasis:names:tc:opendocument:xmlns:";

  /** Namespaces go by their ends, which the strict and the transitional forms share. */
  private static final Map<String, String> PREFIXES =
      Map.ofEntries(
          Map.entry("wordprocessingml/main", "w"),
          Map.entry("word/2003/wordml", "w"),
          Map.entry("drawingml/main", "a"),
          Map.entry("drawingml/chart", "c"),
          Map.entry("drawingml/diagram", "dgm"),
          Map.entry("presentationml/main", "p"),
          Map.entry("officeDocument/math", "m"),
          Map.entry("Math/MathML", "mml"),
          Map.entry("/markup-compatibility", "mc"));

  /** An element, named with the usual prefix of its namespace whatever the document calls that. */
  public record Element(String name, Map<String, String> attributes) {
    /** Returns the attribute with this local name, or an empty string. Links start with "r:". */
    public String get(String attribute) {
      return attributes.getOrDefault(attribute, "");
    }

    /** Returns a whole number that is not negative, or {@code absent}. */
    public int number(String attribute, int absent) throws IOException {
      String value = get(attribute).strip();
      try {
        return value.isEmpty() ? absent : Math.max(0, Integer.parseInt(value));
      } catch (NumberFormatException e) {
        throw new IOException("is damaged: " + attribute + " is " + quote(value), e);
      }
    }
  }

  /** Receives a document's content in order. */
  public interface Handler {
    /** Returns false to skip the element's content and its end. */
    boolean start(Element element) throws IOException;

    /** Receives the end of an element. */
    default void end(Element element) throws IOException {}

    /** Receives a piece of an element's own text. */
    default void text(String text, Element parent) throws IOException {}
  }

  private final XmlCursor cursor;
  private final XmlScanner xml;
  private final Handler handler;
  private final Deque<Element> open = new ArrayDeque<>();
  private final Map<String, String> prefixes = new HashMap<>();

  /** For each open set of alternatives, how many texts had been read before it. */
  private final Deque<Long> alternatives = new ArrayDeque<>();

  private long texts;

  private Xml(XmlCursor cursor, Handler handler) {
    this.cursor = cursor;
    this.xml = cursor.scanner();
    this.handler = handler;
  }

  /** Reads and closes a stream. */
  public static void read(InputStream source, Handler handler) throws IOException {
    try (XmlCursor cursor = new XmlCursor(source)) {
      new Xml(cursor, handler).run();
      cursor.drain();
    }
  }

  private void run() throws IOException {
    start();
    while (!open.isEmpty()) {
      switch (cursor.advance()) {
        case START -> start();
        case END -> {
          if (open.element().name.equals("mc:AlternateContent")) {
            alternatives.pop();
          }
          handler.end(open.pop());
        }
        case TEXT -> {
          texts += open.element().name.endsWith(":t") ? 1 : 0;
          handler.text(xml.text(), open.element());
        }
      }
    }
  }

  private void start() throws IOException {
    Map<String, String> values = xml.attributeCount() == 0 ? Map.of() : new HashMap<>();
    for (int i = 0; i < xml.attributeCount(); i++) {
      boolean isLink = xml.attributeNamespace(i).endsWith("/relationships");
      values.put((isLink ? "r:" : "") + xml.attributeName(i), xml.attributeValue(i));
    }
    String prefix = prefixes.computeIfAbsent(xml.namespace(), Xml::usualPrefix);
    Element element = new Element(prefix + ":" + xml.localName(), values);
    if ((prefix.equals("mc") && isPassedOver(element)) || !handler.start(element)) {
      cursor.skip();
      return;
    }
    open.push(element);
    if (element.name.equals("mc:AlternateContent")) {
      alternatives.push(texts);
    }
  }

  private boolean isPassedOver(Element element) {
    if (element.name.equals("mc:AlternateContent") || alternatives.isEmpty()) {
      return false;
    }
    return alternatives.element() < texts
        || Stream.of(element.get("Requires").split(" ", -1))
            .filter(prefix -> !prefix.isEmpty())
            .map(xml::namespaceOf)
            .anyMatch(uri -> !uri.contains("microsoft") && !uri.contains("openxmlformats"));
  }

  private static String usualPrefix(String uri) {
    if (uri.startsWith(ODF)) {
      return uri.substring(ODF.length()).replaceFirst(":.*", "");
    }
    String plain = uri.replace("/2006", "");
    return PREFIXES.entrySet().stream()
        .filter(known -> plain.endsWith(known.getKey()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse("");
  }
}
