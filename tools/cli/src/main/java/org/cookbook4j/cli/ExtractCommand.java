package org.cookbook4j.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cookbook4j.files.DocumentFormat;
import org.cookbook4j.files.Documents;
import org.cookbook4j.files.TempFile;
import org.cookbook4j.text.HtmlText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "extract",
    description = "Print the text of office documents, PDF, HTML, EPUB, mail and text files.")
final class ExtractCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The documents (default: standard input).")
  private List<Path> files = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    return forEachFile(
        files,
        file -> {
          String text =
              withProgress(
                  file, () -> Files.isRegularFile(file) ? textOf(file) : textOfStream(file));
          if (files.size() > 1) {
            println("==> " + nameOf(file) + " <==");
          }
          print(text.isEmpty() || text.endsWith("\n") ? text : text + "\n");
        });
  }

  private static String textOf(Path file) throws IOException {
    return Documents.format(file) == DocumentFormat.HTML
        ? HtmlText.standard().render(file)
        : Documents.text(file);
  }

  /** Telling a format takes more than one look at the data. */
  private String textOfStream(Path file) throws IOException {
    try (InputStream in = open(file);
        TempFile copy = TempFile.copyOf(in)) {
      copy.path().toFile().deleteOnExit(); // A signal would skip the closing.
      try {
        return textOf(copy.path());
      } catch (IOException e) {
        throw new IOException(
            Failures.describe(e).replace(copy.path().toString(), nameOf(file)), e);
      }
    }
  }
}
