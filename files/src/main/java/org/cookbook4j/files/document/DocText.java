package org.cookbook4j.files.document;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hwpf.HWPFDocument;
import org.apache.poi.hwpf.OldWordFileFormatException;
import org.apache.poi.hwpf.converter.AbstractWordUtils;
import org.apache.poi.hwpf.usermodel.CharacterRun;
import org.apache.poi.hwpf.usermodel.Notes;
import org.apache.poi.hwpf.usermodel.Paragraph;
import org.apache.poi.hwpf.usermodel.Range;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.jspecify.annotations.Nullable;

/** Extracts the text of a Word 97 to 2003 file, which Apache POI parses. */
final class DocText {
  private static final char NOTE_MARK = 0x02;
  private static final char CELL_END = 0x07;
  private static final char LINE_BREAK = 0x0B;
  private static final char FIELD_BEGIN = 0x13;
  private static final char FIELD_RESULT = 0x14;
  private static final char FIELD_END = 0x15;
  private static final char NO_BREAK_HYPHEN = 0x1E;

  private final HWPFDocument document;
  private final Layout layout;
  private final NoteLabels labels = new NoteLabels();
  private final AbstractWordUtils.NumberingState numbering = new AbstractWordUtils.NumberingState();
  private final Map<Integer, Note> notesByAnchor = new HashMap<>();
  private final Map<Note, String> shownNotes = new LinkedHashMap<>();
  private final Deque<Boolean> fieldsInCode = new ArrayDeque<>();

  private record Note(Range text, boolean isEndnote) {}

  private DocText(HWPFDocument document, Layout layout) {
    this.document = document;
    this.layout = layout;
  }

  /** Reads a compound file, and says so if it holds something other than a Word document. */
  static String read(InputStream in, Budget budget) throws IOException {
    try (POIFSFileSystem container = new POIFSFileSystem(in)) {
      if (container.getRoot().hasEntry("EncryptedPackage")) {
        throw new IOException("is encrypted with a password");
      }
      if (!container.getRoot().hasEntry("WordDocument")) {
        throw new IOException("is an Office file, but not a Word document");
      }
      return new DocText(new HWPFDocument(container), new Layout(budget)).extract();
    } catch (EncryptedDocumentException e) {
      throw new IOException("is encrypted with a password", e);
    } catch (OldWordFileFormatException e) {
      throw new IOException("is from Word 95 or earlier, which cannot be read", e);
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
        layout.append(listLabel(paragraph));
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

  private String listLabel(Paragraph paragraph) {
    if (!paragraph.isInList()) {
      return "";
    }
    String label =
        AbstractWordUtils.getBulletText(numbering, paragraph.getList(), (char) paragraph.getIlvl())
            .strip();
    if (label.isEmpty()) {
      return "";
    }
    return label.codePoints().anyMatch(Character::isLetterOrDigit) && !label.equals("o")
        ? label + " "
        : "• ";
  }

  private void writeRuns(Paragraph paragraph) {
    for (int i = 0; i < paragraph.numCharacterRuns(); i++) {
      CharacterRun run = paragraph.getCharacterRun(i);
      boolean isVisible = !run.isMarkedDeleted() && !run.isVanished();
      String text = run.text();
      for (int at = 0; at < text.length(); at++) {
        char c = text.charAt(at);
        if (c >= FIELD_BEGIN && c <= FIELD_END) {
          markField(c);
        } else if (isVisible && !fieldsInCode.contains(true)) {
          writeCharacter(c, notesByAnchor.get(run.getStartOffset() + at));
        }
      }
    }
  }

  private void markField(char mark) {
    if (mark == FIELD_BEGIN) {
      fieldsInCode.push(true);
    } else if (fieldsInCode.poll() != null && mark == FIELD_RESULT) {
      fieldsInCode.push(false);
    }
  }

  private void writeCharacter(char c, @Nullable Note note) {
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
