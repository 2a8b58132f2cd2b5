package org.cookbook4j.files.office;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.cookbook4j.common.Messages.quote;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cookbook4j.common.Allowance;
import org.cookbook4j.common.MemoryUse;
import org.cookbook4j.files.archive.ZipReader;

/** The parts of a zip and the relationships between them, as in ECMA-376 part 2. */
public final class OfficePackage implements Closeable {
  /**
   * A link to a part. Its kind is the last word of its type, which strict OOXML shares; a link to
   * outside the file has an empty part.
   */
  public record Link(String kind, String part) {}

  private static final Pattern PERCENT_ESCAPES = Pattern.compile("(?:%\\p{XDigit}{2})++");

  private final ZipReader zip;
  private final Map<String, String> entryOfPart = new HashMap<>();

  /** Wraps a zip, which closing the package closes. */
  public OfficePackage(ZipReader zip) {
    this.zip = zip;
    zip.entries().forEach(entry -> entryOfPart.put(normal(entry.name()), entry.name()));
  }

  /** Tells whether the part exists. */
  public boolean has(String part) {
    return !part.isEmpty() && entryOfPart.containsKey(normal(part));
  }

  /** Opens a part, or reports that it is missing. */
  public InputStream open(String part) throws IOException {
    String entry = entryOfPart.get(normal(part));
    if (entry == null) {
      throw new IOException("is damaged: its part " + quote(part) + " is missing");
    }
    return zip.open(entry);
  }

  /** Returns the part that the package declares as its main one, or else the usual one. */
  public String mainPart() throws IOException {
    return partOfKind(links(""), "officeDocument")
        .or(
            () ->
                Stream.of("word/document.xml", "ppt/presentation.xml")
                    .filter(this::has)
                    .findFirst())
        .orElse("xl/workbook.xml");
  }

  /** Returns a part's links to other parts, by their ids. */
  public Map<String, Link> links(String part) throws IOException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    Map<String, Link> links = new LinkedHashMap<>();
    if (has(list)) {
      Allowance heap = MemoryUse.OBJECTS.allowance();
      try (XmlCursor xml = new XmlCursor(open(list))) {
        while (xml.nextChild(1, "Relationship")) {
          String type = heap.keep(xml.get("Type"));
          String target = heap.keep(xml.get("Target"));
          boolean isOutside = xml.get("TargetMode").equals("External");
          links.put(
              heap.keep(xml.get("Id")),
              new Link(
                  type.substring(type.lastIndexOf('/') + 1),
                  isOutside ? "" : resolve(part, target)));
        }
      }
    }
    return links;
  }

  /** Returns the first part of a kind. */
  public static Optional<String> partOfKind(Map<String, Link> links, String kind) {
    return links.values().stream()
        .filter(link -> link.kind().equals(kind))
        .map(Link::part)
        .findFirst();
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  /** Returns the part that a relative URI in another part means. */
  public static String resolve(String from, String target) {
    boolean isAbsolute = target.startsWith("/") || target.startsWith("\\");
    return normal(isAbsolute ? target : from.substring(0, from.lastIndexOf('/') + 1) + target);
  }

  /** Part names are URIs, and their case does not count. */
  private static String normal(String name) {
    String decoded =
        PERCENT_ESCAPES
            .matcher(name)
            .replaceAll(run -> Matcher.quoteReplacement(URLDecoder.decode(run.group(), UTF_8)));
    Deque<String> steps = new ArrayDeque<>();
    for (String step : decoded.toLowerCase(Locale.ROOT).split("[/\\\\]", -1)) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
  }
}
