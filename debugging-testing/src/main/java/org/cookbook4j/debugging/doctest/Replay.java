package org.cookbook4j.debugging.doctest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.cookbook4j.debugging.shell.Outcome;
import org.cookbook4j.debugging.shell.Outcome.Ending;
import org.cookbook4j.debugging.shell.Settings;
import org.cookbook4j.debugging.shell.Shell;
import org.jspecify.annotations.Nullable;

/** Runs the examples of one document in order, in a session of their own. */
public final class Replay {
  private static final String GOODBYE = "|  Goodbye";

  private Replay() {}

  /** Returns one outcome for each example. */
  public static List<Outcome> run(Document document, Settings settings) throws IOException {
    List<String> imports =
        document.isJava() ? FileScope.importsFor(document, settings.classPath()) : List.of();
    List<Example> examples = document.examples();
    List<Outcome> outcomes = new ArrayList<>();
    for (int end = 0; end <= examples.size(); end++) {
      Outcome farewell = end < examples.size() ? farewell(examples.get(end)) : null;
      if (end == examples.size() || farewell != null) {
        outcomes.addAll(runSession(examples.subList(outcomes.size(), end), imports, settings));
      }
      if (farewell != null) {
        outcomes.add(farewell);
      }
    }
    return outcomes;
  }

  /** Returns the outcome of a command that ends the session, and null for any other example. */
  private static @Nullable Outcome farewell(Example example) {
    return switch (example.source().strip()) {
      // What follows is the shell again, and perhaps the next session's greeting.
      case "/exit", "/ex" ->
          new Outcome(
              Ending.COMPLETED,
              "",
              example.expectedText().startsWith(GOODBYE) ? example.expectedText() : GOODBYE);
      case "/reset" -> new Outcome(Ending.COMPLETED, "", "|  Resetting state.");
      default -> null;
    };
  }

  private static Outcome runOne(Shell shell, Example example) throws IOException {
    if (example.source().matches("(?s)\\s*/[a-z?!].*")) {
      String refusal = "(of JShell's commands, only /exit and /reset are run)";
      return new Outcome(Ending.REJECTED, refusal, refusal);
    }
    example.valueNumber().ifPresent(shell::skipTo);
    return shell.run(example.source());
  }

  private static List<Outcome> runSession(
      List<Example> examples, List<String> imports, Settings settings) throws IOException {
    List<Outcome> outcomes = new ArrayList<>();
    while (outcomes.size() < examples.size()) {
      try (Shell shell = new Shell(settings)) {
        imports.forEach(shell::tryImport);
        // After an example has killed a session, the earlier ones rebuild its state.
        for (int i = 0; i < outcomes.size(); i++) {
          if (outcomes.get(i).ending() != Ending.DIED) {
            runOne(shell, examples.get(i));
          }
        }
        continueUntilDeath(shell, examples, outcomes);
      }
    }
    return outcomes;
  }

  private static void continueUntilDeath(
      Shell shell, List<Example> examples, List<Outcome> outcomes) throws IOException {
    for (Example example : examples.subList(outcomes.size(), examples.size())) {
      Outcome outcome = runOne(shell, example);
      outcomes.add(outcome);
      if (outcome.ending() == Ending.DIED) {
        return;
      }
    }
    for (int i = 0; i < outcomes.size(); i++) {
      if (outcomes.get(i).ending() == Ending.COMPLETED) {
        outcomes.set(i, shell.brokenDeclaration(examples.get(i).source()).orElse(outcomes.get(i)));
      }
    }
  }
}
