package org.cookbook4j.timemoney.ledger;

import java.math.BigDecimal;
import java.time.temporal.TemporalAccessor;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.cookbook4j.timemoney.LedgerException;
import org.cookbook4j.timemoney.LedgerTotals;
import org.cookbook4j.timemoney.LedgerTotals.Group;
import org.cookbook4j.timemoney.LedgerTotals.Kind;
import org.cookbook4j.timemoney.LedgerTotals.Note;
import org.cookbook4j.timemoney.RowFact;
import org.cookbook4j.timemoney.amount.CellAmount;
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
  private final @Nullable Function<? super List<?>, List<String>> breakdown;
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

  private String lastGroup = "";

  /** How many cells the last payment had, once there is nothing more to learn from payments. */
  private int plainSize = -1;

  /** Starts with no rows. */
  public Bookkeeper(Terms terms) {
    groupColumn = terms.groupColumn();
    amountColumn = terms.amountColumn();
    guesses = terms.guesses();
    breakdown = terms.breakdown();
    amounts = new AmountCells(terms.locale(), terms.currency());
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
    if (group == null || !hasPlainCells(cells, group)) {
      return false;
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
    partOf(cells, group).add(amounts.units, amounts.scaleWithPoint, amounts.scaleWithComma);
    sums.add(line, withPoint, withComma, false);
    sides.note(line, Long.signum(amounts.units), false);
    notePayment(group);

    return true;
  }

  /** A word of totals in a name is plain too, once a thousand such rows have been payments. */
  private boolean hasPlainCells(List<? extends @Nullable Object> cells, Tally group) {
    Label label = group.label;
    for (int i = 0; i < Math.min(cells.size(), Shapes.COLUMNS); i++) {
      if (i != amountColumn && (i != groupColumn || group.label != Label.NONE)) {
        if (!(cells.get(i) instanceof CharSequence text)
            || ((shapes.watched >>> i & 1) != 0 && Cells.isBlank(text))) {
          return false;
        }
        label = label.orStronger(labels.below(lastGroup, text));
      }
    }
    return label == Label.NONE ? !held.isOdd(group) : held.isRoutine(label, shapes.hasDate(cells));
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
        cell instanceof BigDecimal ? "0" : CellAmount.unwrap(Cells.strip(Cells.text(cell)));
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
    Object name = groupColumn < cells.size() ? cells.get(groupColumn) : null;
    Tally group = groups.named(Cells.text(name).toString());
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
    return new Row(line, cells, group, partOf(cells, group), filled, label, labelColumn);
  }

  private Tally partOf(List<? extends @Nullable Object> cells, Tally group) {
    return breakdown == null ? group : groups.part(breakdown.apply(cells));
  }

  private void addFigure(Row row, Figure figure, RowFact fact) {
    int size = row.cells().size();
    boolean isShort = shapes.endsEarly(size);
    boolean mayBePayment = fact == RowFact.NONE && !row.label().isWholeCell();
    if (isShort && mayBePayment && !row.group().isUnnamed) {
      note(notes, Kind.FEWER_CELLS).add(row.line());
    }
    boolean isHeld = (guesses || fact == RowFact.TOTAL) && held.offer(row, figure, fact);
    if (mayBePayment || !isHeld) {
      sides.note(row.line(), figure.withPoint().signum(), figure.marked());
    }
    if (isHeld) {
      groups.reserve(HELD_ROW_BYTES);
      remarks.apart = true;
      return;
    }
    row.part().add(figure);
    double withPoint = figure.withPoint().doubleValue();
    sums.add(row.line(), withPoint, figure.withComma().doubleValue(), figure.marked());
    notePayment(row.group());
    shapes.learn(row);
    plainSize = shapes.isSettled() && !isShort && size > groupColumn ? size : -1;
  }

  private void notePayment(Tally group) {
    remarks.notePayment();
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
      row.part().rows++;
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

  /** Returns the mark of the amounts' currency, or an empty text. */
  public String currency() {
    return amounts.currency();
  }

  /** Returns the totals so far, and changes nothing. It shows each group's names to an action. */
  public LedgerTotals totals(BiConsumer<List<String>, Group> eachGroup) {
    remarks.checkPreamble();
    Notation notation =
        new Notation(amounts.decimalMark(), sides.hasMarks(), sides.creditsAreNegative());
    Payments plain = sums.payments(notation);
    List<Candidate> rows =
        held.rows.stream().map(row -> new Candidate(row, shapes, notation, plain.rows())).toList();
    Blocks.match(rows, plain);
    new Recaps(rows, plain).match();
    new Rules(rows, plain, new Evidence(rows, sums)).apply();
    return new LedgerTotals(groups(rows, notation, eachGroup), notes(rows));
  }

  private List<Group> groups(
      List<Candidate> rows, Notation notation, BiConsumer<List<String>, Group> eachGroup) {
    Map<Tally, Group> totals = new LinkedHashMap<>();
    for (Tally tally : breakdown == null ? groups.all() : groups.parts()) {
      totals.put(tally, new Group(tally.name, tally.rows, tally.sum(notation)));
    }
    for (Candidate row : rows.stream().filter(row -> !row.isLeftOut()).toList()) {
      totals.computeIfPresent(
          row.held.row().part(),
          (tally, sum) -> new Group(tally.name, sum.rows() + 1, sum.amount().add(row.value)));
    }
    totals.values().removeIf(group -> group.rows() == 0);
    totals.forEach((tally, group) -> eachGroup.accept(tally.names, group));
    return List.copyOf(totals.values());
  }

  private List<Note> notes(List<Candidate> rows) {
    Map<Kind, Lines> all = new EnumMap<>(Kind.class);
    for (Candidate row : rows) {
      if (row.kind != null) {
        note(all, row.kind).add(row.line);
      }
    }
    notes.forEach((kind, lines) -> note(all, kind).addAll(lines));
    // A total at either end under a word that is not known here is added, but not silently.
    if (guesses && !shapes.paymentsHaveDates()) {
      sums.endThatSumsTheRest().ifPresent(note(all, Kind.POSSIBLE_TOTAL)::add);
    }

    note(all, Kind.SIGN_FROM_MARK).addAll(sides.subtracted());
    all.values().removeIf(lines -> lines.count() == 0);
    return all.entrySet().stream().map(note -> note.getValue().toNote(note.getKey())).toList();
  }

  private static Lines note(Map<Kind, Lines> notes, Kind kind) {
    return notes.computeIfAbsent(kind, unused -> new Lines());
  }
}
