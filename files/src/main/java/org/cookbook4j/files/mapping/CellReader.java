package org.cookbook4j.files.mapping;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.YearMonth;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.cookbook4j.common.records.ExactNumbers;
import org.cookbook4j.common.records.PlainText;
import org.cookbook4j.files.mapping.Mapping.ParserSource;
import org.cookbook4j.files.table.Padding;
import org.cookbook4j.files.table.RowSource;
import org.jspecify.annotations.Nullable;

/** Converts the cells of one component: a workbook's value if it fits, and else the cell's text. */
final class CellReader {
  private static final Pattern DEBIT_MARK = markOf("dr|db|debit", "DS");
  private static final Pattern CREDIT_MARK = markOf("cr|credit", "CH");

  private final Class<?> type;
  private final int[] columns;
  private final boolean isSheet;
  private final Passes passes;
  private final @Nullable ParserSource source;

  /** It is made at the first text, so that a column of typed cells is read only once. */
  private @Nullable Function<CharSequence, ?> parser;

  CellReader(
      Class<?> type, int[] columns, boolean isSheet, Passes passes, @Nullable ParserSource source) {
    this.type = type;
    this.columns = columns;
    this.isSheet = isSheet;
    this.passes = passes;
    this.source = source;
    parser = source == null ? PlainText.readerOf(type) : null;
  }

  /** One letter, as for Soll and Haben, counts only after cents. */
  private static Pattern markOf(String words, String letters) {
    String word = "(?i:" + words + ")\\.?";
    return Pattern.compile(
        "^"
            + word
            + "\\h*(?=\\P{L})|(?<=[^\\p{L}(])\\(?"
            + word
            + "\\)?$|(?<=[.,]\\d\\d\\h?)["
            + letters
            + "]$");
  }

  /** Returns a cell's value, or null for a blank. Any unchecked exception is the cell's problem. */
  @Nullable Object read(RowSource row, int column) {
    if (isSheet) {
      String fault = row.fault(column);
      if (fault != null) {
        throw new IllegalArgumentException(fault);
      }
      Object stored = stored(row.value(column));
      if (stored != null) {
        return stored instanceof BigDecimal number ? ExactNumbers.fit(number, type) : stored;
      }
    }
    CharSequence text = textOf(row, column);
    return text.isEmpty() ? null : parser().apply(text);
  }

  /** A parser would give DR or CR a sign, which under a debit or a credit the column has given. */
  private CharSequence textOf(RowSource row, int column) {
    CharSequence text = Padding.strip(row.view(column));
    if (columns.length == 1) {
      return text;
    }
    return (column == columns[0] ? DEBIT_MARK : CREDIT_MARK).matcher(text).replaceFirst("").strip();
  }

  /** Returns a workbook's value if it needs no parsing. */
  private @Nullable Object stored(Object value) {
    if (value instanceof BigDecimal) {
      return ExactNumbers.isNumber(type) ? value : null;
    } else if (value instanceof LocalDate day && type == LocalDateTime.class) {
      return day.atStartOfDay();
    } else if (value instanceof LocalDate day && type == YearMonth.class) {
      return day.getDayOfMonth() == 1 ? YearMonth.from(day) : null;
    } else if (value instanceof LocalTime time && type == Duration.class) {
      return Duration.ofNanos(time.toNanoOfDay());
    }
    return value.getClass() == type && type != String.class ? value : null;
  }

  private Function<CharSequence, ?> parser() {
    if (parser == null) {
      Function<? super String, ?> own = passes.survey(columns, this::textToParse, this::parserOf);
      parser = text -> own.apply(text.toString());
    }
    return parser;
  }

  private @Nullable String textToParse(RowSource row, int column) {
    boolean isText = !isSheet || (row.fault(column) == null && stored(row.value(column)) == null);
    return isText && !row.isBlank(column) ? textOf(row, column).toString() : null;
  }

  private Function<? super String, ?> parserOf(Iterable<String> column) {
    try {
      return requireNonNull(requireNonNull(source).parserOf(column), "it gave no parser");
    } catch (UncheckedIOException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new Passes.Failure(
          new IOException("column " + (columns[0] + 1) + ": " + RecordRows.reasonOf(e), e));
    }
  }
}
