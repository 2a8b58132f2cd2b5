package org.cookbook4j.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cookbook4j.sorting.Selection;

/** Sets each score of ours against its peer's from the same process, as a Markdown table. */
final class RatioTable {
  private static final List<String> UNITS = List.of("ns", "us", "ms", "s");

  private RatioTable() {}

  static String of(List<Score> scores) {
    Map<List<String>, List<Score>> byInput = new LinkedHashMap<>();
    scores.forEach(
        score ->
            byInput
                .computeIfAbsent(List.of(score.workload(), score.shape()), key -> new ArrayList<>())
                .add(score));
    return byInput.values().stream()
        .map(RatioTable::row)
        .collect(
            Collectors.joining(
                "",
                "| Work | Peer | Ours | Peer's | Times faster | Range |\n|---|---|---|---|---|---|\n",
                ""));
  }

  private static String row(List<Score> both) {
    double[] ours = both.stream().filter(Score::isOurs).mapToDouble(Score::nanos).toArray();
    double[] peer =
        both.stream().filter(score -> !score.isOurs()).mapToDouble(Score::nanos).toArray();
    double[] ratios =
        IntStream.range(0, ours.length).mapToDouble(i -> peer[i] / ours[i]).sorted().toArray();
    Score first = both.get(0);
    return Stream.of(
            first.target().workload() + (first.shape().isEmpty() ? "" : ": " + first.shape()),
            first.target().peer(),
            time(Selection.median(ours)),
            time(Selection.median(peer)),
            "**" + rounded(Selection.median(ratios), 2) + "**",
            rounded(ratios[0], 2) + " to " + rounded(ratios[ratios.length - 1], 2))
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  static String time(double nanos) {
    int unit = (int) Math.min(UNITS.size() - 1, Math.log10(Math.max(1, nanos)) / 3);
    return rounded(nanos / Math.pow(1000, unit), 3) + " " + UNITS.get(unit);
  }

  private static String rounded(double value, int digits) {
    return BigDecimal.valueOf(value).round(new MathContext(digits)).toPlainString();
  }
}
