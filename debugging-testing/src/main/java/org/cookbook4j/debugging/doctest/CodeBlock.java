package org.cookbook4j.debugging.doctest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * A block of a document that is shown as code.
 *
 * @param words what its author says of it, in lower case, of which the first is the language
 */
public record CodeBlock(List<String> words, List<Line> lines) {
  /** Returns a file's blocks in order, without those that are empty or marked {@code ignore}. */
  public static List<CodeBlock> in(Path file, String text) {
    List<String> texts = (text.startsWith("\uFEFF") ? text.substring(1) : text).lines().toList();
    List<CodeBlock> blocks = new ArrayList<>();
    if (Document.isJava(file)) {
      DocComments comments = new DocComments(String.join("\n", texts));
      comments.markdown().forEach(comment -> blocks.addAll(MarkdownBlocks.in(comment)));
      comments.traditional().forEach(comment -> blocks.addAll(TaggedBlocks.in(comment)));
    } else {
      List<Line> lines = new ArrayList<>();
      texts.forEach(line -> lines.add(new Line(lines.size() + 1, "", line)));
      blocks.addAll(MarkdownBlocks.in(lines));
    }
    blocks.removeIf(block -> block.lines.isEmpty() || block.words.contains("ignore"));
    blocks.sort(Comparator.comparingInt(block -> block.lines.get(0).number()));
    return blocks;
  }

  static CodeBlock labelled(String label, List<Line> lines) {
    String words = label.toLowerCase(Locale.ROOT).replaceAll("[^\\w+#-]+", " ").strip();
    return new CodeBlock(words.isEmpty() ? List.of() : List.of(words.split(" ", -1)), lines);
  }

  /** Tells whether the author named this language. */
  public boolean isLabelled(String language) {
    return !words.isEmpty() && words.get(0).equals(language);
  }

  /** A prompt in a fence that this block only shows is no transcript. */
  public boolean isTranscript() {
    for (Line line : lines) {
      if (Transcript.isPrompt(line) || MarkdownBlocks.opensFence(line)) {
        return Transcript.isPrompt(line) || isLabelled("jshell");
      }
    }
    return isLabelled("jshell");
  }

  /** Returns the examples from the first prompt on, whatever stands before it. */
  public List<Example> examples() {
    return Transcript.parse(lines.stream().dropWhile(line -> !Transcript.isPrompt(line)).toList());
  }
}
