package org.cookbook4j.timemoney.ledger;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cookbook4j.timemoney.DecimalMark;
import org.cookbook4j.timemoney.LedgerException;
import org.cookbook4j.timemoney.LedgerTotals;
import org.cookbook4j.timemoney.LedgerTotals.Group;
import org.cookbook4j.timemoney.LedgerTotals.Kind;
import org.cookbook4j.timemoney.ledger.Audit.Finding;
import org.cookbook4j.timemoney.ledger.RunningSums.Place;
import org.cookbook4j.timemoney.ledger.Suspect.Wording;
import org.jspecify.annotations.Nullable;

/**
 * Takes a table's rows in turn. A plain payment goes straight to its group; a row that may be a
 * total or a balance is held back for the {@link Audit}.
 */
public final class Bookkeeper {
  /** A suspect with its figures, its wording and its finding. */
  private static final int SUSPECT_BYTES = 600;

  private static final int LONGEST_PREAMBLE = 100;

  /** A row with an unreadable amount above the first payment. */
  private record EarlyRow(int size, long filledCells, boolean words, LedgerException error) {}

  /** A payment at one end of the table, which may be a total under a word that is not known. */
  private static final class Payment {
    long line;
    double withPoint;
    double withComma;

    void set(long line, double withPoint, double withComma) {
      this.line = line;
      this.withPoint = withPoint;
      this.withComma = withComma;
    }
  }

  private final int groupColumn;
  private final int amountColumn;
  private final AmountCells amounts;
  private final Shapes shapes;
  private final Labels labels = new Labels();
  private final Groups groups = new Groups(labels);
  private final RunningSums sums = new RunningSums();
  private final Sides sides = new Sides();
  private final List<Suspect> suspects = new ArrayList<>();
  private final Map<String, Wording> wordings = new HashMap<>();
  private final Map<Kind, Lines> notes = new EnumMap<>(Kind.class);
  private final List<EarlyRow> preamble = new ArrayList<>();

  private long lastLine;
  private @Nullable Place sectionStart;

  /** Whether an empty line, a remark or a suspect stands between the last payment and here. */
  private boolean apart;

  /** The error in a row that is a footer if no payment follows it. */
  private @Nullable LedgerException unlessFooter;

  /** How many cells the last payment had, once there is nothing more to learn from payments. */
  private int plainSize = -1;

  private final Payment firstPayment = new Payment();
  private final Payment lastPayment = new Payment();

  // What survey found in the current row, outside its amount.
  private long filledCells;
  private Label label = Label.NONE;

  /** Starts with no rows. With no locale, the amounts must show their own decimal mark. */
  public Bookkeeper(int groupColumn, int amountColumn, @Nullable Locale locale) {
    this.groupColumn = groupColumn;
    this.amountColumn = amountColumn;
    amounts = new AmountCells(locale);
    shapes = new Shapes(amountColumn);
  }

  /**
   * Takes the next row if it is a payment like the one just before it, as nearly all rows of a long
   * table are, and otherwise changes nothing. It is apart from {@link #add} so that the JIT
   * compiles it early, and does not start again whenever one of the rare cases first occurs.
   */
  public boolean addIfPlain(long line, List<? extends @Nullable Object> cells) {
    int size = cells.size();
    if (apart || line != lastLine + 1 || size != plainSize) {
      return false;
    }
    Tally group =
        cells.get(groupColumn) instanceof CharSequence name ? groups.known(name.toString()) : null;
    if (group == null || group.label != Label.NONE || group.isUnnamed) {
      return false;
    }
    for (int i = 0; i < size; i++) {
      if (i != groupColumn
          && i != amountColumn
          && !(cells.get(i) instanceof CharSequence text && !labels.mayBeLabel(text))) {
        return false;
      }
    }
    if (!(cells.get(amountColumn) instanceof CharSequence amount && amounts.scanPlain(amount))) {
      return false;
    }
    lastLine = line;
    addScanned(line, group);
    shapes.count(line, size);
    return true;
  }

