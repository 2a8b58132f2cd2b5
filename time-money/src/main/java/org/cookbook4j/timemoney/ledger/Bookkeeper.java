package org.cookbook4j.timemoney.ledger;

import java.math.BigDecimal;
import java.time.temporal.TemporalAccessor;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cookbook4j.timemoney.LedgerException;
import org.cookbook4j.timemoney.LedgerTotals;
import org.cookbook4j.timemoney.LedgerTotals.Group;
import org.cookbook4j.timemoney.LedgerTotals.Kind;
import org.cookbook4j.timemoney.LedgerTotals.Note;
import org.cookbook4j.timemoney.RowFact;
import org.jspecify.annotations.Nullable;

/**
 * Takes a table's rows in turn. A plain payment goes straight to its group; a row that may be a
 * total or a balance is held back for the {@link Rules}.
 */
public final class Bookkeeper {
  /** A held row with its figures, and then its candidate and its edges. */
  private static final int HELD_ROW_BYTES = 600;

  private final int groupColumn;
  private final int amountColumn;
  private final boolean guesses;
  private final AmountCells amounts;
  private final Shapes shapes = new Shapes();
  private final Labels labels = new Labels();
  private final Groups groups = new Groups(labels);
  private final RunningSums sums = new RunningSums();
  private final Sides sides = new Sides();
  private final Remarks remarks = new Remarks(shapes);
  private final HeldRows held = new HeldRows(sums, shapes);
  private final Map<Kind, Lines> notes = new EnumMap<>(Kind.class);

  private long lastLine;
  private long firstPaymentLine;
  private long lastPaymentLine;
  private String lastGroup = "";

  /** How many cells the last payment had, once there is nothing more to learn from payments. */
  private int plainSize = -1;

  /**
   * Starts with no rows. With no locale, the amounts must show their own decimal mark. Without
   * guesses, only a row that the caller calls a total is left out.
   */
  public Bookkeeper(int groupColumn, int amountColumn, @Nullable Locale locale, boolean guesses) {
    this.groupColumn = groupColumn;
    this.amountColumn = amountColumn;
    this.guesses = guesses;
    amounts = new AmountCells(locale);
  }

  /**
   * Takes the next row if it is a payment like the one just before it, as nearly all rows of a long
   * table are, and otherwise changes nothing. It is apart from {@link #add} so that the JIT
   * compiles it early, and does not start again whenever one of the rare cases first occurs.
   */
  public boolean addIfPlain(long line, List<? extends @Nullable Object> cells) {
    int size = cells.size();
    if (remarks.apart || line != lastLine + 1 || size != plainSize) {
      return false;
    }
    Tally group =
        cells.get(groupColumn) instanceof CharSequence name ? groups.known(name.toString()) : null;
    if (group == null || group.label != Label.NONE || group.isUnnamed) {
      return false;
    }
    for (int i = 0; i < size; i++) {
      if (i != groupColumn && i != amountColumn && !isPlain(cells.get(i), i)) {
        return false;
      }
    }
    if (!(cells.get(amountColumn) instanceof CharSequence amount && amounts.scanPlain(amount))) {
      return false;
    }
    double withPoint = DecimalSum.toDouble(amounts.units, amounts.scaleWithPoint);
    double withComma = DecimalSum.toDouble(amounts.units, amounts.scaleWithComma);
    if (sums.completesSum(Figure.likely(withPoint, withComma))) {
      return false;
    }
    lastLine = line;
    group.add(amounts.units, amounts.scaleWithPoint, amounts.scaleWithComma);
    notePayment(line, group, withPoint, withComma, false);
    shapes.count(line, size);
    return true;
  }

  private boolean isPlain(@Nullable Object cell, int column) {
    return cell instanceof CharSequence text
        && (Cells.isBlank(text)
            ? (shapes.watched >>> column & 1) == 0
            : !LabelFilter.mayBeLabel(text));
  }

  /** Takes the next row, whatever it is. */
  public void add(long line, List<? extends @Nullable Object> cells, RowFact fact) {
    if (line > lastLine + 1 && lastLine > 0) {
      endSection();
    }
    lastLine = line;
    Row row = survey(line, cells);
    Object cell = amountColumn < cells.size() ? cells.get(amountColumn) : null;
    if (cell instanceof CharSequence plain && amounts.scanPlain(plain)) {
      addFigure(row, amounts.plainFigure(), fact);
      return;
    }
    String text =
        cell instanceof BigDecimal ? "0" : AmountCells.unwrap(Cells.strip(Cells.text(cell)));
    if (text.isEmpty() || AmountCells.isMissing(text)) {
      addWithoutAmount(row, text, fact);
      return;
    }
    Figure figure;
    try {
      figure = cell instanceof Number number ? AmountCells.of(number) : amounts.read(line, text);
    } catch (LedgerException e) {
      throw e;
    } catch (NumberFormatException e) {
      if (fact != RowFact.TOTAL) {
        remarks.requireRemark(row, text, new LedgerException(line, String.valueOf(e.getMessage())));
      }
      leaveOut(row, Kind.REMARK);
      return;
    }
    addFigure(row, figure, fact);
  }

