package org.cookbook4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cookbook4j.cli.table.Report;
import org.cookbook4j.files.AtomicFiles;
import org.cookbook4j.files.TableWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command's table goes, and in what form. */
final class ReportOptions {
  enum Format {
    TABLE,
    CSV,
    TSV,
    JSON
  }

  private static final String WORKBOOK = ".xlsx";
  private static final Map<String, Format> BY_ENDING =
      Map.of(".txt", Format.TABLE, ".csv", Format.CSV, ".tsv", Format.TSV, ".json", Format.JSON);

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "What to print: table (the default), csv, tsv or json.")
  private @Nullable Format format;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "Write to this file, as its ending says: xlsx, csv, tsv, json or txt.")
  private @Nullable Path output;

  @Option(
      names = "--verbatim",
      description = "In csv and tsv, put no apostrophe before a text such as =1+1.")
  private boolean verbatim;

  /** Refuses options that clash, before any work is done. */
  void check(Subcommand command, List<Path> inputs) throws IOException {
    if (output == null) {
      return;
    }
    if (!BY_ENDING.containsKey(ending()) && !ending().equals(WORKBOOK)) {
      throw command.usageError("--output must end in .xlsx, .csv, .tsv, .json or .txt");
    } else if (format != null && format != BY_ENDING.get(ending())) {
      throw command.usageError("--format clashes with the ending of --output");
    }
    for (Path input : inputs) {
      if (Files.exists(input) && Files.exists(output) && Files.isSameFile(input, output)) {
        throw command.usageError("--output would replace the input " + input);
      }
    }
  }

  private String ending() {
    String name = String.valueOf(output).toLowerCase(Locale.ROOT);
    return name.substring(Math.max(0, name.lastIndexOf('.')));
  }

  /** Tells whether the table is written in columns, for a person. */
  boolean isShown() {
    return chosen() == Format.TABLE && !ending().equals(WORKBOOK);
  }

  boolean isPrinted() {
    return output == null;
  }

  private Format chosen() {
    return format != null ? format : BY_ENDING.getOrDefault(ending(), Format.TABLE);
  }

  /** Prints a report, or replaces the file with it. {@code starting} runs before each print. */
  void write(Report report, Subcommand command, Runnable starting) throws IOException {
    if (output == null) {
      write(report, printer(command, starting));
    } else if (ending().equals(WORKBOOK)) {
      TableWriter.standard().withHeader(report.header()).write(output, report.rows(true));
    } else {
      AtomicFiles.writeText(output, UTF_8, out -> write(report, out));
    }
  }

  private void write(Report report, Appendable out) throws IOException {
    switch (chosen()) {
      case TABLE -> report.show(out);
      case JSON -> report.writeJson(out);
      case CSV, TSV -> {
        TableWriter writer = verbatim ? TableWriter.standard().verbatim() : TableWriter.standard();
        writer
            .withSeparator(chosen() == Format.TSV ? '\t' : ',')
            .withLineEnd("\n")
            .withHeader(report.header())
            .write(out, report.rows(false));
      }
    }
  }

  private static Writer printer(Subcommand command, Runnable starting) {
    return new Writer() {
      @Override
      public void write(char[] text, int offset, int length) throws IOException {
        starting.run();
        command.print(CharBuffer.wrap(text, offset, length));
      }

      @Override
      public void flush() {}

      @Override
      public void close() {}
    };
  }
}
