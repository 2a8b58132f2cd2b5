package org.cookbook4j.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.cookbook4j.cli.table.TableInput;
import org.cookbook4j.files.TableReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How a command reads tables. */
final class TableOptions {
  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet of a workbook (default: the first that fits).")
  private @Nullable String sheet;

  @Option(names = "--no-header", description = "The table has no header; its columns go by number.")
  boolean noHeader;

  @Option(
      names = "--header-line",
      paramLabel = "LINE",
      description = "The header's line or row, from 1 (default: found).")
  private @Nullable Long headerLine;

  @Option(
      names = "--separator",
      paramLabel = "CHAR",
      description = "What stands between the cells of a text (default: found).")
  private @Nullable Character separator;

  @Option(names = "--repeat-merged", description = "Give every cell of a merged range its value.")
  private boolean repeatMerged;

  @Mixin private CharsetOption charset = new CharsetOption();

  interface Work<T> {
    T run(TableInput input) throws IOException;
  }

  private TableReader reader(Subcommand command) {
    if (headerLine != null && (noHeader || headerLine < 1)) {
      throw command.usageError("--header-line counts from 1, and clashes with --no-header");
    }
    TableReader reader = noHeader ? TableReader.standard().withoutHeader() : TableReader.standard();
    reader = headerLine == null ? reader : reader.withHeaderLine(headerLine);
    reader = sheet == null ? reader : reader.withSheet(sheet);
    reader = repeatMerged ? reader.repeatingMergedCells() : reader;
    try {
      reader = separator == null ? reader : reader.withSeparator(separator);
    } catch (IllegalArgumentException e) {
      throw command.usageError("--separator: " + e.getMessage());
    }
    return charset.given().map(reader::withCharset).orElse(reader);
  }

  /** Lets work read a file or standard input, and shows how far it has come. */
  <T> T read(Path file, Subcommand command, Progress progress, Work<T> work) throws IOException {
    Path path = file.equals(Subcommand.STANDARD_INPUT) ? null : file;
    try (progress;
        TableInput input =
            new TableInput(
                path,
                command.streams().in(),
                Subcommand.nameOf(file),
                reader(command),
                progress::reached)) {
      return work.run(input);
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
  }
}
