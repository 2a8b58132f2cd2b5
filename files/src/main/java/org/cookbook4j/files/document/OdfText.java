package org.cookbook4j.files.document;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.cookbook4j.files.office.OfficePackage;
import org.cookbook4j.files.office.Xml;
import org.cookbook4j.files.office.Xml.Element;

/** Extracts the text of an OpenDocument text, spreadsheet or presentation. */
final class OdfText {
  private static final Set<String> UNSEEN =
      Set.of(
          "office:annotation",
          "office:meta",
          "office:settings",
          "office:scripts",
          "office:binary-data",
          "text:tracked-changes",
          "table:tracked-changes",
          "text:script",
          "table:content-validations",
          "svg-compatible:title",
          "svg-compatible:desc",
          "text:number",
          "text:ruby-text",
          "drawing:image",
          "text:index-title-template");
  private static final Set<String> MARGINS =
      Set.of(
          "style:header",
          "style:footer",
          "style:header-left",
          "style:footer-left",
          "style:header-first",
          "style:footer-first");
  private static final Set<String> BOXES =
      Set.of(
          "drawing:text-box",
          "drawing:custom-shape",
          "drawing:rect",
          "drawing:ellipse",
          "drawing:caption",
          "drawing:line",
          "drawing:connector",
          "drawing:polygon",
          "drawing:path",
          "drawing:circle");

  private OdfText() {}

  /** Reads a zipped document; only a text document has page margins worth reading. */
  static String read(OfficePackage parts, boolean isText, Reading reading) throws IOException {
    if (!parts.has("content.xml") && !holdsOnlyStyles(parts, reading)) {
      throw new IOException("is damaged: it has no content.xml");
    }
    Body body = new Body(reading.newLayout(), isText, link -> objectText(parts, link, reading));
    reading.xml(parts, "styles.xml", body.withEquations());
    reading.xml(parts, "content.xml", body.withEquations());
    return body.layout.finish();
  }

  /** A template may have no content, and then its manifest lists none. */
  private static boolean holdsOnlyStyles(OfficePackage parts, Reading reading) throws IOException {
    Set<String> listed = new HashSet<>();
    reading.xml(
        parts,
        "META-INF/manifest.xml",
        element -> {
          String part = element.get("full-path");
          if (part.equals("styles.xml") || part.equals("content.xml")) {
            listed.add(part);
          }
          return true;
        });
    return parts.has("styles.xml") && listed.equals(Set.of("styles.xml"));
  }

  /** Reads a flat document, which is a single XML file. */
  static String read(InputStream xml, boolean isText, Reading reading) throws IOException {
    Body body = new Body(reading.newLayout(), isText, OdfText::unreadObject);
    reading.xml(xml, body.withEquations());
    return body.layout.finish();
  }

  /** An equation, chart or sheet is a folder in the package, and anything else a file. */
  private static String objectText(OfficePackage parts, String link, Reading reading)
      throws IOException {
    if (!parts.has(link + "/content.xml")) {
      return reading.embedded(parts, link, "");
    }
    Body body = new Body(reading.newLayout(), false, OdfText::unreadObject);
    reading.xml(parts, link + "/content.xml", body.withEquations());
    return body.layout.finish();
  }

  private static String unreadObject(String link) {
    return Layout.unread("embedded object", link);
  }

  private interface Linked {
    String textOf(String link) throws IOException;
  }

  private static final class Body implements Xml.Handler {
    private final Layout layout;
    private final boolean isText;
    private final Linked linked;
    private final Map<String, String> symbolFonts = new HashMap<>();
    private final OdfForms forms = new OdfForms();
    private final OdfLists lists = new OdfLists();
    private final Set<String> hiddenStyles = new HashSet<>();
    private String styleName = "";
    private String noteLabel = "";
    private String listLabel = "";
    private int openParagraphs;
    private boolean afterSpace;

    Body(Layout layout, boolean isText, Linked linked) {
      this.layout = layout;
      this.isText = isText;
      this.linked = linked;
    }

    Xml.Handler withEquations() {
      return new Equations(this, equation -> write(equation, 1));
    }

