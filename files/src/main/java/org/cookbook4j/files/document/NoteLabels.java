package org.cookbook4j.files.document;

/** Numbers Word's notes in the order of their references: footnotes 1, 2 and endnotes i, ii. */
final class NoteLabels {
  private int footnotes;
  private int endnotes;

  String nextFootnote() {
    return NumberStyle.DECIMAL.format(++footnotes);
  }

  String nextEndnote() {
    return NumberStyle.LOWER_ROMAN.format(++endnotes);
  }
}
