package org.cookbook4j.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.cookbook4j.cli.summary.Key;
import org.cookbook4j.cli.summary.Question;
import org.cookbook4j.cli.summary.Summary;
import org.cookbook4j.cli.summary.SummaryReport;
import org.cookbook4j.cli.summary.SummaryReport.Bar;
import org.cookbook4j.text.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "summary",
    description = "Total a column of amounts by group, from delimited text or a workbook.")
final class SummaryCommand extends Subcommand {
  private static final String COLUMN_NUMBER = "0*[1-9][0-9]*";

  @Parameters(paramLabel = "FILE", description = "The tables (default: standard input).")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--by",
      required = true,
      paramLabel = "COLUMN",
      description =
          "The heading of the groups, or its number from 1. Add :year, :month, :week or :day to"
              + " group a column of dates. May be repeated.")
  private List<String> groupColumns = new ArrayList<>();

  @Option(
      names = "--sum",
      required = true,
      paramLabel = "COLUMN",
      description = "The heading of the amounts, or its number from 1.")
  private String amountColumn = "";

  @Option(
      names = "--locale",
      paramLabel = "TAG",
      description = "How the amounts and dates are written (default: inferred).")
  private @Nullable Locale locale;

  @Option(
      names = "--all-rows",
      description = "Add every row, also one that looks like a total or a balance.")
  private boolean allRows;

  @Option(
      names = "--total-label",
      paramLabel = "TEXT",
      description = "Leave out each row with this text as a whole cell. May be repeated.")
  private List<String> totalLabels = new ArrayList<>();

  @Option(
      names = "--total-lines",
      paramLabel = "LINE",
      split = ",",
      description = "Leave out the rows on these lines, numbered as in the notes.")
  private Set<Long> totalLines = new HashSet<>();

  @Option(
      names = "--top",
      paramLabel = "N",
      description = "Keep the N groups whose amounts are furthest from zero, the largest first.")
  private @Nullable Integer top;

  @Option(names = "--bars", description = "Draw a bar beside each amount of the table.")
  private boolean bars;

  @ArgGroup private DateOptions.Order order = new DateOptions.Order();
  @Mixin private TableOptions tables = new TableOptions();
  @Mixin private ReportOptions report = new ReportOptions();

  /**
   * A bad file is reported like any other, but then no total is printed, since it would be wrong.
   */
  @Override
  public Integer call() throws IOException {
    check();
    Summary summary =
        new Summary(
            new Question(
                groupColumns,
                amountColumn,
                locale,
                order.given(),
                allRows,
                totalLabels,
                totalLines));
    List<String> notes = new ArrayList<>();
    List<String> named = new ArrayList<>();
    int status =
        forEachFile(
            files,
            file -> {
              for (String note :
                  tables.read(file, this, new Progress(streams(), nameOf(file)), summary::add)) {
                String worded = withFlags(note);
                notes.add(worded);
                named.add(nameOf(file) + ": " + worded);
              }
            });
    if (status == SUCCESS) {
      report.write(
          new SummaryReport(summary, files.size() > 1 ? named : notes, top, bar()), this, () -> {});
      named.forEach(this::warn);
    }
    return status;
  }

  private void check() throws IOException {
    if (totalLabels.stream().anyMatch(String::isBlank)) {
      throw usageError("--total-label must not be blank; name such rows with --total-lines");
    } else if (!totalLines.isEmpty() && files.size() > 1) {
      throw usageError(
          "--total-lines is for one file; name the rows of several with --total-label");
    } else if (files.stream().map(file -> file.toAbsolutePath().normalize()).distinct().count()
        < files.size()) {
      throw usageError("a file is named twice, and would be counted twice");
    } else if (top != null && top < 1) {
      throw usageError("--top must be at least 1");
    } else if (bars && !report.isShown()) {
      throw usageError("--bars is only for --format table");
    }
    Stream<String> columns =
        Stream.concat(
            groupColumns.stream().map(name -> Key.of(name).column()), Stream.of(amountColumn));
    if (tables.noHeader && !columns.allMatch(name -> name.matches(COLUMN_NUMBER))) {
      throw usageError("with --no-header, give --by and --sum as column numbers, counted from 1");
    }
    report.check(this, files);
  }

  private @Nullable Bar bar() {
    if (!bars) {
      return null;
    }
    boolean mayLackBlocks = report.isPrinted() && streams().outIsTerminal();
    return mayLackBlocks && !Terminal.charset().newEncoder().canEncode("█░")
        ? new Bar("#", "-")
        : new Bar("█", "░");
  }
}
