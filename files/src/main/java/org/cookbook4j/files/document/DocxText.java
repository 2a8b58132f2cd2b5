package org.cookbook4j.files.document;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.cookbook4j.files.io.Rereadable;
import org.cookbook4j.files.office.OfficePackage;
import org.cookbook4j.files.office.OfficePackage.Link;
import org.cookbook4j.files.office.Xml.Element;

/** Extracts the text of a docx, following its relationships to find each part. */
final class DocxText {
  private final OfficePackage parts;
  private final Reading reading;
  private Map<String, Link> links = Map.of();

  private DocxText(OfficePackage parts, Reading reading) {
    this.parts = parts;
    this.reading = reading;
  }

  /** Reads the body, its notes, and the headers and footers. */
  static String read(OfficePackage parts, Reading reading) throws IOException {
    return new DocxText(parts, reading).read();
  }

  /** Reads Word's XML of 2003, or a docx that was saved as one XML file. */
  static String readFlat(Rereadable file, Reading reading) throws IOException {
    DocxStyles styles = new DocxStyles();
    reading.xml(file.open(), styles);
    Layout layout = reading.newLayout();
    DocxBody body =
        new DocxBody(
            layout,
            styles,
            element ->
                element.name().equals(":OLEObject")
                    ? Layout.unread("embedded object", element.get("ProgID"))
                    : "");
    reading.xml(file.open(), body.withEquations());
    return layout.finish();
  }

  private String read() throws IOException {
    String main = parts.mainPart();
    if (!parts.has(main)) {
      throw new IOException("is damaged: its main part is missing");
    }
    DocxStyles styles = new DocxStyles();
    for (String part : related(main, "styles", "numbering")) {
      reading.xml(parts, part, styles);
    }
    Layout layout = reading.newLayout();
    DocxBody body = new DocxBody(layout, styles, this::linkedText);
    List<String> stories = new ArrayList<>(List.of(main));
    stories.addAll(related(main, "footnotes", "endnotes", "header", "footer"));
    for (String part : stories) {
      links = parts.links(part);
      reading.xml(parts, part, body.withEquations());
    }
    return layout.finish();
  }

  private String linkedText(Element element) throws IOException {
    if (element.name().equals("w:subDoc")) {
      return Layout.unread("linked document", "");
    }
    if (!element.name().equals("w:altChunk")) {
      return DrawingText.linked(reading, parts, links, element);
    }
    Link chunk = links.get(element.get("r:id"));
    String part = chunk == null ? "" : chunk.part();
    try {
      return reading.inner().text(parts.open(part), part);
    } catch (IOException e) {
      throw new IOException("has an embedded chunk that cannot be read: " + e.getMessage(), e);
    }
  }

  /** Returns the parts of some kinds; one that no link names is sought at its usual place. */
  private List<String> related(String main, String... kinds) throws IOException {
    Collection<Link> all = parts.links(main).values();
    List<String> found = new ArrayList<>();
    for (String kind : kinds) {
      List<String> named =
          all.stream().filter(link -> link.kind().equals(kind)).map(Link::part).sorted().toList();
      found.addAll(named.isEmpty() ? List.of(OfficePackage.resolve(main, kind + ".xml")) : named);
    }
    return found;
  }
}
