package org.cookbook4j.files.document;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.Set;
import org.cookbook4j.files.document.Xml.Element;

/** Extracts the text of an OpenDocument text, spreadsheet or presentation. */
final class OdfText {
  private static final Set<String> UNSEEN =
      Set.of(
          "office:annotation",
          "office:meta",
          "office:settings",
          "office:scripts",
          "office:forms",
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
          "drawing:object",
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
  static String read(Parts parts, boolean isText, Budget budget) throws IOException {
    Xml.read(
        parts,
        "META-INF/manifest.xml",
        budget,
        element -> {
          if (element.name().equals("manifest:encryption-data")) {
            throw new IOException("is encrypted with a password");
          }
          return true;
        });
    if (!parts.has("content.xml")) {
      throw new IOException("is damaged: it has no content.xml");
    }
    Body body = new Body(new Layout(budget), isText);
    Xml.read(parts, "styles.xml", budget, body);
    Xml.read(parts, "content.xml", budget, body);
    return body.layout.finish();
  }

  /** Reads a flat document, which is a single XML file. */
  static String read(InputStream xml, boolean isText, Budget budget) throws IOException {
    Body body = new Body(new Layout(budget), isText);
    Xml.read(xml, budget, body);
    return body.layout.finish();
  }

  private static final class Body implements Xml.Handler {
    private final Layout layout;
    private final boolean isText;
    private final OdfLists lists = new OdfLists();
    private final Set<String> hiddenStyles = new HashSet<>();
    private String styleName = "";
    private String noteLabel = "";
    private String listLabel = "";
    private int openParagraphs;
    private boolean afterSpace;

    Body(Layout layout, boolean isText) {
      this.layout = layout;
      this.isText = isText;
    }

    @Override
    public boolean start(Element element) throws IOException {
      if (isUnseen(element)) {
        return false;
      }
      lists.start(element);
      switch (element.name()) {
        case "style:style", "style:default-style" -> styleName = element.get("name");
        case "style:text-properties" -> noteVisibility(element);
        case "text:p", "text:h" -> {
          openParagraphs++;
          afterSpace = true;
          listLabel = lists.label(element);
        }
        case "text:s" -> write(" ", element.number("c", 1));
        case "text:tab" -> write("\t", 1);
        case "text:line-break" -> write("\n", 1);
        case "text:note" -> noteLabel = "";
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
    public void text(String text, Element parent) {
      if (parent.name().equals("text:note-citation")) {
        noteLabel += text.strip();
      } else if (openParagraphs > 0 && holdsText(parent)) {
        for (int i = 0; i < text.length(); i++) {
          boolean isSpace = text.charAt(i) <= ' ';
          if (!isSpace || !afterSpace) {
            flushLabel();
            layout.append(isSpace ? ' ' : text.charAt(i));
          }
          afterSpace = isSpace;
        }
      }
    }

    private void write(String text, int count) throws IOException {
      flushLabel();
      layout.repeat(text, count);
      afterSpace = false;
    }

    /** A label waits for text, because an empty item shows none on a slide. */
    private void flushLabel() {
      if (!listLabel.isEmpty()) {
        layout.append(listLabel);
        listLabel = "";
      }
    }

    private void noteVisibility(Element properties) {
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
