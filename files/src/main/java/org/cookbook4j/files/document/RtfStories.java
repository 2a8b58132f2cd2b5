package org.cookbook4j.files.document;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Sends the text of an RTF file to its place: the body, a cell, a note, a field or an equation. */
final class RtfStories {
  private static final Set<String> STORIES =
      Set.of(
          "header",
          "headerl",
          "headerr",
          "headerf",
          "footer",
          "footerl",
          "footerr",
          "footerf",
          "footnote",
          "shptxt",
          "dptxbxtext");

  /** The groups whose text is a value, and not shown as it stands. */
  private static final Set<String> VALUES = Set.of("listtext", "pntext", "ffl", "objclass");

  private static final int LONGEST_VALUE = 10_000;

  private final Layout layout;
  private final Fields fields = new Fields();
  private final MathText math = new MathText();
  private final NoteLabels labels = new NoteLabels();
  private final Deque<Story> stories = new ArrayDeque<>(List.of(new Story()));
  private final Deque<StringBuilder> values = new ArrayDeque<>();
  private FormField form = new FormField();
  private String label = "";

  private static final class Story {
    boolean inRow;
    boolean isEndnote;
  }

  RtfStories(Layout layout) {
    this.layout = layout;
  }

  static boolean isStory(String word) {
    return STORIES.contains(word);
  }

  /** Starts the kind of group that a word names, if it names one. */
  boolean open(String word, boolean isFirst, boolean inTable) throws IOException {
    if (word.startsWith("moMath") || (math.isOpen() && isFirst && word.startsWith("m"))) {
      math.start(word.substring(1), Map.of());
    } else if (VALUES.contains(word)) {
      values.push(new StringBuilder());
    } else if (word.equals("field")) {
      fields.begin();
    } else if (word.equals("fldrslt")) {
      fields.separate();
    } else if (word.equals("formfield")) {
      form = new FormField();
    } else if (isStory(word)) {
      enterRow(inTable);
      stories.push(new Story());
      layout.begin();
    } else {
      return false;
    }
    return true;
  }

  void close(String word, boolean inTable) throws IOException {
    if (VALUES.contains(word)) {
      closeValue(word, values.pop().toString(), inTable);
    } else if (word.equals("field")) {
      write(fields.end(), inTable);
    } else if (word.equals("formfield")) {
      form.value().ifPresent(fields::setValue);
    } else if (isStory(word)) {
      closeStory(word);
    } else if (!word.equals("fldrslt")) {
      String equation = math.end();
      write(math.isOpen() ? "" : equation, inTable);
    }
  }

  private void closeValue(String word, String value, boolean inTable) throws IOException {
    switch (word) {
      case "ffl" -> form.entries.add(value);
      case "objclass" -> write(Layout.unread("embedded object", value), inTable);
      default -> label = ListCounter.label(value);
    }
  }

  private void closeStory(String word) throws IOException {
    endRow();
    Story story = stories.pop();
    if (word.equals("footnote")) {
      String mark = layout.takeTypedMark();
      if (mark.isEmpty()) {
        mark = story.isEndnote ? labels.nextEndnote() : labels.nextFootnote();
      }
      layout.endNote(mark);
      layout.append("[" + mark + "]");
    } else if (word.startsWith("header") || word.startsWith("footer")) {
      layout.endMargin();
    } else {
      layout.endLine();
      layout.endBox();
    }
  }

  /** Takes a control word that is about tables, notes or forms, and ignores any other. */
  void word(String word, int value) throws IOException {
    switch (word) {
      case "cell" -> {
        enterRow(true);
        layout.endCell(1);
        layout.begin();
      }
      case "row" -> endRow();
      case "ftnalt" -> stories.element().isEndnote = true;
      case "fftype" -> form.setKind(value);
      case "ffres" -> form.setStoredResult(value);
      case "ffdefres" -> form.standard = value;
      default -> {}
    }
  }

  void write(String text, boolean inTable) throws IOException {
    if (text.isEmpty()) {
      return;
    }
    if (!values.isEmpty()) {
      values.element().append(values.element().length() < LONGEST_VALUE ? text : "");
    } else if (math.isOpen()) {
      math.text(text);
    } else if (fields.shows(text)) {
      enterRow(inTable);
      layout.append(label);
      label = "";
      if (text.equals("\n")) {
        layout.endParagraph();
      } else {
        layout.append(text);
      }
    }
  }

  /** A row lasts until it is ended, since some writers mark only its first paragraph. */
  private void enterRow(boolean inTable) throws IOException {
    if (inTable && !stories.element().inRow) {
      stories.element().inRow = true;
      layout.endLine();
      layout.begin();
      layout.begin();
    }
  }

  private void endRow() throws IOException {
    if (stories.element().inRow) {
      stories.element().inRow = false;
      layout.endCell(1);
      layout.endRow(1);
    }
  }

  String finish() throws IOException {
    endRow();
    return layout.finish();
  }
}
