package org.cookbook4j.timemoney;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** A seeded table of payments that invite a wrong guess, into which totals can be planted. */
final class RandomTable {
  /** A row, and whether it is a total that was planted. */
  record Line(List<String> cells, BigDecimal amount, boolean total) {}

  private static final List<String> NAMES =
      List.of("Bakery", "Mill", "Rent", "Cinema", "Dairy", "Garage", "Pharmacy", "Books");
  private static final List<String> MISLEADING =
      List.of(
          """
          Total Fitness|Total Wine & More|TOTAL HEATING LTD|New Balance|Balance Yoga|All Saints|\
          All My Days|Fishing Net|ALL|BAL|SOM|Somme|Social Media|Media|Max|Average Joe's|\
          Total knee replacement|Sum 41 Tickets|Grand Opening Cafe|Net A Porter"""
              .split("\\|", -1));
  private static final List<String> GROUP_LABELS =
      List.of("Total", "Subtotal", "Total %s", "%s Total", "Subtotal %s", "Summe", "", "%s Result");
  private static final List<String> GRAND_LABELS =
      List.of("Total", "Grand Total", "TOTAL:", "All shops", "", "Gesamt", "Total for May", "Net");
  private static final List<String> SECTIONS = List.of("premises", "Staff", "East", "travel");

  private final SplittableRandom random;
  private final int layout;
  private final int amountStyle;
  private final List<Line> payments = new ArrayList<>();

  RandomTable(long seed) {
    random = new SplittableRandom(seed);
    layout = random.nextInt(3);
    amountStyle = random.nextInt(5);
    double repeats = share();
    double refunds = share() / 2;
    double misleading = share();
    double blanks = share();
    double gaps = share() / 3;
    int rows = random.nextInt(50) == 0 ? random.nextInt(40, 300) : random.nextInt(3, 30);
    for (int row = 0; row < rows; row++) {
      BigDecimal amount = row > 0 && chance(repeats) ? recent() : freshAmount();
      amount = row > 0 && chance(refunds) ? recent().negate() : amount;
      String name = chance(blanks) ? "" : pick(chance(misleading) ? MISLEADING : NAMES);
      payments.add(line(chance(gaps) ? "" : firstCell(row), name, amount, false));
    }
  }

  private double share() {
    return pick(List.of(0.0, 0.1, 0.3));
  }

  private boolean chance(double share) {
    return random.nextDouble() < share;
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private BigDecimal recent() {
    return payments.get(payments.size() - 1 - random.nextInt(Math.min(3, payments.size()))).amount;
  }

  private BigDecimal freshAmount() {
    return switch (amountStyle) {
      case 0 -> BigDecimal.valueOf(random.nextInt(1, 10));
      case 1 -> BigDecimal.valueOf(random.nextInt(1, 100));
      case 2 -> BigDecimal.valueOf(5L * random.nextInt(1, 40));
      case 3 -> BigDecimal.valueOf(50L * random.nextInt(1, 60) - random.nextInt(2), 2);
      default -> BigDecimal.valueOf((long) Math.pow(10, random.nextDouble(2, 6)), 2);
    };
  }

  private String firstCell(int row) {
    return layout == 1 ? "Item " + row : LocalDate.of(2024, 5, 1).plusDays(row).toString();
  }

  private Line line(String first, String name, BigDecimal amount, boolean total) {
    List<String> cells = List.of(first, name, amount.toPlainString());
    return new Line(layout == 0 ? cells.subList(1, 3) : cells, amount, total);
  }

  List<Line> payments() {
    return payments;
  }

  /** Returns the payments with a grand total, one or two levels of subtotals, or both. */
  List<Line> withTotals() {
    int levels = random.nextInt(3);
    List<Line> lines = payments;
    List<List<Line>> blocks = payments.stream().map(List::of).toList();
    boolean above = chance(0.2);
    for (int level = 0; level < levels; level++) {
      String label = pick(GROUP_LABELS);
      int place = random.nextInt(5);
      List<List<Line>> joined = new ArrayList<>();
      for (int from = 0, to; from < blocks.size(); from = to) {
        to = Math.min(blocks.size(), from + random.nextInt(1, 7));
        List<Line> block = blocks.subList(from, to).stream().flatMap(List::stream).toList();
        joined.add(withTotal(block, label.formatted(pick(SECTIONS)), place, above));
      }
      blocks = joined;
      lines = blocks.stream().flatMap(List::stream).toList();
    }
    boolean grand = levels == 0 || chance(0.6);
    return grand ? withTotal(lines, pick(GRAND_LABELS), random.nextInt(5), chance(0.15)) : lines;
  }

  /** The label stands in the group's column or in the first, and one total in five is complete. */
  private List<Line> withTotal(List<Line> block, String label, int place, boolean above) {
    BigDecimal sum =
        block.stream()
            .filter(l -> !l.total)
            .map(Line::amount)
            .reduce(BigDecimal::add)
            .orElseThrow();
    Line total =
        layout > 0 && place < 2
            ? line(label, "", sum, true)
            : line(place == 4 && !label.isEmpty() ? firstCell(30) : "", label, sum, true);
    List<Line> lines = new ArrayList<>(block);
    lines.add(above ? 0 : lines.size(), total);
    return lines;
  }
}
