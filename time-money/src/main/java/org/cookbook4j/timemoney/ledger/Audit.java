package org.cookbook4j.timemoney.ledger;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.cookbook4j.timemoney.LedgerTotals.Kind;
import org.cookbook4j.timemoney.ledger.RunningSums.Place;
import org.cookbook4j.timemoney.ledger.Suspect.Wording;
import org.jspecify.annotations.Nullable;

/**
 * Decides what each suspect is, once the table has ended. Balances go first. Then sweeps down and
 * up the table find the totals of the rows above and below, inner ones before outer ones. What no
 * sum explains is judged by its label and its shape.
 */
final class Audit {
  /** A total of rounded figures is within this share of their sum. */
  private static final double ROUNDING_SHARE = 0.002;

  private static final int BALANCES_COMPARED = 8;

  /** What is known of one suspect. It is added if its kind is null or a mere possibility. */
  static final class Finding {
    final Suspect row;
    final BigDecimal value;
    final double amount;
    @Nullable Kind kind;

    /** It lacks cells that payments have, and a date. */
    private boolean bare;

    /** A total that counts it in has shown it to be a payment. */
    private boolean proven;

    private boolean coversAll;

    private Finding(Suspect row, Notation notation) {
      this.row = row;
      value = row.figure.value(notation);
      amount = value.doubleValue();
    }

    private double lastPlace() {
      return Math.pow(10, -Math.max(0, value.scale()));
    }

    boolean isAdded() {
      return kind == null || kind == Kind.POSSIBLE_TOTAL || kind == Kind.POSSIBLE_BALANCE;
    }
  }

  /** Where a block may start: the sum and the count of the rows that a sweep has passed there. */
  private record Edge(double sum, long rows, long plainRows, int index) {}

  private final List<Finding> findings = new ArrayList<>();
  private final Set<Wording> names = new HashSet<>();
  private final RunningSums sums;
  private final Shapes shapes;
  private final Notation notation;
  private final Place end;
  private final double[] groupSums;
  private boolean hasTotals;

  /** The line of the first total that no payment follows. */
  private long closingTotalLine = Long.MAX_VALUE;

  private Audit(RunningSums sums, Shapes shapes, Notation notation, double[] groupSums) {
    this.sums = sums;
    this.shapes = shapes;
    this.notation = notation;
    this.groupSums = groupSums;
    end = sums.here();
  }

  static List<Finding> of(
      List<Suspect> suspects,
      Collection<Tally> groups,
      RunningSums sums,
      Shapes shapes,
      Notation notation) {
    if (suspects.isEmpty()) {
      return List.of();
    }
    double[] groupSums =
        groups.stream()
            .filter(group -> group.rows > 0)
            .mapToDouble(group -> group.sum(notation).doubleValue())
            .sorted()
            .toArray();
    Audit audit = new Audit(sums, shapes, notation, groupSums);
    audit.examine(suspects);
    if (audit.findNames()) {
      audit.examine(suspects);
    }
    audit.judgeTheRest();
    return audit.findings;
  }

  private void examine(List<Suspect> suspects) {
    findings.clear();
    hasTotals = false;
    for (Suspect row : suspects) {
      Finding finding = new Finding(row, notation);
      finding.bare = !row.dated && shapes.isSparse(row.filledCells);
      findings.add(finding);
    }
    findBalances();
    sweep(1);
    sweep(-1);
    findRecaps();
    sweep(1);
  }

  /** A label that equals a sum only now and then is a name, and those were coincidences. */
  private boolean findNames() {
    Map<Wording, int[]> votes = new HashMap<>();
    for (Finding finding : findings) {
      Label label = finding.row.label();
      if (label == Label.FIGURES_ONLY || (!finding.bare && !label.isBalance())) {
        votes.computeIfAbsent(finding.row.wording, w -> new int[2])[finding.kind == null ? 0 : 1]++;
      }
    }
    votes.forEach(
        (wording, count) -> {
          if (count[1] > 0 && count[0] > count[1] && wording.label != Label.SURE_TOTAL) {
            names.add(wording);
          }
        });
    return !names.isEmpty();
  }