  private void addScanned(long line, Tally group) {
    group.add(amounts.units, amounts.scaleWithPoint, amounts.scaleWithComma);
    double withPoint = DecimalSum.toDouble(amounts.units, amounts.scaleWithPoint);
    double withComma = DecimalSum.toDouble(amounts.units, amounts.scaleWithComma);
    notePayment(line, withPoint, withComma, false);
  }

  /** Takes the next row, whatever it is. */
  public void add(long line, List<? extends @Nullable Object> cells) {
    if (line > lastLine + 1 && lastLine > 0) {
      endSection();
    }
    lastLine = line;
    Tally group =
        groups.named(
            groupColumn < cells.size() ? Cells.text(cells.get(groupColumn)).toString() : "");
    survey(cells, group);
    Object cell = amountColumn < cells.size() ? cells.get(amountColumn) : null;
    if (!(cell instanceof CharSequence text && amounts.scanPlain(text))) {
      addOther(line, cells, group, cell);
    } else if (!isSuspect(cells, group) || !holdBack(line, cells, group, amounts.plainFigure())) {
      addScanned(line, group);
      learnShape(line, cells);
    }
  }

  private void survey(List<? extends @Nullable Object> cells, Tally group) {
    long filled = 0;
    Label strongest = group.label;
    int size = Math.min(cells.size(), Shapes.COLUMNS);
    for (int i = 0; i < size; i++) {
      if (i == groupColumn) {
        filled |= group.name.isEmpty() ? 0 : 1L << i;
      } else if (i != amountColumn) {
        CharSequence text = Cells.text(cells.get(i));
        if (!Cells.isBlank(text)) {
          filled |= 1L << i;
          strongest = strongest.orStronger(labels.of(text));
        }
      }
    }
    filledCells = filled;
    label = strongest;
  }

  private boolean isSuspect(List<? extends @Nullable Object> cells, Tally group) {
    if (label == Label.NONE && group.isUnnamed && hasOnlyFigures(cells)) {
      label = Label.FIGURES_ONLY;
    } else if (label == Label.NONE && apart && shapes.isSparse(filledCells)) {
      label = shapes.hasDate(cells) ? Label.NONE : Label.STRAY;
    }
    return label != Label.NONE;
  }

  /** A row's first cell names it, so a figure there is a date or a key. */
  private boolean hasOnlyFigures(List<? extends @Nullable Object> cells) {
    if ((filledCells & 1) != 0 && !Cells.isUnnamed(Cells.text(cells.get(0)))) {
      return false;
    }
    for (long rest = filledCells; rest != 0; rest &= rest - 1) {
      CharSequence text = Cells.text(cells.get(Long.numberOfTrailingZeros(rest)));
      if (Cells.hasWords(text) || Cells.looksLikeDate(text)) {
        return false;
      }
    }
    return true;
  }

  private void addOther(
      long line, List<? extends @Nullable Object> cells, Tally group, @Nullable Object cell) {
    String text =
        cell instanceof BigDecimal ? "0" : AmountCells.unwrap(Cells.strip(Cells.text(cell)));
    if (text.isEmpty() || AmountCells.isMissing(text)) {
      addWithoutAmount(line, cells, group, text);
      return;
    }
    Figure figure;
    try {
      figure = cell instanceof Number number ? AmountCells.of(number) : amounts.read(line, text);
    } catch (LedgerException e) {
      throw e;
    } catch (NumberFormatException e) {
      addUnreadable(cells, text, new LedgerException(line, String.valueOf(e.getMessage())));
      return;
    }
    if (!isSuspect(cells, group) || !holdBack(line, cells, group, figure)) {
      group.add(figure);
      double withPoint = figure.withPoint().doubleValue();
      notePayment(line, withPoint, figure.withComma().doubleValue(), figure.marked());
      learnShape(line, cells);
    }
  }

  private void learnShape(long line, List<? extends @Nullable Object> cells) {
    shapes.learn(line, cells, filledCells);
    boolean hasBothColumns = cells.size() > Math.max(groupColumn, amountColumn);
    plainSize = shapes.isSettled() && hasBothColumns ? cells.size() : -1;
  }

