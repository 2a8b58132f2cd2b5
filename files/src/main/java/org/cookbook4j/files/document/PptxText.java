package org.cookbook4j.files.document;

import static org.cookbook4j.common.Messages.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cookbook4j.files.office.OfficePackage;
import org.cookbook4j.files.office.OfficePackage.Link;

/** Extracts the slides of a pptx in the order of its list, each followed by its notes. */
final class PptxText {
  private PptxText() {}

  static String read(OfficePackage parts, Reading reading) throws IOException {
    String main = parts.mainPart();
    Map<String, Link> links = parts.links(main);
    List<String> slides = new ArrayList<>();
    reading.xml(
        parts.open(main),
        element -> !element.name().equals("p:sldId") || slides.add(element.get("r:id")));
    Layout layout = reading.newLayout();
    for (String id : slides) {
      Link slide = links.get(id);
      if (slide == null) {
        throw new IOException("is damaged: its slide " + quote(id) + " is missing");
      }
      DrawingText.write(reading, parts, slide, layout);
      for (Link link : parts.links(slide.part()).values()) {
        if (link.kind().equals("notesSlide")) {
          DrawingText.write(reading, parts, link, layout);
        }
      }
      layout.separate();
    }
    return layout.finish();
  }
}