  private void findBalances() {
    Deque<Finding> earlier = new ArrayDeque<>();
    for (Finding finding : findings) {
      Label label = finding.row.label();
      // A table of nothing but balances is meant to be added up.
      if (!label.isBalance() || end.rows() == 0) {
        continue;
      }
      if (label == Label.SURE_BALANCE || (finding.bare && label == Label.BALANCE)) {
        finding.kind = Kind.BALANCE;
      }
      for (Finding other : earlier) {
        if (followsFrom(finding, other)) {
          finding.kind = Kind.BALANCE;
          other.kind = Kind.BALANCE;
        }
      }
      earlier.addFirst(finding);
      if (earlier.size() > BALANCES_COMPARED) {
        earlier.removeLast();
      }
    }
  }

  /** Tells whether the payments between two rows, or all payments, lead from one to the other. */
  private boolean followsFrom(Finding later, Finding earlier) {
    if (later.row.wording == earlier.row.wording && later.row.label() == Label.BALANCE_IN_NAME) {
      return false;
    }
    long rows = later.row.place.rows() - earlier.row.place.rows();
    double between =
        rows == 0
            ? end.sum(notation)
            : later.row.place.sum(notation) - earlier.row.place.sum(notation);
    double change = Math.abs(later.amount - earlier.amount);
    double room = 4 * Math.ulp(Math.abs(later.amount) + Math.abs(earlier.amount));
    return change != 0
        && (sums.same(change, Math.abs(between), end.rows())
            || Math.abs(change - Math.abs(between)) <= room);
  }

  /** Goes down (1) or up (-1), and finds the totals of rows that it has passed. */
  private void sweep(int direction) {
    Edge start = new Edge(0, 0, 0, -1);
    NavigableMap<Double, Edge> edges = new TreeMap<>(Map.of(0.0, start));
    Deque<Integer> open = new ArrayDeque<>();
    Edge previous = start;
    double openSum = 0;
    long openRows = 0;
    for (int step = 0; step < findings.size(); step++) {
      Finding finding = findingAt(step, direction);
      Edge plain = passed(finding.row.place, direction);
      Edge here = new Edge(plain.sum + openSum, plain.rows + openRows, plain.rows, step);
      if (finding.kind == null && !finding.proven && mayBeTotal(finding, direction)) {
        Edge from = blockStart(finding, here, previous, edges);
        if (from == null) {
          matchPlainRows(finding, plain, direction);
        }
        while (from != null && !open.isEmpty() && open.peek() > from.index) {
          findingAt(open.pop(), direction).proven = true;
        }
      }
      if (finding.kind == null && (finding.proven || !finding.bare || !isLabelled(finding))) {
        open.push(step);
        openSum += finding.amount;
        openRows++;
      }
      previous = new Edge(plain.sum + openSum, plain.rows + openRows, plain.rows, step);
      if (finding.kind != null || (!finding.row.dated && isLabelled(finding))) {
        edges.putIfAbsent(previous.sum, previous);
      }
    }
  }

  private Finding findingAt(int step, int direction) {
    return findings.get(direction > 0 ? step : findings.size() - 1 - step);
  }

  private Edge passed(Place place, int direction) {
    double sum = direction > 0 ? place.sum(notation) : end.sum(notation) - place.sum(notation);
    long rows = direction > 0 ? place.rows() : end.rows() - place.rows();
    return new Edge(sum, rows, rows, -1);
  }

  private static boolean isLabelled(Finding finding) {
    return finding.row.label().isTotal() || finding.row.label() == Label.BALANCE;
  }

  private static boolean mayBeTotal(Finding finding, int direction) {
    return switch (finding.row.label()) {
      case BALANCE_IN_NAME -> finding.bare;
      case STATISTIC, EXTREME, STRAY -> false;
      case BALANCE -> direction > 0;
      case FIGURES_ONLY -> direction > 0 || finding.bare;
      default -> true;
    };
  }