  private void notePayment(long line, double withPoint, double withComma, boolean marked) {
    if (unlessFooter != null) {
      throw unlessFooter;
    }
    sums.add(withPoint, withComma, marked);
    sides.note(line, (int) Math.signum(withPoint), marked);
    apart = false;
    lastPayment.set(line, withPoint, withComma);
    if (sums.rows() == 1) {
      firstPayment.set(line, withPoint, withComma);
    }
  }

  private void addWithoutAmount(
      long line, List<? extends @Nullable Object> cells, Tally group, String text) {
    boolean lone =
        Long.bitCount(filledCells) == 1
            && (shapes.isKnown() ? shapes.usualCells() > 1 : cells.size() > 2);
    boolean stray = apart && shapes.isSparse(filledCells) && shapes.paymentsHaveDates();
    if (text.isEmpty() && filledCells == 0 && cells.size() <= Shapes.COLUMNS) {
      endSection();
    } else if (amountColumn >= cells.size()) {
      leaveOut(line, Kind.SHORT_ROW);
    } else if ((text.isEmpty() && (lone || stray) && !shapes.hasDate(cells))
        || isBareLabel(cells)) {
      leaveOut(line, Kind.REMARK);
    } else {
      group.rows++;
      note(notes, text.isEmpty() ? Kind.EMPTY_AMOUNT : Kind.MISSING_AMOUNT).add(line);
      if (text.isEmpty() && Long.bitCount(filledCells) == 1) {
        endSection();
      }
    }
  }

  private boolean isBareLabel(List<? extends @Nullable Object> cells) {
    return label == Label.SURE_BALANCE
        || label == Label.SURE_TOTAL
        || ((label.isTotal() || label.isBalance())
            && shapes.isSparse(filledCells)
            && !shapes.hasDate(cells));
  }

  /** Words in the amount's column are an error in a row that looks like a payment. */
  private void addUnreadable(
      List<? extends @Nullable Object> cells, String text, LedgerException error) {
    boolean words = !Cells.looksLikeBadAmount(text) && !shapes.hasDate(cells);
    boolean fillsTheRow =
        cells.stream()
            .map(cell -> Cells.strip(Cells.text(cell)))
            .allMatch(cell -> cell.isEmpty() || cell.equals(text));
    boolean rule = text.chars().allMatch(c -> "-=_*:+ ".indexOf(c) >= 0) && text.length() > 2;
    boolean remark =
        isBareLabel(cells) || (words && (fillsTheRow || rule || shapes.paymentsHaveDates()));
    if (!remark && !shapes.isKnown() && preamble.size() < LONGEST_PREAMBLE) {
      preamble.add(new EarlyRow(cells.size(), filledCells, words, error));
    } else if (!remark && words && (apart || shapes.isSparse(filledCells))) {
      unlessFooter = unlessFooter == null ? error : unlessFooter;
    } else if (!remark) {
      throw preamble.isEmpty() || shapes.isKnown() ? error : preamble.get(0).error;
    }
    leaveOut(error.line(), Kind.REMARK);
  }

  /** Rows above the first payment are titles only if they turn out to be unlike the payments. */
  private void checkPreamble() {
    for (EarlyRow row : preamble) {
      boolean title =
          row.words
              ? shapes.paymentsHaveDates() || shapes.isSparse(row.filledCells)
              : shapes.endsEarly(row.size);
      if (!title) {
        throw row.error;
      }
    }
  }

  private void leaveOut(long line, Kind kind) {
    note(notes, kind).add(line);
    endSection();
  }

  private static Lines note(Map<Kind, Lines> notes, Kind kind) {
    return notes.computeIfAbsent(kind, unused -> new Lines());
  }

  private void endSection() {
    apart = true;
    sectionStart = sums.here();
    Suspect last = suspects.isEmpty() ? null : suspects.get(suspects.size() - 1);
    if (last != null && last.sectionEnd == null && last.place.rows() < sums.rows()) {
      last.sectionEnd = sectionStart;
    }
  }

