package org.cookbook4j.cli.summary;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cookbook4j.cli.summary.Summary.Line;
import org.cookbook4j.cli.table.Report;
import org.cookbook4j.cli.table.Texts;
import org.cookbook4j.sorting.NaturalOrder;
import org.cookbook4j.text.Align;
import org.cookbook4j.text.TextTable;
import org.jspecify.annotations.Nullable;

/** A summary in order, with every amount to as many decimal places as the total. */
public final class SummaryReport implements Report {
  private static final int LONGEST_BAR = 30;

  private final Summary summary;
  private final List<String> notes;
  private final @Nullable Bar bar;
  private final Line total;
  private final List<Line> shown;
  private final List<Line> others;

  /** The characters of which the bars of positive and of negative amounts are made. */
  public record Bar(String positive, String negative) {}

  /** Takes all groups in natural order or, with {@code top}, those furthest from zero. */
  public SummaryReport(
      Summary summary, List<String> notes, @Nullable Integer top, @Nullable Bar bar) {
    this.summary = summary;
    this.notes = notes;
    this.bar = bar;
    Comparator<Line> order = byNames(summary.groupHeadings().size());
    if (top != null) {
      order =
          Comparator.comparing((Line line) -> line.amount().abs()).reversed().thenComparing(order);
    }
    List<Line> lines = summary.lines().stream().sorted(order).toList();
    int count = top == null ? lines.size() : Math.min(top, lines.size());
    shown = lines.subList(0, count);
    others = lines.subList(count, lines.size());
    total = sum("Total", lines);
  }

  private static Comparator<Line> byNames(int count) {
    Comparator<? super String> natural = NaturalOrder.standard().ignoringCase();
    return (first, second) -> {
      int order = 0;
      for (int i = 0; order == 0 && i < count; i++) {
        order = natural.compare(first.names().get(i), second.names().get(i));
      }
      return order;
    };
  }

  private Line sum(String name, List<Line> lines) {
    List<String> names = new ArrayList<>(Collections.nCopies(summary.groupHeadings().size(), " "));
    names.set(0, name);
    return lines.stream().reduce(new Line(names, 0, BigDecimal.ZERO), Line::plus);
  }

  /** The total has as many places as any amount, so this never rounds. */
  private BigDecimal amountOf(Line line) {
    return line.amount().setScale(total.amount().scale());
  }

  @Override
  public List<String> header() {
    return Stream.concat(
            summary.groupHeadings().stream(), Stream.of("Rows", summary.amountHeading()))
        .toList();
  }

  /** They have no total row, which the next program would add again. */
  @Override
  public Stream<List<?>> rows(boolean typed) {
    return shown.stream()
        .map(
            line ->
                Stream.concat(line.names().stream(), Stream.of(line.rows(), amountOf(line)))
                    .toList());
  }

  @Override
  public void show(Appendable out) throws IOException {
    BigDecimal largest =
        shown.stream().map(line -> line.amount().abs()).reduce(BigDecimal.ZERO, BigDecimal::max);
    List<List<String>> rows = new ArrayList<>();
    for (Line line : shown) {
      List<String> cells = cellsOf(line);
      if (bar != null) {
        cells.add(draw(bar, line.amount(), largest));
      }
      rows.add(cells);
    }
    if (!others.isEmpty()) {
      rows.add(cellsOf(sum("(" + others.size() + " more)", others)));
    }
    rows.add(List.of());
    rows.add(cellsOf(total));
    List<Align> alignments = new ArrayList<>(Collections.nCopies(total.names().size(), Align.LEFT));
    alignments.addAll(List.of(Align.RIGHT, Align.RIGHT));
    out.append(
        TextTable.standard()
            .withHeader(header().stream().map(Texts::heading).toArray(String[]::new))
            .withAlignments(alignments.toArray(Align[]::new))
            .render(rows));
  }

  private List<String> cellsOf(Line line) {
    List<String> cells = new ArrayList<>();
    line.names().forEach(name -> cells.add(name.isEmpty() ? "(blank)" : Texts.cell(name)));
    cells.addAll(List.of(String.valueOf(line.rows()), amountOf(line).toPlainString()));
    return cells;
  }

  /** It is rounded up, so that only zero has no bar. */
  private static String draw(Bar bar, BigDecimal amount, BigDecimal largest) {
    if (amount.signum() == 0) {
      return "";
    }
    BigDecimal length =
        amount.abs().multiply(BigDecimal.valueOf(LONGEST_BAR)).divide(largest, 0, RoundingMode.UP);
    return (amount.signum() > 0 ? bar.positive : bar.negative).repeat(length.intValue());
  }

  @Override
  public void writeJson(Appendable out) throws IOException {
    out.append("{\n  \"by\": " + json(summary.groupHeadings()));
    out.append(",\n  \"sum\": " + Texts.json(summary.amountHeading()) + ",\n  \"groups\": [");
    out.append(
        shown.stream()
            .map(line -> "\n    {\"name\": " + json(line.names()) + ", " + figures(line) + "}")
            .collect(joining(",")));
    out.append("\n  ],\n  \"total\": {" + figures(total) + "},\n  \"notes\": [");
    out.append(notes.stream().map(Texts::json).collect(joining(", ")) + "]\n}\n");
  }

  private static String json(List<String> names) {
    String all = names.stream().map(Texts::json).collect(joining(", "));
    return names.size() == 1 ? all : "[" + all + "]";
  }

  private String figures(Line line) {
    return "\"rows\": " + line.rows() + ", \"amount\": " + amountOf(line).toPlainString();
  }
}