  /** Finds the edge from which the rows add up to a suspect, and marks that as a total. */
  private @Nullable Edge blockStart(
      Finding finding, Edge here, Edge previous, NavigableMap<Double, Edge> edges) {
    List<Edge> candidates = new ArrayList<>(List.of(new Edge(0, 0, 0, -1)));
    if (!names.contains(finding.row.wording)) {
      candidates.add(previous);
      for (int sign = 1; sign >= (notation.hasMarks() ? -1 : 1); sign -= 2) {
        double wanted = here.sum - sign * finding.amount;
        for (var entry : Arrays.asList(edges.floorEntry(wanted), edges.ceilingEntry(wanted))) {
          if (entry != null) {
            candidates.add(entry.getValue());
          }
        }
      }
    }
    // Two nested totals may be equal, and neither is then the other's payment.
    candidates.removeIf(from -> from.plainRows == here.plainRows);
    for (Edge from : candidates) {
      finding.coversAll = from.index < 0 && here.index == findings.size() - 1;
      if (accept(finding, here.sum - from.sum, here.rows - from.rows)) {
        return from;
      }
    }
    finding.coversAll = false;
    for (Edge from : candidates) {
      if (isRoundingOf(finding, here.sum - from.sum, here.rows - from.rows)) {
        finding.kind = Kind.UNEQUAL_TOTAL;
        return from;
      }
    }
    return null;
  }

  /** Tries the blocks that hold no other suspect: all plain rows, a section, the last few rows. */
  private void matchPlainRows(Finding finding, Edge plain, int direction) {
    if (accept(finding, plain.sum, plain.rows) || names.contains(finding.row.wording)) {
      return;
    }
    Place section = direction > 0 ? finding.row.sectionStart : finding.row.sectionEnd;
    if (section != null) {
      Edge from = passed(section, direction);
      if (accept(finding, plain.sum - from.sum, plain.rows - from.rows)) {
        return;
      }
    }
    boolean trusted =
        finding.bare
            || finding.row.label() == Label.SURE_TOTAL
            || (hasTotals && !finding.row.dated && finding.row.label().isTotal());
    if (direction > 0 && trusted) {
      accept(finding, finding.amount, finding.row.rowsAbove(notation.mark()));
    }
  }

  private boolean accept(Finding finding, double sum, long rows) {
    boolean equal =
        sums.same(finding.amount, sum, rows)
            || (notation.hasMarks() && sums.same(-finding.amount, sum, rows));
    if (!equal || rows < fewestRows(finding)) {
      return false;
    }
    finding.kind = finding.row.label().isBalance() ? Kind.BALANCE : Kind.TOTAL;
    hasTotals |= finding.kind == Kind.TOTAL && finding.amount != 0;
    return true;
  }

  /** Two equal payments in a row are common, so a total of one row needs more to speak for it. */
  private long fewestRows(Finding finding) {
    Label label = finding.row.label();
    if (names.contains(finding.row.wording)) {
      boolean rare = finding.row.wording.rows < end.rows();
      return finding.coversAll && rare ? Math.max(2, end.rows()) : Long.MAX_VALUE;
    }
    if (finding.bare || label == Label.SURE_TOTAL) {
      return 1;
    }
    if (finding.row.dated) {
      return label == Label.HINT || !hasTotals || finding.row.wording.rows == 1 ? 2 : 1;
    }
    return hasTotals || label.isTotal() || finding.coversAll ? 1 : 2;
  }

  private boolean isRoundingOf(Finding finding, double sum, long rows) {
    double difference = Math.abs(finding.amount - sum);
    return difference <= ROUNDING_SHARE * Math.abs(finding.amount)
        && (finding.row.label().isTotal() || finding.row.label() == Label.HINT || finding.bare)
        && !names.contains(finding.row.wording)
        && !finding.row.dated
        && rows >= 2
        && difference <= finding.lastPlace() * (rows + 1) / 2;
  }

