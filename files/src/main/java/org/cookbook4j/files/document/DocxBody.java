package org.cookbook4j.files.document;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.cookbook4j.files.document.Xml.Element;

/** Lays out the parts of a docx that hold text, as Word shows them with all changes accepted. */
final class DocxBody implements Xml.Handler {
  /** Besides deletions and guides, old formatting and a drawing's duplicate for older readers. */
  private static final Set<String> UNSEEN =
      Set.of(
          "w:rt",
          "w:tabs",
          "w:pPrChange",
          "w:rPrChange",
          "w:tcPrChange",
          "w:sectPr",
          "w:sdtPr",
          "mc:Fallback");

  private final Layout layout;
  private final DocxStyles styles;
  private final NoteLabels labels = new NoteLabels();
  private final Map<String, String> noteLabels = new HashMap<>();
  private final Deque<Paragraph> paragraphs = new ArrayDeque<>(List.of(new Paragraph()));

  /** For each open field, whether its code, and not its result, is being read. */
  private final Deque<Boolean> fieldsInCode = new ArrayDeque<>();

  private static final class Paragraph {
    final Map<String, String> properties = new HashMap<>();
    boolean inProperties;
    boolean endIsDeleted;
    boolean runIsHidden;
  }

  DocxBody(Layout layout, DocxStyles styles) {
    this.layout = layout;
    this.styles = styles;
  }

  @Override
  public boolean start(Element element) throws IOException {
    Paragraph paragraph = paragraphs.element();
    String value = element.get("val");
    switch (element.name()) {
      case "w:p" -> paragraphs.push(new Paragraph());
      case "w:pPr" -> paragraph.inProperties = true;
      case "w:pStyle", "w:numId", "w:ilvl" -> paragraph.properties.put(element.name(), value);
      case "w:del", "w:moveFrom" -> {
        paragraph.endIsDeleted |= paragraph.inProperties;
        return false;
      }
      case "w:r" ->
          paragraph.runIsHidden = isHidden(paragraph.properties.getOrDefault("w:pStyle", ""));
      case "w:rStyle" -> paragraph.runIsHidden |= isHidden(value);
      case "w:vanish" -> paragraph.runIsHidden = DocxStyles.isOn(value);
      case "w:gridSpan" -> layout.span(element.number("val", 1));
      case "w:fldChar" -> markField(element.get("fldCharType"));
      case "w:tab", "w:ptab" -> write("\t");
      case "w:br", "w:cr" -> write("\n");
      case "w:noBreakHyphen" -> write("\u2011");
      case "w:footnoteReference" -> refer("w:footnote", element, labels::nextFootnote);
      case "w:endnoteReference" -> refer("w:endnote", element, labels::nextEndnote);
      case "w:footnote", "w:endnote" -> {
        if (!noteLabels.containsKey(element.name() + element.get("id"))) {
          return false; // A separator, or a note whose reference was deleted.
        }
        layout.begin();
      }
      case "w:tr", "w:tc", "w:txbxContent", "w:hdr", "w:ftr" -> layout.begin();
      default -> {}
    }
    return !UNSEEN.contains(element.name());
  }

  @Override
  public void end(Element element) throws IOException {
    switch (element.name()) {
      case "w:pPr" -> label(paragraphs.element());
      case "w:p" -> {
        if (!paragraphs.pop().endIsDeleted) {
          layout.endParagraph();
        }
      }
      case "w:r" -> paragraphs.element().runIsHidden = false;
      case "w:tc" -> layout.endCell(1);
      case "w:tr" -> layout.endRow(1);
      case "w:txbxContent" -> layout.endBox();
      case "w:hdr", "w:ftr" -> layout.endMargin();
      case "w:footnote", "w:endnote" ->
          layout.endNote(noteLabels.getOrDefault(element.name() + element.get("id"), ""));
      default -> {}
    }
  }

  @Override
  public void text(String text, Element parent) {
    if (parent.name().equals("w:t") || parent.name().equals("m:t")) {
      write(text);
    }
  }

  private void write(String text) {
    if (isShowing()) {
      layout.append(text);
    }
  }

  private boolean isShowing() {
    return !paragraphs.element().runIsHidden && !fieldsInCode.contains(true);
  }

  private boolean isHidden(String style) {
    return styles.property(style, "w:vanish").filter(DocxStyles::isOn).isPresent();
  }

  private void markField(String mark) {
    if (mark.equals("begin")) {
      fieldsInCode.push(true);
    } else if (fieldsInCode.poll() != null && mark.equals("separate")) {
      fieldsInCode.push(false);
    }
  }

  private void refer(String kind, Element reference, Supplier<String> nextLabel) {
    if (isShowing()) {
      write(
          "["
              + noteLabels.computeIfAbsent(kind + reference.get("id"), id -> nextLabel.get())
              + "]");
    }
  }

  private void label(Paragraph paragraph) {
    paragraph.inProperties = false;
    paragraph.runIsHidden = false;
    if (!paragraph.endIsDeleted) {
      layout.append(
          styles.nextLabel(property(paragraph, "w:numId"), property(paragraph, "w:ilvl")));
    }
  }

  private String property(Paragraph paragraph, String name) {
    String own = paragraph.properties.get(name);
    return own != null
        ? own
        : styles.property(paragraph.properties.getOrDefault("w:pStyle", ""), name).orElse("");
  }
}
