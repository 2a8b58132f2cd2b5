package org.cookbook4j.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.MalformedInputException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.cookbook4j.text.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What every command shares: its streams, and the statuses that it may return. */
abstract class Subcommand implements Callable<Integer> {
  static final int SUCCESS = 0;
  static final int FAILURE = 1;

  /** The file name that stands for standard input. */
  static final Path STANDARD_INPUT = Path.of("-");

  private static final int OUTPUT_BLOCK = 1 << 16;

  @Spec private @Nullable CommandSpec spec;

  final CommandSpec root() {
    return requireNonNull(spec).root();
  }

  final StandardStreams streams() {
    return ((Cookbook) root().userObject()).streams();
  }

  /** Prints users' text, which a terminal must show and not obey. A pipe gets it unchanged. */
  final void print(CharSequence text) throws IOException {
    streams().out().append(streams().outIsTerminal() ? Terminal.printable(text) : text);
  }

  final void println(Object line) throws IOException {
    print(line + "\n");
  }

  /** Prints many lines. A pipe takes their UTF-8 directly, which is quicker than any writer. */
  final void printLines(List<String> lines) throws IOException {
    if (streams().outIsTerminal()) {
      for (String line : lines) {
        println(line);
      }
      return;
    }
    streams().out().flush();
    for (int start = 0, end = 0; start < lines.size(); start = end) {
      // Sorted lines lie all over the heap, and in this short loop their cache misses overlap.
      for (long chars = 0; chars < OUTPUT_BLOCK && end < lines.size(); end++) {
        chars += lines.get(end).length() + 1L;
      }
      streams().bytesOut().write(String.join("\n", lines.subList(start, end)).getBytes(UTF_8));
      streams().bytesOut().write('\n');
    }
  }

  /** Returns the error for options that clash, or for a value that an option can never take. */
  final ParameterException usageError(String message) {
    return new ParameterException(requireNonNull(spec).commandLine(), message);
  }

  final void warn(String message) {
    new Failures(streams()).say(withFlags(message));
  }

  /** Returns a chapter's note or error with this command's flags in place of the methods. */
  String withFlags(String message) {
    return Flags.inPlaceOfMethods(message, requireNonNull(spec));
  }

  /** Opens a file or standard input, and shows progress while a file is read. */
  final InputStream open(Path file) throws IOException {
    if (file.equals(STANDARD_INPUT)) {
      return streams().in();
    }
    // Opening a folder succeeds, and the read that then fails does not name it.
    if (Files.isDirectory(file)) {
      throw new IOException(file + ": is a folder, not a file");
    }
    long size = Files.size(file);
    InputStream in = Files.newInputStream(file);
    return size > 0 ? new Progress(streams(), nameOf(file)).following(in, size) : in;
  }

  /** Applies {@code reader} to a file or standard input, and names it in any failure. */
  final <T> T read(Path file, StreamReader<T> reader) throws IOException {
    return naming(
        file,
        () -> {
          try (InputStream in = open(file)) {
            return reader.read(in);
          }
        });
  }

  /** Does work on what a file holds, and names the file in any failure. */
  final <T> T naming(Path file, Work<T> work) throws IOException {
    try {
      return work.run();
    } catch (UncheckedIOException e) {
      throw withCharsetHint(about(file, requireNonNull(e.getCause())));
    } catch (IOException e) {
      throw withCharsetHint(about(file, e));
    }
  }

  /** Shows the time taken by work whose share of the file cannot be seen from outside. */
  final <T> T withProgress(Path file, Work<T> work) throws IOException {
    Progress progress = new Progress(streams(), nameOf(file));
    try (progress) {
      return work.run();
    }
  }

  static String nameOf(Path file) {
    return file.equals(STANDARD_INPUT) ? "standard input" : file.toString();
  }

  /** Makes sure that a failure names the file that it is about. */
  private static IOException about(Path file, IOException failure) {
    String message = Failures.describe(failure);
    boolean named =
        failure instanceof ClosedPipeException
            || failure instanceof FileSystemException
            || message.startsWith(nameOf(file) + ":");
    // The files chapter calls any stream "input".
    return named && !message.startsWith("input: ")
        ? failure
        : new IOException(nameOf(file) + ": " + message.replaceFirst("^input: ", ""), failure);
  }

  /** Says how to settle a text's charset, if that is the trouble. */
  private IOException withCharsetHint(IOException failure) {
    boolean isAboutCharset =
        Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
            .anyMatch(MalformedInputException.class::isInstance);
    if (!isAboutCharset) {
      return failure;
    }
    String hint =
        requireNonNull(spec).findOption("--charset") == null
            ? " (this command takes no charset: convert the text to UTF-8)"
            : " (see --charset)";
    String message = withFlags(Failures.describe(failure));
    return new IOException(message.endsWith(hint) ? message : message + hint);
  }

  /** Does {@code action} for every file, and reports a failure without giving up on the rest. */
  final int forEachFile(List<Path> files, FileAction action) throws IOException {
    int status = SUCCESS;
    for (Path file : files.isEmpty() ? List.of(STANDARD_INPUT) : files) {
      try {
        action.apply(file);
      } catch (ClosedPipeException e) {
        throw e;
      } catch (IOException e) {
        status = new Failures(streams()).report(withCharsetHint(about(file, e)), this::withFlags);
      }
    }
    return status;
  }

  interface FileAction {
    void apply(Path file) throws IOException;
  }

  interface StreamReader<T> {
    T read(InputStream in) throws IOException;
  }

  interface Work<T> {
    T run() throws IOException;
  }
}