  private Row survey(long line, List<? extends @Nullable Object> cells) {
    Tally group =
        groups.named(
            groupColumn < cells.size() ? Cells.text(cells.get(groupColumn)).toString() : "");
    long filled = 0;
    Label label = group.label;
    int labelColumn = groupColumn;
    for (int i = 0; i < Math.min(cells.size(), Shapes.COLUMNS); i++) {
      Object cell = i == amountColumn ? null : cells.get(i);
      boolean typed = cell instanceof Number || cell instanceof TemporalAccessor;
      if (typed || !Cells.isBlank(Cells.text(cell))) {
        filled |= 1L << i;
        Label found = typed ? Label.NONE : labels.below(lastGroup, Cells.text(cell));
        labelColumn = found.compareTo(label) > 0 ? i : labelColumn;
        label = label.orStronger(found);
      }
    }
    return new Row(line, cells, group, filled, label, labelColumn);
  }

  private void addFigure(Row row, Figure figure, RowFact fact) {
    if ((guesses || fact == RowFact.TOTAL) && held.offer(row, figure, fact)) {
      groups.reserve(HELD_ROW_BYTES);
      remarks.apart = true;
      return;
    }
    row.group().add(figure);
    notePayment(
        row.line(),
        row.group(),
        figure.withPoint().doubleValue(),
        figure.withComma().doubleValue(),
        figure.marked());
    firstPaymentLine = sums.rows() == 1 ? row.line() : firstPaymentLine;
    shapes.learn(row);
    boolean hasBothColumns = row.cells().size() > Math.max(groupColumn, amountColumn);
    plainSize = shapes.isSettled() && hasBothColumns ? row.cells().size() : -1;
  }

  private void notePayment(
      long line, Tally group, double withPoint, double withComma, boolean marked) {
    remarks.notePayment();
    sums.add(withPoint, withComma, marked);
    sides.note(line, (int) Math.signum(withPoint), marked);
    lastPaymentLine = line;
    lastGroup = group.name;
  }

  private void addWithoutAmount(Row row, String text, RowFact fact) {
    int size = row.cells().size();
    Kind kind = fact == RowFact.TOTAL ? Kind.REMARK : remarks.withoutAmount(row, text);
    if (text.isEmpty() && row.filled() == 0 && size <= Shapes.COLUMNS) {
      endSection();
    } else if (amountColumn >= size || kind == Kind.REMARK) {
      leaveOut(row, amountColumn >= size ? Kind.SHORT_ROW : kind);
    } else {
      row.group().rows++;
      note(notes, kind).add(row.line());
      if (text.isEmpty() && Long.bitCount(row.filled()) == 1) {
        endSection();
      }
    }
  }

  private void leaveOut(Row row, Kind kind) {
    note(notes, kind).add(row.line());
    endSection();
  }

  private void endSection() {
    remarks.apart = true;
    sums.run = 0;
  }

  /** Returns the totals so far, and changes nothing. */
  public LedgerTotals totals() {
    remarks.checkPreamble();
    Notation notation =
        new Notation(amounts.decimalMark(), sides.hasMarks(), sides.creditsAreNegative());
    Payments plain = sums.payments(notation);
    List<Candidate> rows =
        held.rows.stream().map(row -> new Candidate(row, shapes, notation, plain.rows())).toList();
    Blocks.match(rows, plain);
    new Recaps(rows, plain).match();
    new Rules(rows, plain, new Evidence(rows, sums)).apply();
    return new LedgerTotals(groups(rows, notation), notes(rows, plain));
  }

  private List<Group> groups(List<Candidate> rows, Notation notation) {
    Map<Tally, Group> totals = new LinkedHashMap<>();
    groups
        .all()
        .forEach(
            tally -> totals.put(tally, new Group(tally.name, tally.rows, tally.sum(notation))));
    for (Candidate row : rows) {
      if (!row.isLeftOut()) {
        totals.computeIfPresent(
            row.held.group(),
            (tally, sum) -> new Group(tally.name, sum.rows() + 1, sum.amount().add(row.value)));
      }
    }
    return totals.values().stream().filter(group -> group.rows() > 0).toList();
  }

  private List<Note> notes(List<Candidate> rows, Payments plain) {
    Map<Kind, Lines> all = new EnumMap<>(Kind.class);
    for (Candidate row : rows) {
      if (row.kind != null) {
        note(all, row.kind).add(row.held.line());
      }
    }
    notes.forEach((kind, lines) -> note(all, kind).addAll(lines));
    note(all, Kind.POSSIBLE_TOTAL).addAll(unlabelledTotal(plain));
    note(all, Kind.FEWER_CELLS).addAll(shapes.shorterRows());
    note(all, Kind.SIGN_FROM_MARK).addAll(sides.subtracted());
    all.values().removeIf(lines -> lines.count() == 0);
    return all.entrySet().stream().map(note -> note.getValue().toNote(note.getKey())).toList();
  }

  private static Lines note(Map<Kind, Lines> notes, Kind kind) {
    return notes.computeIfAbsent(kind, unused -> new Lines());
  }

  /** A total at either end under a word that is not known here is added, but not silently. */
  private Lines unlabelledTotal(Payments plain) {
    Lines lines = new Lines();
    boolean isLast = plain.equal(2 * sums.last, plain.sum());
    double amount = isLast ? sums.last : sums.first;
    boolean possible = guesses && plain.rows() > 3 && !shapes.paymentsHaveDates();
    if (possible && amount != 0 && plain.equal(2 * amount, plain.sum())) {
      lines.add(isLast ? lastPaymentLine : firstPaymentLine);
    }
    return lines;
  }
}
