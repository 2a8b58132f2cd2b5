package org.cookbook4j.files.document;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.cookbook4j.files.office.OfficePackage;
import org.cookbook4j.files.office.OfficePackage.Link;
import org.cookbook4j.files.office.Xml;
import org.cookbook4j.files.office.Xml.Element;

/** Lays out DrawingML, in which slides, charts, diagrams and a sheet's shapes hold their text. */
final class DrawingText implements Xml.Handler {
  private static final Set<String> CHART_LABELS = Set.of("c:tx", "c:cat");

  private final Reading reading;
  private final OfficePackage parts;
  private final Map<String, Link> links;
  private final Layout layout;
  private final boolean isNotesPage;
  private final Set<String> seenLinks = new HashSet<>();
  private final Set<String> seenLabels = new HashSet<>();
  private final StringBuilder chartLabel = new StringBuilder();
  private final Map<Integer, ListCounter.Level> looks = new HashMap<>();
  private ListCounter counter = new ListCounter();
  private boolean isShapeHidden;
  private int level;
  private ListCounter.Level look = ListCounter.Level.UNLABELLED;
  private boolean awaitsLabel;
  private int chartLabels;
  private String font = "";

  private DrawingText(
      Reading reading,
      OfficePackage parts,
      Map<String, Link> links,
      Layout layout,
      boolean isNotesPage) {
    this.reading = reading;
    this.parts = parts;
    this.links = links;
    this.layout = layout;
    this.isNotesPage = isNotesPage;
  }

  /** Writes a slide, a page of notes or a sheet's drawing, with what it links to. */
  static void write(Reading reading, OfficePackage parts, Link page, Layout layout)
      throws IOException {
    new DrawingText(
            reading, parts, parts.links(page.part()), layout, page.kind().equals("notesSlide"))
        .read(page.part());
  }

  /** Returns the text of the chart, diagram or object that an element refers to, if it does. */
  static String linked(
      Reading reading, OfficePackage parts, Map<String, Link> links, Element element)
      throws IOException {
    String id = linkOf(element);
    if (id.isEmpty()) {
      return "";
    }
    String part = links.containsKey(id) ? links.get(id).part() : "";
    if (element.name().equals("p:oleObj") || element.name().equals(":OLEObject")) {
      return reading.embedded(parts, part, element.get("progId") + element.get("ProgID"));
    }
    if (!parts.has(part)) {
      return Layout.unread(element.name().equals("dgm:relIds") ? "diagram" : "chart", "");
    }
    // With no links of its own, a part cannot lead back to itself.
    Layout layout = reading.newLayout();
    new DrawingText(reading, parts, Map.of(), layout, false).read(part);
    return layout.finish();
  }

  private static String linkOf(Element element) {
    return switch (element.name()) {
      case "dgm:relIds" -> element.get("r:dm");
      case "c:chart", ":chart", "p:oleObj", ":OLEObject" -> element.get("r:id");
      default -> "";
    };
  }

  private void read(String part) throws IOException {
    reading.xml(parts.open(part), new Equations(this, this::append));
  }

  @Override
  public boolean start(Element element) throws IOException {
    switch (element.name()) {
      case "p:sp" -> isShapeHidden = false;
      // A page of notes repeats the slide's picture, number and margins.
      case "p:ph" ->
          isShapeHidden = isNotesPage && element.get("type").matches("sldImg|sldNum|hdr|ftr|dt");
      case "a:bodyPr" -> counter = new ListCounter();
      case "a:p" -> {
        level = 0;
        look = ListCounter.Level.UNLABELLED;
        awaitsLabel = true;
      }
      case "a:pPr" -> level = Math.min(element.number("lvl", 0), ListCounter.LEVELS - 2);
      case "a:buChar", "a:buBlip" -> look = ListCounter.Level.BULLET;
      case "a:buAutoNum" -> look = numbered(element);
      case "a:r", "a:fld" -> font = "";
      case "a:sym" -> font = element.get("typeface");
      case "a:br" -> append("\n");
      case "a:tr", "a:tc" -> layout.begin();
      default -> {
        chartLabels += CHART_LABELS.contains(element.name()) ? 1 : 0;
        if (seenLinks.add(linkOf(element))) {
          appendBlock(linked(reading, parts, links, element));
        }
      }
    }
    return !element.name().equals("a:lstStyle")
        && !(isShapeHidden && element.name().equals("p:txBody"));
  }

  @Override
  public void end(Element element) throws IOException {
    switch (element.name()) {
      case "a:p" -> layout.endLine();
      case "c:v" -> {
        appendBlock(seenLabels.add(chartLabel.toString()) ? chartLabel.toString() : "");
        chartLabel.setLength(0);
      }
      case "a:tc" -> layout.endCell(1);
      case "a:tr" -> layout.endRow(1);
      default -> chartLabels -= CHART_LABELS.contains(element.name()) ? 1 : 0;
    }
  }

  @Override
  public void text(String text, Element parent) throws IOException {
    if (parent.name().equals("a:t")) {
      // The symbol font of a run is only for its private characters.
      StringBuilder shown = new StringBuilder();
      text.chars()
          .forEach(c -> shown.append(c > 0xFF ? SymbolFonts.map((char) c, font) : (char) c));
      append(shown.toString());
    } else if (parent.name().equals("c:v") && chartLabels > 0) {
      chartLabel.append(text);
    }
  }

  private void append(String text) throws IOException {
    if (awaitsLabel && !text.isEmpty()) {
      awaitsLabel = false;
      if (!look.equals(looks.put(level, look))) {
        counter.restart(level, look.start());
      }
      layout.append(counter.next(level, looks));
    }
    layout.append(text);
  }

  private void appendBlock(String text) throws IOException {
    if (!text.isEmpty()) {
      layout.appendBlock(text);
    }
  }

  /** The type is a style and then its punctuation, as in {@code alphaLcParenR}. */
  private ListCounter.Level numbered(Element element) throws IOException {
    String type = element.get("type");
    NumberStyle style =
        switch (type.substring(0, Math.min(type.length(), 7))) {
          case "alphaLc" -> NumberStyle.LOWER_LETTER;
          case "alphaUc" -> NumberStyle.UPPER_LETTER;
          case "romanLc" -> NumberStyle.LOWER_ROMAN;
          case "romanUc" -> NumberStyle.UPPER_ROMAN;
          default -> NumberStyle.DECIMAL;
        };
    String form =
        type.endsWith("ParenBoth")
            ? "(#)"
            : type.endsWith("ParenR") ? "#)" : type.endsWith("Plain") ? "#" : "#.";
    return new ListCounter.Level(
        style, form.replace("#", "%" + (level + 1)), element.number("startAt", 1));
  }
}
