package org.cookbook4j.files.document;

import static org.cookbook4j.common.Messages.quote;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.cookbook4j.files.office.Xml;
import org.cookbook4j.files.office.Xml.Element;
import org.jspecify.annotations.Nullable;

/** Lays out the parts of a docx that hold text, as Word shows them with all changes accepted. */
final class DocxBody implements Xml.Handler {
  /** Besides deletions: guides, old formatting, and the parts of a flat file that are no story. */
  private static final Set<String> UNSEEN =
      Set.of(
          "w:rt",
          "w:tabs",
          "w:pPrChange",
          "w:rPrChange",
          "w:tcPrChange",
          "w:sdtPr",
          "w:sectPrChange",
          "w:styles",
          "w:numbering",
          "w:lists",
          "w:docPr",
          "w:comments",
          "w:glossaryDocument",
          "w:settings",
          "w:binData");

  private final Layout layout;
  private final DocxStyles styles;
  private final NoteLabels labels = new NoteLabels();
  private final Map<String, String> noteLabels = new HashMap<>();
  private final Deque<Paragraph> paragraphs = new ArrayDeque<>(List.of(new Paragraph()));

  private final Fields fields = new Fields();
  private final Linked linked;
  private final Set<Element> seenObjects = new HashSet<>();
  private FormField form = new FormField();

  /** The note whose mark is the next text, since the author typed it. */
  private @Nullable String noteAwaitingMark;

  /** Finds the text that an element stands for in another part. */
  interface Linked {
    /** Returns nothing for an element that refers to no text. */
    String textOf(Element element) throws IOException;
  }

  private static final class Paragraph {
    final Map<String, String> properties = new HashMap<>();
    boolean inProperties;
    boolean endIsDeleted;
    boolean runIsHidden;
    String font = "";
  }

  DocxBody(Layout layout, DocxStyles styles, Linked linked) {
    this.layout = layout;
    this.styles = styles;
    this.linked = linked;
  }

  /** Returns the handler for one part. */
  Xml.Handler withEquations() {
    seenObjects.clear();
    return new Equations(this, this::write);
  }

