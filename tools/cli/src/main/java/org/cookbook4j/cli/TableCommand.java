package org.cookbook4j.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.cookbook4j.cli.table.TableInput;
import org.cookbook4j.cli.table.WholeTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "table",
    description = "Show delimited text or a workbook as a table, or convert it.")
final class TableCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "The table (default: standard input).")
  private Path file = STANDARD_INPUT;

  @Option(
      names = "--typed",
      description =
          "In xlsx and json, write a column of plain numbers or ISO dates as values, not as text.")
  private boolean typed;

  @Mixin private TableOptions tables = new TableOptions();
  @Mixin private ReportOptions report = new ReportOptions();

  @Override
  public Integer call() throws IOException {
    report.check(this, List.of(file));
    return forEachFile(
        List.of(file),
        only -> {
          Progress progress = new Progress(streams(), nameOf(file));
          List<String> notes = tables.read(file, this, progress, input -> convert(input, progress));
          notes.forEach(note -> warn(nameOf(file) + ": " + note));
        });
  }

  /**
   * Rows that appear on the terminal are progress enough, and the status line would cut into them.
   */
  private List<String> convert(TableInput input, Progress progress) throws IOException {
    try (WholeTable table = WholeTable.open(input, typed)) {
      report.write(table, this, streams().outIsTerminal() ? progress::close : () -> {});
      return table.notes();
    }
  }
}
