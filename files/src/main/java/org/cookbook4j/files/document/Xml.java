package org.cookbook4j.files.document;

import static org.cookbook4j.common.Messages.quote;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Streams XML to a handler, with no DTD and therefore no entities. It uses SAX because the JDK's
 * StAX reader prints to standard error when bytes are malformed.
 */
final class Xml extends DefaultHandler {
  private static final String ODF = "urn:oasis:names:tc:opendocument:xmlns:";
  private static final int MAX_DEPTH = 1000;

  /** An element, named with the usual prefix of its namespace whatever the document calls that. */
  record Element(String name, Map<String, String> attributes) {
    /** Returns the attribute with this local name, or an empty string. */
    String get(String attribute) {
      return attributes.getOrDefault(attribute, "");
    }

    /** Returns a whole number that is not negative, or {@code absent}. */
    int number(String attribute, int absent) throws IOException {
      String value = get(attribute).strip();
      try {
        return value.isEmpty() ? absent : Math.max(0, Integer.parseInt(value));
      } catch (NumberFormatException e) {
        throw new IOException("is damaged: " + attribute + " is " + quote(value), e);
      }
    }
  }

  interface Handler {
    /** Returns false to skip the element's content and its end. */
    boolean start(Element element) throws IOException;

    default void end(Element element) throws IOException {}

    default void text(String text, Element parent) {}
  }

  private final Handler handler;
  private final Deque<Element> open = new ArrayDeque<>();
  private final Map<String, String> prefixes = new HashMap<>();
  private int skippedDepth;

  private Xml(Handler handler) {
    this.handler = handler;
  }

  /** Reads a part, if it exists. */
  static void read(Parts parts, String name, Budget budget, Handler handler) throws IOException {
    if (parts.has(name)) {
      read(parts.open(name), budget, handler);
    }
  }

  /** Reads and closes a stream. */
  static void read(InputStream source, Budget budget, Handler handler) throws IOException {
    try (source) {
      SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
      factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
      factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      XMLReader reader = factory.newSAXParser().getXMLReader();
      // Newer JDKs have lower limits, which real documents exceed; the budget does their job.
      reader.setProperty("jdk.xml.maxElementDepth", Integer.toString(MAX_DEPTH));
      reader.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
      reader.setProperty("jdk.xml.totalEntitySizeLimit", "0");
      Xml xml = new Xml(handler);
      reader.setContentHandler(xml);
      reader.setErrorHandler(xml);
      reader.parse(new InputSource(budget.metering(source)));
    } catch (SAXException | ParserConfigurationException e) {
      throw e.getCause() instanceof IOException cause
          ? cause
          : new IOException("has bad XML: " + e.getMessage(), e);
    }
  }

  @Override
  public void startElement(
      String uri, String localName, String qualifiedName, org.xml.sax.Attributes attributes)
      throws SAXException {
    if (skippedDepth > 0) {
      skippedDepth++;
      return;
    }
    Map<String, String> values = attributes.getLength() == 0 ? Map.of() : new HashMap<>();
    for (int i = 0; i < attributes.getLength(); i++) {
      values.put(attributes.getLocalName(i), attributes.getValue(i));
    }
    Element element =
        new Element(prefixes.computeIfAbsent(uri, Xml::usualPrefix) + ":" + localName, values);
    try {
      if (handler.start(element)) {
        open.push(element);
      } else {
        skippedDepth = 1;
      }
    } catch (IOException e) {
      throw new SAXException(e);
    }
  }

  @Override
  public void endElement(String uri, String localName, String qualifiedName) throws SAXException {
    if (skippedDepth > 0) {
      skippedDepth--;
      return;
    }
    try {
      handler.end(open.pop());
    } catch (IOException e) {
      throw new SAXException(e);
    }
  }

  @Override
  public void characters(char[] chars, int start, int length) {
    if (skippedDepth == 0) {
      handler.text(new String(chars, start, length), open.element());
    }
  }

  /** Word's namespaces are matched by their ends, which the strict and transitional forms share. */
  private static String usualPrefix(String uri) {
    if (uri.startsWith(ODF)) {
      return uri.substring(ODF.length()).replaceFirst(":.*", "");
    }
    if (uri.endsWith("/wordprocessingml/2006/main") || uri.endsWith("/wordprocessingml/main")) {
      return "w";
    }
    if (uri.contains("/markup-compatibility/")) {
      return "mc";
    }
    return uri.endsWith("/math") ? "m" : "";
  }
}