  /** Finds totals of rows from all over the table: of a group, or of the debits or the credits. */
  private void findRecaps() {
    double all = end.sum(notation);
    double positive = sums.positive(notation.mark());
    Finding before = null;
    for (Finding finding : findings) {
      Label label = finding.row.label();
      boolean outside = finding.row.place.rows() == end.rows() || finding.row.place.rows() == 0;
      if (finding.kind != null
          || finding.proven
          || !outside
          || !(label.isTotal() || label == Label.HINT)) {
        before = null;
        continue;
      }
      long rows = end.rows();
      Tally group = finding.row.group;
      boolean found =
          accept(finding, positive, rows)
              || accept(finding, all - positive, rows)
              || accept(finding, positive - all, rows)
              || accept(finding, group.sum(notation).doubleValue(), group.rows)
              || ((finding.bare || (label.isTotal() && label != Label.TOTAL && !finding.row.dated))
                  && accept(finding, nearestGroupSum(finding.amount), rows));
      if (before != null
          && before.row.place.rows() == finding.row.place.rows()
          && rows >= 2
          && sums.same(before.amount + finding.amount, all, rows)) {
        before.kind = Kind.TOTAL;
        finding.kind = Kind.TOTAL;
      }
      before = found && before != null ? null : finding;
    }
  }

  private double nearestGroupSum(double amount) {
    int index = Arrays.binarySearch(groupSums, amount);
    int above = index >= 0 ? index : -index - 1;
    double low = above > 0 ? groupSums[above - 1] : Double.NEGATIVE_INFINITY;
    double high = above < groupSums.length ? groupSums[above] : Double.POSITIVE_INFINITY;
    return amount - low < high - amount ? low : high;
  }

  private void judgeTheRest() {
    for (Finding finding : findings) {
      if (finding.kind == Kind.TOTAL && finding.row.place.rows() == end.rows()) {
        closingTotalLine = Math.min(closingTotalLine, finding.row.line);
      } else if (finding.kind == null && !finding.proven) {
        judge(finding);
      }
    }
  }

  /** Decides on a suspect that no sum explains. */
  private void judge(Finding finding) {
    Suspect row = finding.row;
    boolean last = end.rows() > 0 && row.place.rows() == end.rows();
    boolean undated = finding.bare && shapes.paymentsHaveDates();
    boolean belowTotal = last && !row.dated && row.line > closingTotalLine;
    boolean apart = undated || (finding.bare && (hasTotals || row.group.name.isEmpty()));
    finding.kind =
        switch (row.label()) {
          case SURE_TOTAL ->
              finding.bare || (last && !row.dated && row.wording.rows == 1)
                  ? Kind.UNEQUAL_TOTAL
                  : Kind.POSSIBLE_TOTAL;
          case TOTAL, TOTAL_IN_NAME ->
              apart || (finding.bare && last) ? Kind.UNEQUAL_TOTAL : Kind.POSSIBLE_TOTAL;
          case SURE_BALANCE, BALANCE -> Kind.POSSIBLE_BALANCE;
          case BALANCE_IN_NAME -> undated ? Kind.BALANCE : null;
          case STATISTIC ->
              undated || belowTotal || (last && (finding.bare || isStatistic(finding)))
                  ? Kind.REMARK
                  : null;
          case EXTREME -> belowTotal ? Kind.REMARK : null;
          case FIGURES_ONLY -> finding.bare || last ? Kind.POSSIBLE_TOTAL : null;
          case HINT -> undated ? Kind.UNEQUAL_TOTAL : finding.bare ? Kind.POSSIBLE_TOTAL : null;
          case STRAY -> last && undated ? Kind.REMARK : doubt(finding);
          case NONE -> null;
        };
  }

  private boolean isStatistic(Finding finding) {
    double mean = end.sum(notation) / end.rows();
    return !finding.row.dated
        && end.rows() >= 2
        && (finding.amount == (double) end.rows()
            || Math.abs(finding.amount - mean) <= finding.lastPlace() / 2);
  }

  private @Nullable Kind doubt(Finding finding) {
    Place place = finding.row.place;
    return place.rows() >= 2 && sums.same(finding.amount, place.sum(notation), place.rows())
        ? Kind.POSSIBLE_TOTAL
        : null;
  }
}
