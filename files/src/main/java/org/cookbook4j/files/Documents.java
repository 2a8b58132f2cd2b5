package org.cookbook4j.files;

import static org.cookbook4j.common.Arguments.requirePositive;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.cookbook4j.common.MemoryBudget;
import org.cookbook4j.files.document.DocumentReader;
import org.cookbook4j.files.io.Io;
import org.cookbook4j.files.io.Spool;

/**
 * Extracts the text of office documents, PDF files, web pages, books and mail, and tells their
 * format from their content, not their name.
 *
 * <pre>{@code
 * jshell> Path file = Files.writeString(Files.createTempFile("page", ".dat"), "<!DOCTYPE html><p>Hi")
 * jshell> Documents.format(file)
 * HTML
 * jshell> Files.delete(file)
 * }</pre>
 *
 * <p>The text is what a reader sees with all changes accepted: a line for each paragraph or table
 * row, tabs between cells, labels before list items, and an empty line between sheets or slides. A
 * footnote is marked {@code [1]} and follows the body; headers and footers come last, once each.
 * Comments, hidden text, field codes and empty rows are left out. Cells are as a spreadsheet shows
 * them, and an equation is on one line, as {@code (a+b)/2}. Plain text comes back as it is. A part
 * that may hold text and is not read leaves a note such as {@code [attachment not read: a.pdf]}.
 *
 * <p>A damaged, encrypted or unknown file gives an {@link IOException} that names it and the cause.
 * Nothing outside the file is ever fetched. Markup is limited to 512 MiB a document, and a text
 * that the heap cannot hold is refused. Some formats need an optional library, and the error for a
 * missing one names it.
 */
public final class Documents {
  private static final long STANDARD_MAX_BYTES = 512L << 20;

  /** Word keeps a stub called ~$name.docx beside each open document. */
  private static final Glob OWNER_FILES = Glob.of("~$*;._*");

  private Documents() {}

  /** Returns the format of a file, and throws {@link IOException} if it is in no known format. */
  public static DocumentFormat format(Path file) throws IOException {
    return reader(file, STANDARD_MAX_BYTES).format();
  }

  /** Returns the text of a file in any {@link DocumentFormat}. */
  public static String text(Path file) throws IOException {
    return reader(file, STANDARD_MAX_BYTES).text();
  }

  /** Returns the text of a file, and allows {@code maxBytes} of markup in place of 512 MiB. */
  public static String text(Path file, long maxBytes) throws IOException {
    return reader(file, requirePositive(maxBytes, "maxBytes")).text();
  }

  /**
   * Returns the text of the document in a stream, which is first copied to a temporary file. The
   * stream stays open.
   */
  public static String text(InputStream in) throws IOException {
    try (Spool copy = Spool.of(in)) {
      return new DocumentReader(copy.path(), Io.STREAM_NAME, STANDARD_MAX_BYTES).text();
    }
  }

  /**
   * Lazily extracts each matching file in a tree, in the order of {@link FileWalker}. It passes
   * over the lock and metadata files that Word and macOS keep beside documents. A bad file is an
   * {@link UncheckedIOException}.
   */
  public static Stream<Map.Entry<Path, String>> texts(Path root, Glob names) throws IOException {
    return texts(
        root,
        names,
        (file, failure) -> {
          throw new UncheckedIOException(failure.getMessage(), failure);
        });
  }

  /** Lazily extracts each matching file in a tree, and tells {@code onError} of those it skips. */
  public static Stream<Map.Entry<Path, String>> texts(
      Path root, Glob names, BiConsumer<Path, IOException> onError) throws IOException {
    MemoryBudget budget = MemoryBudget.current();
    return FileWalker.standard()
        .matching(names)
        .withErrorHandler(onError)
        .walk(root)
        .filter(
            file ->
                Files.isRegularFile(file)
                    && !OWNER_FILES.matches(String.valueOf(file.getFileName())))
        .mapMulti(
            (file, results) -> {
              try {
                results.accept(Map.entry(file, budget.call(() -> text(file))));
              } catch (IOException e) {
                onError.accept(file, e);
              }
            });
  }

  /** Returns the number of pages of a PDF. */
  public static int pageCount(Path pdf) throws IOException {
    return reader(pdf, STANDARD_MAX_BYTES).pageCount();
  }

  private static DocumentReader reader(Path file, long maxBytes) throws IOException {
    return new DocumentReader(Io.regular(file), file.toString(), maxBytes);
  }
}