  /** Keeps a row for the audit, unless its label has turned out to be a name. */
  private boolean holdBack(
      long line, List<? extends @Nullable Object> cells, Tally group, Figure figure) {
    Wording wording = wordings.computeIfAbsent(wordingOf(cells), unused -> new Wording(label));
    if (wording.isName()) {
      if (label.isTotal() || label == Label.BALANCE) {
        note(notes, label.isTotal() ? Kind.POSSIBLE_TOTAL : Kind.POSSIBLE_BALANCE).add(line);
      }
      return false;
    }
    groups.reserve(SUSPECT_BYTES);
    Suspect suspect =
        new Suspect(line, group, figure, wording, sums.here(), filledCells, shapes.hasDate(cells));
    suspect.sectionStart = sectionStart;
    suspect.lookAround(sums, suspects.isEmpty() ? null : suspects.get(suspects.size() - 1));
    suspects.add(suspect);
    apart = true;
    return true;
  }

  private String wordingOf(List<? extends @Nullable Object> cells) {
    StringBuilder key = new StringBuilder(label.name());
    key.append(shapes.isSparse(filledCells) ? '-' : '+');
    for (long rest = filledCells; rest != 0; rest &= rest - 1) {
      int column = Long.numberOfTrailingZeros(rest);
      CharSequence text = Cells.text(cells.get(column));
      if (labels.of(text) != Label.NONE) {
        // The numbers in "Total fuel 0412" differ from row to row.
        key.append(column);
        for (int i = 0; i < text.length(); i++) {
          if (Character.isLetter(text.charAt(i))) {
            key.append(text.charAt(i));
          }
        }
      }
    }
    return key.toString();
  }

  /** Returns the totals so far, and changes nothing. */
  public LedgerTotals totals() {
    checkPreamble();
    Notation notation =
        new Notation(amounts.decimalMark(), sides.hasMarks(), sides.creditsAreNegative());
    Map<Kind, Lines> allNotes = new EnumMap<>(Kind.class);
    Map<Tally, Group> cleared = new HashMap<>();
    List<Finding> findings = Audit.of(suspects, groups.all(), sums, shapes, notation);
    for (Finding finding : findings) {
      if (finding.kind != null) {
        note(allNotes, finding.kind).add(finding.row.line);
      }
      if (finding.isAdded()) {
        Tally group = finding.row.group;
        cleared.merge(group, new Group(group.name, 1, finding.value), Bookkeeper::plus);
      }
    }
    note(allNotes, Kind.POSSIBLE_TOTAL).addAll(unlabelledSums(notation));
    notes.forEach((kind, lines) -> note(allNotes, kind).addAll(lines));
    note(allNotes, Kind.FEWER_CELLS).addAll(shapes.shorterRows());
    note(allNotes, Kind.SIGN_FROM_MARK).addAll(sides.subtracted());
    List<Group> totals = new ArrayList<>();
    for (Tally tally : groups.all()) {
      Group plain = new Group(tally.name, tally.rows, tally.sum(notation));
      Group more = cleared.get(tally);
      if (tally.rows > 0 || more != null) {
        totals.add(more == null ? plain : plus(plain, more));
      }
    }
    return new LedgerTotals(
        totals,
        allNotes.entrySet().stream()
            .filter(note -> note.getValue().count() > 0)
            .map(note -> note.getValue().toNote(note.getKey()))
            .toList());
  }

  /** A total under a word that is not known here is added, but not silently. */
  private Lines unlabelledSums(Notation notation) {
    Lines lines = new Lines();
    for (Payment payment : List.of(firstPayment, lastPayment)) {
      double amount = notation.mark() == DecimalMark.POINT ? payment.withPoint : payment.withComma;
      if (sums.rows() > 3
          && amount != 0
          && sums.same(2 * amount, sums.here().sum(notation), sums.rows())) {
        lines.add(payment.line);
      }
    }
    return lines;
  }

  private static Group plus(Group first, Group second) {
    return new Group(
        first.name(), first.rows() + second.rows(), first.amount().add(second.amount()));
  }
}
