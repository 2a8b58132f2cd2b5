package org.cookbook4j.debugging.doctest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cookbook4j.debugging.shell.Outcome;
import org.cookbook4j.debugging.shell.Outcome.Ending;

/** Puts actual results in the place of expected ones, and leaves every other character alone. */
public final class Rewriter {
  private static final Pattern AFTER_LINE_END = Pattern.compile("(?<=\\n)|(?<=\\r)(?!\\n)");

  private Rewriter() {}

  /** Returns the document with the result of each failed example that can be written down. */
  public static Document update(Document document, List<Outcome> outcomes) {
    Document updated = document;
    for (int index = 0; index < outcomes.size(); index++) {
      Outcome outcome = outcomes.get(index);
      boolean ran = outcome.ending() == Ending.COMPLETED || outcome.ending() == Ending.THREW;
      if (ran && !Expectation.isMet(updated.examples().get(index), outcome)) {
        updated = replace(updated, index, outcome).orElse(updated);
      }
    }
    return updated;
  }

  /** Is empty when the result would not read back, as when it holds a fence or a prompt. */
  private static Optional<Document> replace(Document document, int index, Outcome outcome) {
    Example example = document.examples().get(index);
    List<String> lines = new ArrayList<>(List.of(AFTER_LINE_END.split(document.text())));
    int start = example.line() - 1 + example.code().size();
    String lineEnd = lines.get(0).substring(lines.get(0).replaceFirst("[\\r\\n]+\\z", "").length());
    List<String> old = lines.subList(start, start + example.expected().size());
    if (!holdsOnlyExpectedText(old, example)) {
      return Optional.empty();
    }
    old.clear();
    example
        .shown(outcome)
        .lines()
        .forEach(line -> old.add((example.margin() + line).stripTrailing() + lineEnd));
    try {
      Document updated =
          Document.parse(document.file(), document.charset(), String.join("", lines));
      boolean readsBack =
          sources(updated).equals(sources(document))
              && updated.examples().get(index).expectedText().equals(example.shown(outcome));
      return readsBack ? Optional.of(updated) : Optional.empty();
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  /** The last line may also close its Javadoc block. */
  private static boolean holdsOnlyExpectedText(List<String> lines, Example example) {
    int last = lines.size() - 1;
    return last < 0 || lines.get(last).stripTrailing().endsWith(example.expected().get(last));
  }

  private static List<String> sources(Document document) {
    return document.examples().stream().map(Example::source).toList();
  }
}
