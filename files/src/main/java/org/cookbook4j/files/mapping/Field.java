package org.cookbook4j.files.mapping;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.cookbook4j.common.records.RecordBinder.Component;
import org.cookbook4j.files.TableMapper.Problem;
import org.cookbook4j.files.table.Header;
import org.cookbook4j.files.table.Padding;
import org.cookbook4j.files.table.RowSource;
import org.jspecify.annotations.Nullable;

/** A component with its columns in one table: one, a debit and a credit, or none. */
final class Field {
  private final Component component;
  private final int[] columns;
  private final Header header;
  private final Passes passes;
  private final CellReader cells;
  private @Nullable Signs debits;

  /**
   * How many debits have each sign. A tie goes to the first, since totals and refunds come later.
   */
  private record Signs(long negative, long positive, int first) {
    boolean haveMinus() {
      return negative == positive ? first < 0 : negative > positive;
    }
  }

  Field(Component component, int[] columns, Header header, Passes passes, Mapping<?> mapping) {
    this.component = component;
    this.columns = columns;
    this.header = header;
    this.passes = passes;
    Class<?> type = component.type();
    cells =
        new CellReader(type, columns, header.sheet() != null, passes, mapping.parsers().get(type));
  }

  Component component() {
    return component;
  }

  /** Returns how many cells a row must have for this field. */
  int leastSize() {
    return component.isOptional() ? 0 : Math.min(columns[0], columns[columns.length - 1]) + 1;
  }

  /** Returns the value, or null for a blank and after adding a problem. */
  @Nullable Object read(RowSource row, List<Problem> problems) {
    int before = problems.size();
    Object value =
        switch (columns.length) {
          case 0 -> null;
          case 1 -> cell(row, columns[0], problems);
          default -> creditLessDebit(row, problems);
        };
    if (value == null && !component.isOptional() && problems.size() == before) {
      String reason = row.isBlank(columns[0]) ? "is blank" : "has no value";
      String also = columns.length == 1 ? "" : ", and so is " + header.nameOf(columns[1]);
      problems.add(problem(row, columns[0], reason + also));
    }
    return value;
  }

  private @Nullable Object cell(RowSource row, int column, List<Problem> problems) {
    try {
      return cells.read(row, column);
    } catch (Passes.Failure e) {
      throw e;
    } catch (RuntimeException e) {
      problems.add(problem(row, column, RecordRows.reasonOf(e)));
      return null;
    }
  }

  private Problem problem(RowSource row, int column, String reason) {
    String text = Padding.strip(row.view(column)).toString();
    return new Problem(passes.source().name(), row.line(), header.nameOf(column), text, reason);
  }

  private @Nullable BigDecimal creditLessDebit(RowSource row, List<Problem> problems) {
    BigDecimal debit = (BigDecimal) cell(row, columns[0], problems);
    BigDecimal credit = (BigDecimal) cell(row, columns[1], problems);
    if (debit == null) {
      return credit;
    }
    if (debits == null) {
      debits = passes.survey(new int[] {columns[0]}, this::signOf, Field::count);
    }
    BigDecimal signed = debits.haveMinus() ? debit : debit.negate();
    return credit == null ? signed : credit.add(signed);
  }

  private @Nullable Integer signOf(RowSource row, int column) {
    return cell(row, column, new ArrayList<>()) instanceof BigDecimal amount
        ? amount.signum()
        : null;
  }

  private static Signs count(Iterable<Integer> signs) {
    long negative = 0;
    long positive = 0;
    int first = 0;
    for (int sign : signs) {
      first = first == 0 ? sign : first;
      negative += sign < 0 ? 1 : 0;
      positive += sign > 0 ? 1 : 0;
    }
    return new Signs(negative, positive, first);
  }

  /** Says how debits of both signs were taken. */
  List<String> notes() {
    if (debits == null || debits.negative == 0 || debits.positive == 0) {
      return List.of();
    }
    return List.of(
        "amounts under %s that were taken as refunds, since their sign is not that of the others: %s"
            .formatted(header.nameOf(columns[0]), Math.min(debits.negative, debits.positive)));
  }
}
