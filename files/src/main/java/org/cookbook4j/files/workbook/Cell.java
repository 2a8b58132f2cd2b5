package org.cookbook4j.files.workbook;

import org.jspecify.annotations.Nullable;

/**
 * The content of one cell.
 *
 * @param text the value in a form that no number format or locale changes; {@link Kind} has each
 * @param value the value as the type that {@link Kind} names
 * @param displayed what a spreadsheet shows, if that was asked for, and else the same as the text
 * @param formula what the value was worked out from, if anything
 */
public record Cell(
    Kind kind, String text, @Nullable Object value, String displayed, @Nullable Formula formula) {
  /** A cell that holds nothing. */
  public static final Cell EMPTY = new Cell(Kind.EMPTY, "", null, "", null);

  /** What a cell holds. */
  public enum Kind {
    /** Nothing, or an empty string. The value is null. */
    EMPTY,
    /** A {@code String}. */
    TEXT,
    /** A {@code BigDecimal} of at most 15 digits, written with no exponent or trailing zero. */
    NUMBER,
    /** A {@code LocalDate}, {@code LocalDateTime}, {@code LocalTime} or {@code Duration}. */
    DATE,
    /** A {@code Boolean}, written {@code TRUE} or {@code FALSE}. */
    BOOLEAN,
    /** An error, written as in {@code #DIV/0!}. The value is null. */
    ERROR,
    /** A formula that was never calculated, written from its {@code =}. The value is null. */
    UNCALCULATED
  }
}
