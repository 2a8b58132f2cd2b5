package org.cookbook4j.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.cookbook4j.cli.summary.Question;
import org.cookbook4j.cli.summary.Summary;
import org.cookbook4j.cli.summary.SummaryFormat;
import org.cookbook4j.files.Table;
import org.cookbook4j.files.TableReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "summary",
    description = "Total a column of amounts by group, from delimited text or a workbook.")
final class SummaryCommand extends Subcommand {
  private static final String COLUMN_NUMBER = "0*[1-9][0-9]*";

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "The table (default: standard input).")
  private Path file = STANDARD_INPUT;

  @Option(
      names = "--by",
      required = true,
      paramLabel = "COLUMN",
      description = "The heading of the groups, or its number from 1.")
  private String groupColumn = "";

  @Option(
      names = "--sum",
      required = true,
      paramLabel = "COLUMN",
      description = "The heading of the amounts, or its number from 1.")
  private String amountColumn = "";

  @Option(
      names = "--locale",
      paramLabel = "TAG",
      description = "How the amounts are written (default: inferred).")
  private @Nullable Locale locale;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of a workbook (default: the first with both columns).")
  private @Nullable String sheet;

  @Option(names = "--no-header", description = "The table has no header; give columns by number.")
  private boolean noHeader;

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
      names = "--format",
      paramLabel = "FORMAT",
      description = "What to print: table (the default), csv or json.")
  private SummaryFormat format = SummaryFormat.TABLE;

  @Mixin private CharsetOption charset = new CharsetOption();

  @Override
  public Integer call() throws IOException {
    if (totalLabels.stream().anyMatch(String::isBlank)) {
      throw usageError("--total-label must not be blank; name such rows with --total-lines");
    }
    TableReader reader = reader();
    return forEachFile(
        List.of(file),
        only -> {
          Summary summary = withProgress(file, () -> summarize(reader));
          print(format.render(summary));
          summary.notes().forEach(note -> warn(nameOf(file) + ": " + note));
        });
  }

  /** A file is opened by its path, since only then can its encoding be judged from all of it. */
  private Summary summarize(TableReader reader) throws IOException {
    try (Table table =
        file.equals(STANDARD_INPUT)
            ? reader.open(streams().in(), nameOf(file))
            : reader.open(file)) {
      return Summary.of(
          table, new Question(groupColumn, amountColumn, locale, allRows, totalLabels, totalLines));
    }
  }

  private TableReader reader() {
    if (noHeader && !(groupColumn.matches(COLUMN_NUMBER) && amountColumn.matches(COLUMN_NUMBER))) {
      throw usageError("with --no-header, give --by and --sum as column numbers, counted from 1");
    }
    TableReader reader = TableReader.standard().withColumns(groupColumn, amountColumn);
    reader = noHeader ? reader.withoutHeader() : reader;
    reader = sheet == null ? reader : reader.withSheet(sheet);
    return charset.given().map(reader::withCharset).orElse(reader);
  }
}
