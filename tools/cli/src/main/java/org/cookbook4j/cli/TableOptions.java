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

  @Option(names = "--repeat-merged", description = "Give every cell of a merged range its value.")
  private boolean repeatMerged;

  @Mixin private CharsetOption charset = new CharsetOption();

  interface Work<T> {
    T run(TableInput input) throws IOException;
  }

  /** Lets work read a file or standard input, and shows how far it has come. */
  <T> T read(Path file, StandardStreams streams, Progress progress, Work<T> work)
      throws IOException {
    TableReader reader = noHeader ? TableReader.standard().withoutHeader() : TableReader.standard();
    reader = sheet == null ? reader : reader.withSheet(sheet);
    reader = repeatMerged ? reader.repeatingMergedCells() : reader;
    reader = charset.given().map(reader::withCharset).orElse(reader);
    Path path = file.equals(Subcommand.STANDARD_INPUT) ? null : file;
    try (progress;
        TableInput input =
            new TableInput(
                path, streams.in(), Subcommand.nameOf(file), reader, progress::reached)) {
      return work.run(input);
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    }
  }
}
