package org.cookbook4j.timemoney.feed;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.cookbook4j.common.Messages.quote;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.zip.ZipInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.cookbook4j.common.MemoryBudget;
import org.cookbook4j.common.MemoryUse;
import org.cookbook4j.common.OptionalLibrary;

/** Tells the format of a feed from its content, and reads it. */
public final class FeedReader {
  private static final OptionalLibrary JACKSON =
      new OptionalLibrary(
          "com.fasterxml.jackson.core:jackson-core:2.23.0",
          "com.fasterxml.jackson.core.JsonFactory");

  /** The ECB's XML has four elements beside its rates. The parser keeps the name of each. */
  private static final int MOST_OTHER_ELEMENTS = 10_000;

  private FeedReader() {}

  /** Returns the days that have a rate, each with its quotes and the feed's own currency at par. */
  @SuppressWarnings("NonApiType") // ExchangeRates keeps each map, which must be serializable.
  public static NavigableMap<LocalDate, TreeMap<String, Quote>> read(byte[] content, int limit)
      throws IOException {
    boolean zipped = content.length > 2 && content[0] == 'P' && content[1] == 'K';
    String text = decode(zipped ? unzip(content, limit) : content).strip();
    Quotes quotes = new Quotes();
    if (text.isEmpty()) {
      throw new IOException("it is empty");
    } else if (text.startsWith("<")) {
      readEcbXml(text, quotes);
    } else if (text.startsWith("{")) {
      JACKSON.require(FeedReader.class, "Reading a JSON rate feed");
      ValetJson.read(text, quotes);
    } else {
      CsvFeed.read(text, quotes);
    }
    quotes.days.values().removeIf(day -> day.size() == 1);
    if (quotes.days.isEmpty()) {
      throw new IOException("it holds no exchange rates");
    }
    return quotes.days;
  }

  /** The banks send UTF-8; a Windows shell saves it again as UTF-16 with a byte-order mark. */
  private static String decode(byte[] bytes) {
    int mark = bytes.length < 2 ? 0 : ByteBuffer.wrap(bytes).getChar();
    String text = new String(bytes, mark == 0xFEFF || mark == 0xFFFE ? UTF_16 : UTF_8);
    return text.startsWith("\ufeff") ? text.substring(1) : text;
  }

  /** Reads a stream to its end, unless it is longer than {@code limit}. */
  static byte[] readAtMost(InputStream in, int limit) throws IOException {
    byte[] content = in.readNBytes(mostBytes(limit));
    if (in.read() >= 0) {
      throw tooLarge(limit);
    }
    return content;
  }

  static int mostBytes(int limit) {
    return Math.min(limit, MemoryUse.RATE_FEED.allowance().most());
  }

  static IOException tooLarge(int limit) {
    return limit > mostBytes(limit)
        ? tooLargeForHeap()
        : new IOException(
            "it is larger than the limit of " + limit + " bytes (see RateFeed.withMaxBytes)");
  }

  static IOException tooLargeForHeap() {
    return new IOException("it " + MemoryBudget.current().refusal());
  }

  /** The ECB serves each CSV file alone in a zip. */
  private static byte[] unzip(byte[] archive, int limit) throws IOException {
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive), ISO_8859_1)) {
      if (zip.getNextEntry() == null) {
        throw new IOException("the zip holds no file");
      }
      return readAtMost(zip, limit);
    } catch (IllegalArgumentException badName) {
      throw new IOException("the zip is damaged", badName);
    }
  }

  private static void readEcbXml(String text, Quotes quotes) throws IOException {
    if (text.contains("<!DOCTYPE") || text.contains("<!doctype")) {
      throw new IOException("it is a web page, or XML with a DTD");
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty("jdk.xml.maxElementDepth", 100);
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text));
      LocalDate day = null;
      int others = 0;
      while (xml.hasNext()) {
        if (xml.next() != XMLStreamConstants.START_ELEMENT) {
          continue;
        }
        if (!xml.getLocalName().equals("Cube")) {
          if (++others > MOST_OTHER_ELEMENTS) {
            throw new IOException("it is XML of another kind than the ECB's");
          }
          continue;
        }
        String time = xml.getAttributeValue(null, "time");
        String currency = xml.getAttributeValue(null, "currency");
        String rate = xml.getAttributeValue(null, "rate");
        day = time == null ? day : Quotes.day(time);
        if (currency != null && (day == null || rate == null)) {
          throw new IOException(quote(currency) + " lacks its date or its rate");
        } else if (currency != null && day != null && rate != null) {
          quotes.addEcb(day, currency, rate.strip());
        }
      }
    } catch (XMLStreamException e) {
      throw new IOException("the XML is malformed: " + quote(String.valueOf(e.getMessage())), e);
    }
  }
}
