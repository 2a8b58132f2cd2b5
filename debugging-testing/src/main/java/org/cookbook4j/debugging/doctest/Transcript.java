package org.cookbook4j.debugging.doctest;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Cuts one block of a document into examples. */
final class Transcript {
  private static final String PROMPT = "jshell>";
  private static final String CONTINUATION = "...>";
  private static final Pattern GREETING =
      Pattern.compile("\\s*([$%>] jshell\\b|\\|  (Welcome to JShell|For an introduction)).*");

  private Transcript() {}

  static boolean isPrompt(Line line) {
    return line.text().stripLeading().startsWith(PROMPT);
  }

  /**
   * Throws {@link IllegalArgumentException}, led by a line number, for text that nothing would
   * check.
   */
  static List<Example> parse(List<Line> block) {
    List<Example> examples = new ArrayList<>();
    int next = 0;
    while (next < block.size() && !isPrompt(block.get(next))) {
      Line stray = block.get(next++);
      if (!stray.text().isBlank() && !GREETING.matcher(stray.text()).matches()) {
        throw new IllegalArgumentException(
            stray.number() + ": a transcript must start with \"" + PROMPT + " \"");
      }
    }
    while (next < block.size()) {
      int start = next++;
      while (next < block.size() && !isPrompt(block.get(next))) {
        next++;
      }
      examples.add(example(block.subList(start, next)));
    }
    return examples;
  }

  private static Example example(List<Line> lines) {
    int indentation = lines.get(0).indentation();
    Line prompt = lines.get(0).indented(indentation);
    List<String> code = new ArrayList<>(List.of(after(PROMPT, prompt)));
    while (code.size() < lines.size()
        && lines.get(code.size()).text().stripLeading().startsWith(CONTINUATION)) {
      code.add(after(CONTINUATION, lines.get(code.size())));
    }
    int end = lines.size();
    while (lines.get(end - 1).text().isBlank()) {
      end--;
    }
    List<String> expected =
        lines.subList(code.size(), end).stream()
            .map(
                line ->
                    line.indented(Math.min(indentation, line.indentation())).text().stripTrailing())
            .toList();
    return new Example(prompt.number(), prompt.margin(), List.copyOf(code), expected);
  }

  private static String after(String marker, Line line) {
    String rest = line.text().stripLeading().substring(marker.length());
    return rest.startsWith(" ") ? rest.substring(1) : rest;
  }
}
