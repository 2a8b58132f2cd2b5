package org.cookbook4j.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.cookbook4j.iterators.Groups;
import org.cookbook4j.iterators.Zip;
import org.cookbook4j.sorting.Selection;

/** Writes scores as Markdown tables. */
final class Tables {
  private static final List<String> UNITS = List.of("ns", "us", "ms", "s");

  private Tables() {}

  /** Sets each score of ours against its peer's from the same process, a table for each chapter. */
  static String ratios(List<Entry> rows, List<Score> scores) {
    StringBuilder out = new StringBuilder();
    Groups.adjacent(rows, Entry::chapter)
        .forEach(
            chapter -> {
              out.append("\n### ").append(chapter.getKey()).append("\n\n");
              out.append(line("Work", "Peer", "Ours", "Peer's", "Times faster", "Range"));
              out.append("|---|---|---|---|---|---|\n");
              chapter.getValue().forEach(entry -> out.append(ratio(entry, scores)));
            });
    return out.toString();
  }

  private static String ratio(Entry entry, List<Score> all) {
    List<Score> scores = all.stream().filter(score -> score.name().equals(entry.name())).toList();
    double[] ratios = scores.stream().mapToDouble(Score::ratio).sorted().toArray();
    return line(
        entry.row().work(),
        entry.row().peer(),
        time(Selection.median(scores.stream().mapToDouble(Score::ours).toArray())),
        time(Selection.median(scores.stream().mapToDouble(Score::peer).toArray())),
        "**" + rounded(Selection.median(ratios), 2) + "**",
        rounded(ratios[0], 2) + " to " + rounded(ratios[ratios.length - 1], 2));
  }

  /** Tells how many times as long each side takes on the larger input, our worst row first. */
  static String growth(List<Score> usual, List<Score> larger) {
    return Zip.strict(
            usual, larger, (a, b) -> new Score(a.name(), b.ours() / a.ours(), b.peer() / a.peer()))
        .sorted(Comparator.comparingDouble(Score::ours).reversed())
        .map(score -> line(score.name(), rounded(score.ours(), 2), rounded(score.peer(), 2)))
        .collect(Collectors.joining("", line("Row", "Ours", "Peer's") + "|---|---|---|\n", ""));
  }

  private static String line(String... cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }

  static String time(double nanos) {
    int unit = (int) Math.min(UNITS.size() - 1, Math.log10(Math.max(1, nanos)) / 3);
    return rounded(nanos / Math.pow(1000, unit), 3) + " " + UNITS.get(unit);
  }

  private static String rounded(double value, int digits) {
    return BigDecimal.valueOf(value).round(new MathContext(digits)).toPlainString();
  }
}