    @Override
    public boolean start(Element element) throws IOException {
      if (isUnseen(element)) {
        return false;
      }
      lists.start(element);
      write(forms.start(element), 1);
      switch (element.name()) {
        case "style:style", "style:default-style" -> styleName = element.get("name");
        case "style:text-properties" -> noteLook(element);
        case "text:p", "text:h" -> {
          openParagraphs++;
          afterSpace = true;
          listLabel = lists.label(element);
        }
        case "text:s" -> write(" ", element.number("c", 1));
        case "text:tab" -> write("\t", 1);
        case "text:line-break" -> write("\n", 1);
        case "text:note" -> noteLabel = "";
        case "drawing:object", "drawing:object-ole" -> writeObject(element.get("href"));
        case "text:note-body" -> {
          write("[" + noteLabel + "]", 1);
          layout.begin();
        }
        case "table:table-row", "table:table-cell", "table:covered-table-cell" -> layout.begin();
        default -> {
          if (MARGINS.contains(element.name()) || isBox(element)) {
            layout.begin();
          }
        }
      }
      return true;
    }

    @Override
    public void end(Element element) throws IOException {
      write(forms.end(element), 1);
      switch (element.name()) {
        case "style:style" -> styleName = "";
        case "text:p", "text:h" -> {
          openParagraphs--;
          afterSpace = false;
          listLabel = "";
          layout.endParagraph();
        }
        case "text:list" -> lists.endList();
        case "text:note-body" -> layout.endNote(noteLabel);
        case "table:table-cell", "table:covered-table-cell" ->
            layout.endCell(element.number("number-columns-repeated", 1));
        case "table:table-row" -> layout.endRow(element.number("number-rows-repeated", 1));
        case "drawing:page" -> layout.separate();
        case "table:table" -> {
          if (!isText) {
            layout.separate();
          }
        }
        default -> {
          if (MARGINS.contains(element.name())) {
            layout.endMargin();
          } else if (isBox(element)) {
            layout.endBox();
          }
        }
      }
    }

    /** White space in the XML collapses; the spaces that count are elements. */
    @Override
    public void text(String text, Element parent) throws IOException {
      if (parent.name().equals("text:note-citation")) {
        noteLabel += text.strip();
      } else if (openParagraphs > 0 && holdsText(parent)) {
        String font = symbolFonts.getOrDefault(parent.get("style-name"), "");
        for (int i = 0; i < text.length(); i++) {
          boolean isSpace = text.charAt(i) <= ' ';
          if (!isSpace || !afterSpace) {
            flushLabel();
            layout.append(
                isSpace
                    ? ' '
                    : font.isEmpty() ? text.charAt(i) : SymbolFonts.map(text.charAt(i), font));
          }
          afterSpace = isSpace;
        }
      }
    }

    private void writeObject(String link) throws IOException {
      String text = link.isEmpty() ? "" : linked.textOf(link);
      if (openParagraphs > 0 && !text.contains("\n")) {
        write(text, 1);
      } else if (!text.isEmpty()) {
        layout.appendBlock(text);
      }
    }

    private void write(String text, int count) throws IOException {
      if (text.isEmpty()) {
        return;
      }
      flushLabel();
      layout.repeat(text, count);
      afterSpace = false;
    }

    /** A label waits for text, because an empty item shows none on a slide. */
    private void flushLabel() throws IOException {
      if (!listLabel.isEmpty()) {
        layout.append(listLabel);
        listLabel = "";
      }
    }

    private void noteLook(Element properties) {
      // A second face of one font gets a number after its name.
      String font = properties.get("font-name").replaceFirst("(?<=\\p{L})\\d$", "");
      if (SymbolFonts.isSymbolic(font) && !styleName.isEmpty()) {
        symbolFonts.put(styleName, font);
      }
      if (properties.get("display").equals("none") && !styleName.isEmpty()) {
        hiddenStyles.add(styleName);
      }
    }

    /** Only a shape inside a paragraph has to wait for that paragraph's end. */
    private boolean isBox(Element element) {
      return openParagraphs > 0 && BOXES.contains(element.name());
    }

    private static boolean holdsText(Element parent) {
      return switch (parent.name()) {
        case "text:note", "text:note-body", "text:list", "text:list-item" -> false;
        default -> !parent.name().startsWith("drawing:") && !parent.name().startsWith("table:");
      };
    }

    private boolean isUnseen(Element element) {
      return switch (element.name()) {
        case "office:master-styles" -> !isText;
        case "text:span", "text:p", "text:h" -> hiddenStyles.contains(element.get("style-name"));
        case "text:hidden-text" -> element.get("is-hidden").equals("true");
        case "text:section" -> element.get("display").equals("none");
        default ->
            UNSEEN.contains(element.name())
                || (MARGINS.contains(element.name()) && element.get("display").equals("false"));
      };
    }
  }
}
