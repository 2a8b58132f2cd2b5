package org.cookbook4j.debugging.doctest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.cookbook4j.debugging.shell.Outcome;
import org.cookbook4j.debugging.shell.Outcome.Ending;
import org.cookbook4j.debugging.shell.Settings;
import org.cookbook4j.debugging.shell.Shell;

/** Runs the examples of one document in order, in a session of their own. */
public final class Replay {
  private Replay() {}

  /** Returns one outcome for each example. */
  public static List<Outcome> run(Document document, Settings settings) throws IOException {
    List<Example> examples = document.examples();
    List<Outcome> outcomes = new ArrayList<>();
    while (outcomes.size() < examples.size()) {
      try (Shell shell = new Shell(settings)) {
        document.packageName().ifPresent(shell::importPackage);
        // After an example has killed a session, the earlier ones rebuild its state.
        for (int i = 0; i < outcomes.size(); i++) {
          if (outcomes.get(i).ending() != Ending.DIED) {
            shell.run(examples.get(i).source());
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
      Outcome outcome = shell.run(example.source());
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
