package org.cookbook4j.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cookbook4j.files.Documents;
import org.cookbook4j.files.TempFile;
import org.cookbook4j.files.TextFiles;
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
          if (!file.equals(STANDARD_INPUT) && Files.isRegularFile(file)) {
            extract(file, file);
          } else {
            extractFromStream(file);
          }
        });
  }

  /** Telling a format takes more than one look at the data. */
  private void extractFromStream(Path file) throws IOException {
    try (InputStream in = open(file);
        TempFile copy = TempFile.copyOf(in)) {
      copy.path().toFile().deleteOnExit(); // A signal would skip the closing.
      try {
        extract(file, copy.path());
      } catch (ClosedPipeException e) {
        throw e;
      } catch (IOException e) {
        throw new IOException(
            Failures.describe(e).replace(copy.path().toString(), nameOf(file)), e);
      }
    }
  }

  private void extract(Path named, Path content) throws IOException {
    try (Reader text = withProgress(named, () -> textOf(content))) {
      if (files.size() > 1) {
        println("==> " + nameOf(named) + " <==");
      }
      printAsLines(text);
    }
  }

  /** Plain text is passed on as it is read, so it may be larger than the heap. */
  private static Reader textOf(Path file) throws IOException {
    return switch (Documents.format(file)) {
      case TEXT -> TextFiles.open(file);
      case HTML -> new StringReader(HtmlText.standard().render(file));
      default -> new StringReader(Documents.text(file));
    };
  }

  /** Prints a text, and ends its last line. */
  private void printAsLines(Reader text) throws IOException {
    char[] block = new char[8192];
    char last = '\n';
    int held = 0;
    for (int count; (count = text.read(block, held, block.length - held)) > 0; ) {
      int end = held + count;
      last = block[end - 1];
      // A terminal would show half of a CRLF, or of a surrogate pair, as a symbol.
      held = last == '\r' || Character.isHighSurrogate(last) ? 1 : 0;
      print(new String(block, 0, end - held));
      block[0] = last;
    }
    print(new String(block, 0, held) + (last == '\n' ? "" : "\n"));
  }
}
