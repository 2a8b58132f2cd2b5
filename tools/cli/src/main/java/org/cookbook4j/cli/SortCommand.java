package org.cookbook4j.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.cookbook4j.algorithms.Sampling;
import org.cookbook4j.sorting.KeyOrder;
import org.cookbook4j.sorting.NaturalOrder;
import org.cookbook4j.sorting.Selection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "sort", description = "Sort or shuffle the lines of a file in any encoding.")
final class SortCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "The lines (default: standard input).")
  private Path file = STANDARD_INPUT;

  @Option(
      names = {"-n", "--natural"},
      description = "Compare numbers by value: file2 before file10, and -5 before 1.25 before 1.5.")
  private boolean natural;

  @Option(
      names = {"-i", "--ignore-case"},
      description = "Ignore letter case.")
  private boolean ignoreCase;

  @Option(
      names = {"-r", "--reverse"},
      description = "Put the last first.")
  private boolean reverse;

  @Option(
      names = "--top",
      paramLabel = "N",
      description = "Print only the first N; only N lines are then held.")
  private @Nullable Integer top;

  @Option(names = "--shuffle", description = "Use a random order.")
  private boolean shuffle;

  @Mixin private CharsetOption charset = new CharsetOption();

  @Override
  public Integer call() throws IOException {
    if (shuffle && (natural || ignoreCase || reverse)) {
      throw usageError(
          "--shuffle has no order for --natural, --ignore-case or --reverse to change");
    }
    if (top != null && top < 0) {
      throw usageError("--top must not be negative: " + top);
    }
    printLines(read(file, in -> arrange(charset.lines(in))));
    return SUCCESS;
  }

  private List<String> arrange(Stream<String> lines) {
    if (shuffle) {
      return Sampling.reservoir(
          lines, top == null ? Integer.MAX_VALUE : top, new SplittableRandom());
    }
    if (natural) {
      NaturalOrder names = NaturalOrder.standard();
      NaturalLines order = new NaturalLines(ignoreCase ? names.ignoringCase() : names, reverse);
      return top == null ? order.sorted(lines.toList()) : order.first(top, lines);
    }
    KeyOrder<String> byText = ignoreCase ? KeyOrder.ignoringCase() : KeyOrder.by(line -> line);
    KeyOrder<String> order = reverse ? byText.reversed() : byText;
    return top == null
        ? order.sorted(lines.toList())
        : lines.collect(Selection.toSmallest(top, order));
  }
}
