package org.cookbook4j.files.document;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.hwpf.HWPFDocument;
import org.apache.poi.hwpf.OldWordFileFormatException;
import org.apache.poi.hwpf.model.Ffn;
import org.apache.poi.hwpf.model.SubdocumentType;
import org.apache.poi.hwpf.usermodel.CharacterRun;
import org.apache.poi.hwpf.usermodel.Notes;
import org.apache.poi.hwpf.usermodel.Paragraph;
import org.apache.poi.hwpf.usermodel.Range;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.jspecify.annotations.Nullable;

/** Extracts the text of a Word 97 to 2003 file, which Apache POI parses. */
final class DocText {
  private static final char DATA_MARK = 0x01;
  private static final char NOTE_MARK = 0x02;
  private static final char CELL_END = 0x07;
  static final char LINE_BREAK = 0x0B;
  static final char FIELD_BEGIN = 0x13;
  static final char FIELD_RESULT = 0x14;
  static final char FIELD_END = 0x15;
  static final char NO_BREAK_HYPHEN = 0x1E;

  private final HWPFDocument document;
  private final Layout layout;
  private final NoteLabels labels = new NoteLabels();
  private final DocLists lists = new DocLists();
  private final Map<Integer, Note> notesByAnchor = new HashMap<>();
  private final Map<Note, String> shownNotes = new LinkedHashMap<>();
  private final Fields fields = new Fields();

  private record Note(Range text, boolean isEndnote) {}

  private DocText(HWPFDocument document, Layout layout) {
    this.document = document;
    this.layout = layout;
  }

  /** Reads the Word document in a compound file. */
  static String read(DirectoryNode root, Layout layout) throws IOException {
    try {
      return new DocText(new HWPFDocument(root), layout).extract();
    } catch (OldWordFileFormatException word95) {
      return OldDocText.read(root, layout);
    }
  }

  private String extract() throws IOException {
    findNotes(document.getFootnotes(), document.getFootnoteRange(), false);
    findNotes(document.getEndnotes(), document.getEndnoteRange(), true);
    write(document.getRange());
    layout.begin();
    write(document.getMainTextboxRange());
    layout.endBox();
    for (Map.Entry<Note, String> note : List.copyOf(shownNotes.entrySet())) {
      layout.begin();
      write(note.getKey().text());
      layout.endNote(note.getValue());
    }
    Range margins = document.getHeaderStoryRange();
    for (int i = 0; !isEmpty(margins) && i < margins.numParagraphs(); i++) {
      layout.begin();
      writeRuns(margins.getParagraph(i));
      layout.endMargin();
    }
    int boxes = document.getMainTextboxRange().getEndOffset();
    int length =
        document
            .getFileInformationBlock()
            .getSubdocumentTextStreamLength(SubdocumentType.HEADER_TEXTBOX);
    layout.begin();
    write(new Range(boxes, boxes + length, document));
    layout.endMargin();
    return layout.finish();
  }

  private void findNotes(Notes notes, Range story, boolean areEndnotes) {
    for (int i = 0; i < notes.getNotesCount(); i++) {
      int start = story.getStartOffset() + notes.getNoteTextStartOffset(i);
      int end = story.getStartOffset() + notes.getNoteTextEndOffset(i);
      notesByAnchor.put(
          notes.getNoteAnchorPosition(i), new Note(new Range(start, end, document), areEndnotes));
    }
  }

  /** A table is a run of paragraphs; those of nested tables just join their outer cell. */
  private void write(Range range) throws IOException {
    boolean inRow = false;
    for (int i = 0; !isEmpty(range) && i < range.numParagraphs(); i++) {
      Paragraph paragraph = range.getParagraph(i);
      boolean endsRow = paragraph.isTableRowEnd() && paragraph.getTableLevel() <= 1;
      if (inRow && (endsRow || !paragraph.isInTable())) {
        endRow();
        inRow = false;
      } else if (!inRow && paragraph.isInTable()) {
        layout.begin();
        layout.begin();
        inRow = true;
      }
      if (!endsRow) {
        layout.append(lists.nextLabel(paragraph));
        writeRuns(paragraph);
        if (inRow && paragraph.text().endsWith(String.valueOf(CELL_END))) {
          layout.endCell(1);
          layout.begin();
        }
      }
    }
    if (inRow) {
      endRow();
    }
  }

  private void endRow() throws IOException {
    layout.endCell(1);
    layout.endRow(1);
  }

  private void writeRuns(Paragraph paragraph) throws IOException {
    for (int i = 0; i < paragraph.numCharacterRuns(); i++) {
      CharacterRun run = paragraph.getCharacterRun(i);
      boolean isVisible = !run.isMarkedDeleted() && !run.isVanished();
      String font = requireNonNullElse(run.getFontName(), "");
      String text = run.text();
      for (int at = 0; at < text.length(); at++) {
        char c = text.charAt(at);
        if (c == FIELD_BEGIN) {
          fields.begin();
        } else if (c == FIELD_RESULT) {
          fields.separate();
        } else if (c == FIELD_END) {
          String shown = fields.end();
          layout.append(isVisible && fields.shows(shown) ? shown : "");
        } else if (c == DATA_MARK && run.isData()) {
          DocFormFields.at(document.getDataStream(), run.getPicOffset())
              .value()
              .ifPresent(fields::setValue);
        } else if (!isVisible) {
          fields.addCode(String.valueOf(c));
        } else if (fields.shows(c < ' ' ? "" : String.valueOf(c))) {
          writeCharacter(
              run.isSymbol() && c >= ' ' ? symbol(run) : SymbolFonts.map(c, font),
              notesByAnchor.get(run.getStartOffset() + at));
        }
      }
    }
  }

  private static char symbol(CharacterRun run) {
    Ffn font = run.getSymbolFont();
    return SymbolFonts.map(
        run.getSymbolCharacter(), font == null ? "Symbol" : font.getMainFontName());
  }

  private void writeCharacter(char c, @Nullable Note note) throws IOException {
    if (note != null) {
      String label =
          c != NOTE_MARK
              ? String.valueOf(c)
              : note.isEndnote() ? labels.nextEndnote() : labels.nextFootnote();
      shownNotes.put(note, label);
      layout.append("[" + label + "]");
    } else if (c == '\r' || c == '\f' || c == LINE_BREAK) {
      layout.endParagraph();
    } else if (c == NO_BREAK_HYPHEN) {
      layout.append('\u2011');
    } else if (c >= ' ' || c == '\t') {
      layout.append(c);
    }
  }

  private static boolean isEmpty(Range range) {
    return range.getStartOffset() >= range.getEndOffset();
  }
}
