package org.cookbook4j.common;

/**
 * Each thing that grows with an input and stays in memory, and how many bytes of the {@link
 * MemoryBudget} one unit of it needs. The table in docs/file-memory.md is written from this list.
 */
public enum MemoryUse {
  /** These are counted closely, so they need only leave room for the collector. */
  OBJECTS(
      "Shared strings, merged ranges, mapped records, an archive's entries, loaded `PlainData`, last lines",
      "byte kept",
      5 / 3.0),

  /** The pieces and their join exist together. */
  WHOLE_TEXT("The result of `TextFiles.read` or `ZipArchive.readText`", "byte of text", 10 / 3.0),

  /** The JDK gathers blocks and then joins them. */
  ENTRY_BYTES("The result of `ZipArchive.readBytes`", "byte", 4),

  /** The bytes stay while they are decoded. */
  STREAM_BYTES("A stream for `TextFiles.read`, or a pipe for `PlainData.load`", "byte", 5),

  /** A character takes two bytes, in a builder that doubles and in the string made from it. */
  BUILT_TEXT("One line or word, or the result of `Documents.text`", "character", 12, 1 << 29),

  /** The line also exists in its edited form. */
  EDITED_LINE("One line for `FileReplacer` with a pattern or a function", "character", 24, 1 << 29),

  /** The buffer takes two bytes a character, and exists twice while it grows. */
  DELIMITED_ROW("One row of delimited text", "character", 16, 1 << 28),

  /** A cell takes about 100 bytes, with its view and its string, in arrays that double. */
  DELIMITED_CELLS("The cells of that row", "cell", 200, 1 << 20),

  /** The head is copied and cut into cells once for each separator that is tried. */
  DELIMITED_HEAD("The first rows, in which the separator is sought", "character", 128, 1 << 22),

  /** A character takes up to two bytes, in a buffer that doubles and in the copies made from it. */
  XML_PIECE("One row of a workbook, or one tag of a document", "character", 32),

  /** POI holds the document's streams, and objects for its runs of text. */
  WORD_FILE("A `.doc` file", "byte", 6),

  /** The bytes, their string, one message of it and one decoded part exist together. */
  MAIL("A mail or a mailbox", "byte", 8),

  /** With a margin over the least heap in which dense cells and short paragraphs were rendered. */
  HTML_PAGE("An HTML page for `Documents` or `HtmlText`", "character", 32),

  /** A table has little text between its tags. */
  HTML_TABLE("An HTML page for `TableReader`", "byte", 40),

  /** Jackson holds a text as chars, in a builder and as a string. */
  CBOR_VALUE("One text or byte array in `PlainData`", "byte", 8),

  /** The dictionary is one array. */
  XZ_DICTIONARY("The dictionary of an xz or LZMA stream", "byte", 2),

  /** Commons Compress keeps about half of this for each entry, beside ours. */
  UNUSUAL_ZIP("A zip that is split into files, or has an unusual directory", "entry", 2000),

  /** The groups are all that a summary keeps. */
  LEDGER_GROUPS("The groups of a `Ledger`", "byte kept", 4 / 3.0),

  /** The bytes and their text are held together, beside the rates. */
  RATE_FEED("A feed of exchange rates", "byte", 10),

  /**
   * A tree entry, a quote and its number take up to 120 bytes, and rates get half of the budget.
   */
  RATES("The rates in that feed", "rate", 240),

  /** Very short lines are the worst case, since each becomes strings and a map's entry. */
  HOLIDAY_FILE("An iCalendar file, or a list of holidays", "byte", 64, 16 << 20),

  /** The lines are made while the tokens are still held. */
  PRETTY_TOKENS("The outline that `Pretty` makes of an object", "byte kept", 2);

  final String description;
  final String unit;
  final double bytesEach;
  final long ceiling;

  MemoryUse(String description, String unit, double bytesEach) {
    this(description, unit, bytesEach, Long.MAX_VALUE);
  }

  MemoryUse(String description, String unit, double bytesEach, long ceiling) {
    this.description = description;
    this.unit = unit;
    this.bytesEach = bytesEach;
    this.ceiling = ceiling;
  }

  /** Starts to count units against the budget of the running thread. */
  public Allowance allowance() {
    return new Allowance(this, MemoryBudget.current());
  }
}
