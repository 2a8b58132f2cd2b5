package org.cookbook4j.files.document;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Lays out text in the same way for every format: a line for each paragraph or table row, tabs
 * between cells, a text box after its paragraph, and notes and then page margins at the end.
 */
final class Layout {
  private static final Pattern BREAKS = Pattern.compile("[\\t\\n]+");
  private static final Pattern TYPED_MARK = Pattern.compile("[*†‡§¶]+");

  /** A note's string and brackets take about as much memory as so many characters of the body. */
  private static final int NOTE_AS_CHARACTERS = 16;

  private final Budget budget;
  private final Deque<Flow> flows = new ArrayDeque<>(List.of(new Flow()));
  private final List<String> notes = new ArrayList<>();
  private final Set<String> margins = new LinkedHashSet<>();

  /** The text of the body, or of a row, cell, box, note or margin that is still open. */
  private static final class Flow {
    final StringBuilder text = new StringBuilder();
    final StringBuilder boxes = new StringBuilder();
    long owedTabs;
    int coveredColumns;
  }

  Layout(Budget budget) {
    this.budget = budget;
  }

  void append(String text) throws IOException {
    budget.hold(text.length());
    flows.element().text.append(text);
  }

  void append(char c) throws IOException {
    budget.hold(1);
    flows.element().text.append(c);
  }

  void repeat(String text, long count) throws IOException {
    long length = count * text.length();
    budget.spend(count > 1 ? length : 0);
    budget.hold(length - (count > 0 && text.length() > 1 ? text.length() : 0));
    flows.element().text.append(text.repeat((int) count));
  }

  void endParagraph() throws IOException {
    budget.hold(1);
    Flow flow = flows.element();
    flow.text.append('\n').append(flow.boxes);
    flow.boxes.setLength(0);
  }

  /** Ends the line, unless it is empty. */
  void endLine() throws IOException {
    Flow flow = flows.element();
    if (!atLineStart() || !flow.boxes.isEmpty()) {
      endParagraph();
    }
  }

  boolean atLineStart() {
    StringBuilder text = flows.element().text;
    return text.isEmpty() || text.charAt(text.length() - 1) == '\n';
  }

  /** Adds a text that was laid out before, on lines of its own. */
  void appendBlock(String text) throws IOException {
    endLine();
    append(text);
    endLine();
  }

  /** Says, in its place, that something which may hold text was not read. */
  static String unread(String kind, String name) {
    return "[" + kind + " not read" + (name.isBlank() ? "" : ": " + name.strip()) + "]";
  }

  /** Leaves an empty line before the next sheet or slide. */
  void separate() {
    StringBuilder text = flows.element().text;
    if (text.length() > 1 && text.charAt(text.length() - 2) != '\n') {
      text.append('\n');
    }
  }

  /** Starts a row, cell, box, note or margin, which one of the {@code end} methods closes. */
  void begin() {
    flows.push(new Flow());
  }

  /** Empty cells are only counted, as spreadsheets end each row with thousands of them. */
  void endCell(int repeats) throws IOException {
    int covered = flows.element().coveredColumns;
    String cell = BREAKS.matcher(end().strip()).replaceAll(" ");
    Flow row = flows.element();
    if (cell.isEmpty()) {
      row.owedTabs += repeats;
    } else {
      repeat("\t", row.owedTabs);
      row.text.append(cell);
      repeat("\t" + cell, Math.max(0, repeats - 1));
      row.owedTabs = 1;
    }
    row.owedTabs += covered;
  }

  /** Leaves columns of the open row empty. */
  void skipCells(int columns) {
    flows.element().owedTabs += columns;
  }

  /** Notes that the open cell covers further columns, so that later cells stay under theirs. */
  void span(int columns) {
    flows.element().coveredColumns = Math.max(0, columns - 1);
  }

  void endRow(int repeats) throws IOException {
    String row = end();
    if (!row.isEmpty()) {
      repeat(row + "\n", repeats);
    }
  }

  void endBox() {
    String box = end();
    if (!box.isBlank()) {
      flows.element().boxes.append(box);
    }
  }

  void endNote(String label) throws IOException {
    budget.hold(NOTE_AS_CHARACTERS + label.length());
    String note = end().strip();
    // Word repeats a mark such as * at the start of its note.
    boolean repeatsMark =
        note.startsWith(label) && label.chars().noneMatch(Character::isLetterOrDigit);
    notes.add(
        "[" + label + "] " + (repeatsMark ? note.substring(label.length()).strip() : note) + "\n");
  }

  /**
   * Returns the sign, such as {@code *}, that starts the open note and also ends the text before
   * it, and takes it off that text. Returns an empty string if there is none.
   */
  String takeTypedMark() {
    Flow note = flows.pop();
    StringBuilder before = flows.element().text;
    flows.push(note);
    Matcher mark = TYPED_MARK.matcher(note.text);
    int start = mark.lookingAt() ? before.length() - mark.end() : -1;
    if (start < 0 || !before.substring(start).equals(mark.group())) {
      return "";
    }
    before.setLength(start);
    return mark.group();
  }

  /** Ends a header or footer; each different one is kept once. */
  void endMargin() {
    String margin = end().strip();
    if (!margin.isEmpty()) {
      margins.add(margin + "\n");
    }
  }

  /** Returns the text, with no line end after the last line. */
  String finish() {
    return Stream.of(end(), String.join("", notes), String.join("", margins))
        .map(String::stripTrailing)
        .filter(section -> !section.isEmpty())
        .collect(Collectors.joining("\n\n"));
  }

  /** Closes the innermost part, and returns its text. */
  String end() {
    Flow flow = flows.pop();
    return flow.text.append(flow.boxes).toString();
  }
}
