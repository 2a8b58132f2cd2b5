package org.cookbook4j.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.time.DateTimeException;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cookbook4j.text.CloseMatches;
import org.cookbook4j.text.Terminal;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever went wrong into one line on standard error, and an exit status. */
record Failures(StandardStreams streams) {
  private static final int USAGE = 2;
  private static final int INTERNAL_ERROR = 70;

  /** What a shell reports for a process that SIGPIPE ended. */
  private static final int CLOSED_PIPE = 141;

  int reportUsage(ParameterException mistake) {
    String hint = mistake instanceof UnmatchedArgumentException unmatched ? hintFor(unmatched) : "";
    String message = String.valueOf(mistake.getMessage()).replaceFirst("^Error: ", "");
    say(
        message
            + hint
            + " (see "
            + mistake.getCommandLine().getCommandSpec().qualifiedName()
            + " --help)");
    return USAGE;
  }

  private static String hintFor(UnmatchedArgumentException mistake) {
    CommandSpec command = mistake.getCommandLine().getCommandSpec();
    Set<String> names =
        mistake.isUnknownOption() ? command.optionsMap().keySet() : command.subcommands().keySet();
    return mistake.getUnmatched().stream()
        .limit(1)
        .flatMap(typed -> CloseMatches.among(names).best(typed.replaceFirst("=.*", ""), 1).stream())
        .map(meant -> "; did you mean " + meant + "?")
        .findFirst()
        .orElse("");
  }

  int report(Throwable thrown, UnaryOperator<String> wording) {
    Throwable failure =
        thrown instanceof UncheckedIOException unchecked
            ? requireNonNull(unchecked.getCause())
            : thrown;
    if (failure instanceof ClosedPipeException) {
      return CLOSED_PIPE;
    }
    if (!isExpected(failure)) {
      say("internal error: " + failure);
      failure.printStackTrace(streams.err());
      return INTERNAL_ERROR;
    }
    say(wording.apply(describe(failure)));
    return Subcommand.FAILURE;
  }

  private static boolean isExpected(Throwable failure) {
    return Stream.of(
            IOException.class,
            IllegalArgumentException.class,
            IllegalStateException.class,
            DateTimeException.class,
            ArithmeticException.class,
            OutOfMemoryError.class)
        .anyMatch(kind -> kind.isInstance(failure));
  }

  /** The JDK's file exceptions carry their cause only in their type. */
  static String describe(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return "out of memory: allow more with, say, COOKBOOK_OPTS=-Xmx8g";
    }
    if (failure instanceof FileSystemException file && file.getReason() == null) {
      return file.getMessage() + ": " + reason(file);
    }
    return requireNonNullElse(failure.getMessage(), failure.toString());
  }

  private static String reason(FileSystemException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return "already exists";
    }
    return failure instanceof NotDirectoryException
        ? "not a folder"
        : failure.getClass().getSimpleName();
  }

  void say(String message) {
    try {
      streams.out().flush();
    } catch (IOException ignored) {
      // The message at hand matters more than a second failure.
    }
    streams
        .err()
        .append("cookbook: " + Terminal.printable(message.strip().replaceAll("\\s*\\R\\s*", " ")))
        .append('\n')
        .flush();
  }
}
