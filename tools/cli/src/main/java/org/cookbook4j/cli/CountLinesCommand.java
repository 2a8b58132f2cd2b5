package org.cookbook4j.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.cookbook4j.files.TextFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "count-lines", description = "Count lines, in any encoding and with any line ends.")
final class CountLinesCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The files (default: standard input).")
  private List<Path> files = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    AtomicLong total = new AtomicLong();
    int status =
        forEachFile(
            files,
            file -> {
              long lines = read(file, TextFiles::countLines);
              total.addAndGet(lines);
              println(lines + (files.isEmpty() ? "" : " " + file));
            });
    if (files.size() > 1) {
      println(total + " total");
    }
    return status;
  }
}
