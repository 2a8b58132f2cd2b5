package org.cookbook4j.debugging.shell;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.Diag;
import jdk.jshell.EvalException;
import jdk.jshell.ExpressionSnippet;
import jdk.jshell.JShell;
import jdk.jshell.MethodSnippet;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.VarSnippet;

/** What the {@code jshell} command says of a snippet in its normal mode, less what never counts. */
public final class Feedback {
  private static final String BAR = "|  ";

  /**
   * Stack frames, notes on other snippets, and the place of an error, which names a hidden class.
   */
  private static final String NOT_COMPARED =
      "\\| {8}(at .*|\\.\\.\\.)|\\| {4}(update |location: ).*";

  private Feedback() {}

  static String of(SnippetEvent event, JShell jshell) {
    Snippet snippet = event.snippet();
    if (event.exception() instanceof EvalException thrown) {
      return barred(exception(thrown));
    } else if (event.status() == Snippet.Status.REJECTED) {
      return barred(
          jshell
              .diagnostics(snippet)
              .filter(Diag::isError)
              .map(error -> "Error:\n" + error.getMessage(Locale.ROOT))
              .collect(Collectors.joining("\n")));
    } else if (snippet instanceof VarSnippet variable) {
      return variable.name() + " ==> " + event.value() + "\n";
    } else if (snippet instanceof ExpressionSnippet expression) {
      return expression.name() + " ==> " + event.value() + "\n";
    }
    return snippet instanceof DeclarationSnippet declaration
        ? barred(declared(declaration, event))
        : "";
  }

  /** Returns a transcript's lines without what differs between sessions and between JDKs. */
  public static String comparable(String transcript) {
    List<String> lines = transcript.lines().toList();
    StringBuilder kept = new StringBuilder();
    boolean inWarning = false;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      boolean marksSource =
          isCaretLine(line) || (i + 1 < lines.size() && isCaretLine(lines.get(i + 1)));
      inWarning |= line.equals(BAR + "Warning:");
      if (!inWarning && !marksSource && !line.matches(NOT_COMPARED)) {
        kept.append(
                line.replaceAll("\\$\\d+ ==> ", "\\$ ==> ")
                    // Which of the two JShell says depends on how its JVM swaps classes.
                    .replaceFirst("^\\|  replaced ", BAR + "modified ")
                    .replaceFirst("^(\\|  \\w+ [\\w ()<>,.\\[\\]]+), however, .*", "$1"))
            .append('\n');
      }
      inWarning &= !isCaretLine(line);
    }
    return kept.toString().stripTrailing();
  }

  private static boolean isCaretLine(String line) {
    return line.matches("\\| +\\^[-^.]*");
  }

  private static String exception(EvalException thrown) {
    StringBuilder text = new StringBuilder();
    for (Throwable at = thrown; at instanceof EvalException cause; at = at.getCause()) {
      String message = cause.getMessage();
      text.append(text.isEmpty() ? "Exception " : "\nCaused by: ")
          .append(cause.getExceptionClassName());
      text.append(message == null || message.isEmpty() ? "" : ": " + message);
    }
    return text.toString();
  }

  private static String declared(DeclarationSnippet snippet, SnippetEvent event) {
    String action = event.previousStatus().isActive() ? "modified" : "created";
    if (snippet instanceof MethodSnippet method) {
      return action + " method " + method.name() + "(" + method.parameterTypes() + ")";
    }
    String kind =
        snippet.subKind() == Snippet.SubKind.ANNOTATION_TYPE_SUBKIND
            ? "annotation interface"
            : snippet.subKind().name().replace("_SUBKIND", "").toLowerCase(Locale.ROOT);
    return action + " " + kind + " " + snippet.name();
  }

  private static String barred(String text) {
    return text.lines().map(line -> BAR + line + "\n").collect(Collectors.joining());
  }
}