  /** Returns the character of a {@code w:sym}. */
  static String symbol(Element element) throws IOException {
    String code = element.get("char");
    if (!code.matches("\\p{XDigit}{1,4}")) {
      throw new IOException("is damaged: a symbol's code is " + quote(code));
    }
    return String.valueOf(SymbolFonts.map((char) Integer.parseInt(code, 16), element.get("font")));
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
      case "w:r" -> {
        paragraph.runIsHidden = false;
        paragraph.font = "";
        applyStyle(paragraph, paragraph.properties.getOrDefault("w:pStyle", ""));
      }
      case "w:rStyle" -> applyStyle(paragraph, value);
      case "w:rFonts" ->
          paragraph.font = element.attributes().getOrDefault("ascii", paragraph.font);
      case "w:sym" -> write(symbol(element));
      case "w:ilfo" -> paragraph.properties.put("w:numId", value);
      case "w:vanish" -> paragraph.runIsHidden = DocxStyles.isOn(value);
      case "w:gridSpan" -> layout.span(element.number("val", 1));
      case "w:fldChar" -> markField(element.get("fldCharType"));
      case "w:tab", "w:ptab" -> write("\t");
      case "w:br", "w:cr" -> write("\n");
      case "w:noBreakHyphen" -> write("\u2011");
      case "w:footnoteReference" -> refer("w:footnote", element, labels::nextFootnote);
      case "w:endnoteReference" -> refer("w:endnote", element, labels::nextEndnote);
      case "w:footnote", "w:endnote" -> {
        return startNote(element);
      }
      case "w:tr", "w:tc", "w:txbxContent", "w:hdr", "w:ftr" -> layout.begin();
      default -> {
        readForm(element, value);
        writeLinked(element);
      }
    }
    // Word's XML of 2003 marks deletions and comments as annotations.
    boolean isRemark =
        element.name().equals(":annotation")
            && element.get("type").matches("Word.(Deletion|Comment)");
    return !UNSEEN.contains(element.name()) && !isRemark;
  }

  private boolean startNote(Element note) throws IOException {
    if (note.get("id").isEmpty() && note.get("type").isEmpty()) {
      // In the XML of 2003, a note stands in the place of its reference.
      noteLabels.remove(note.name());
      refer(
          note.name(),
          note,
          note.name().equals("w:footnote") ? labels::nextFootnote : labels::nextEndnote);
    }
    // Otherwise it is a separator, or a note whose reference was deleted.
    boolean isReferredTo = noteLabels.containsKey(note.name() + note.get("id"));
    if (isReferredTo) {
      layout.begin();
    }
    return isReferredTo;
  }

  private void readForm(Element element, String value) throws IOException {
    switch (element.name()) {
      case "w:ffData" -> form = new FormField();
      case "w:checkBox" -> form.kind = FormField.Kind.BOX;
      case "w:ddList" -> form.kind = FormField.Kind.LIST;
      case "w:listEntry" -> form.entries.add(value);
      case "w:checked" -> form.result = DocxStyles.isOn(value) ? 1 : 0;
      case "w:result" -> form.result = element.number("val", 0);
      case "w:default" ->
          form.standard =
              form.kind == FormField.Kind.LIST
                  ? element.number("val", 0)
                  : DocxStyles.isOn(value) ? 1 : 0;
      default -> {}
    }
  }

  private void writeLinked(Element element) throws IOException {
    boolean refers =
        element.attributes().containsKey("r:id")
            || element.attributes().containsKey("r:dm")
            || element.name().equals(":OLEObject");
    if (!refers
        || !isShowing()
        || (!element.name().equals("w:altChunk") && !seenObjects.add(element))) {
      return;
    }
    String text = linked.textOf(element);
    if (element.name().equals("w:altChunk")) {
      layout.appendBlock(text);
    } else if (text.startsWith("[") && !text.contains("\n")) {
      write(text);
    } else if (!text.isEmpty() && fields.shows(text)) {
      layout.begin();
      layout.appendBlock(text);
      layout.endBox();
    }
  }

  private void applyStyle(Paragraph paragraph, String style) {
    paragraph.runIsHidden |= isHidden(style);
    paragraph.font = styles.property(style, "w:rFonts").orElse(paragraph.font);
  }

  @Override
  public void end(Element element) throws IOException {
    switch (element.name()) {
      case "w:pPr" -> label(paragraphs.element());
      case "w:p" -> {
        noteAwaitingMark = null;
        if (!paragraphs.pop().endIsDeleted) {
          layout.endParagraph();
        }
      }
      case "w:r" -> paragraphs.element().runIsHidden = false;
      case "w:ffData" -> form.value().ifPresent(fields::setValue);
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
  public void text(String text, Element parent) throws IOException {
    if (parent.name().equals("w:t")) {
      write(SymbolFonts.map(text, paragraphs.element().font));
    } else if (parent.name().equals("w:instrText")) {
      fields.addCode(text);
    }
  }

  private void write(String text) throws IOException {
    if (paragraphs.element().runIsHidden || !fields.shows(text)) {
      return;
    }
    if (noteAwaitingMark == null) {
      layout.append(text);
    } else {
      noteLabels.put(noteAwaitingMark, text.strip());
      layout.append("[" + text.strip() + "]");
      noteAwaitingMark = null;
    }
  }

  private boolean isShowing() {
    return !paragraphs.element().runIsHidden && fields.shows("");
  }

  private boolean isHidden(String style) {
    return styles.property(style, "w:vanish").filter(DocxStyles::isOn).isPresent();
  }

  private void markField(String mark) throws IOException {
    switch (mark) {
      case "begin" -> fields.begin();
      case "separate" -> fields.separate();
      default -> write(fields.end());
    }
  }

  private void refer(String kind, Element reference, Supplier<String> nextLabel)
      throws IOException {
    if (!isShowing()) {
      return;
    }
    String note = kind + reference.get("id");
    if (DocxStyles.isOn(reference.attributes().getOrDefault("customMarkFollows", "0"))) {
      noteLabels.put(note, "");
      noteAwaitingMark = note;
    } else {
      write("[" + noteLabels.computeIfAbsent(note, id -> nextLabel.get()) + "]");
    }
  }

  private void label(Paragraph paragraph) throws IOException {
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
