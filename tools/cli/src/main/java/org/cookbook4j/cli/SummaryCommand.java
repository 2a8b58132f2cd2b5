package org.cookbook4j.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.cookbook4j.cli.summary.Summary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "summary",
    description = "Total a column of amounts by group, from a CSV or TSV file as people save them.")
final class SummaryCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "The table (default: standard input).")
  private Path file = STANDARD_INPUT;

  @Option(
      names = "--by",
      required = true,
      paramLabel = "COLUMN",
      description = "The heading of the groups.")
  private String groupColumn = "";

  @Option(
      names = "--sum",
      required = true,
      paramLabel = "COLUMN",
      description = "The heading of the amounts.")
  private String amountColumn = "";

  @Option(
      names = "--locale",
      paramLabel = "TAG",
      description = "How the amounts are written (default: inferred).")
  private @Nullable Locale locale;

  @Mixin private CharsetOption charset = new CharsetOption();

  @Override
  public Integer call() throws IOException {
    Summary summary =
        read(file, in -> Summary.read(charset.open(in), groupColumn, amountColumn, locale));
    print(summary.table());
    summary.notes().forEach(note -> warn(nameOf(file) + ": " + note));
    return SUCCESS;
  }
}
