package org.cookbook4j.debugging.doctest;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the code blocks of Markdown, fenced or indented, in lists and quotes too. */
final class MarkdownBlocks {
  /** Indentation, quote marks and list marks, in any order. */
  private static final String CONTAINERS = "((?:[ \\t>]++|(?:[-*+]|\\d++[.)])[ \\t])*+)";

  private static final Pattern OPENING_FENCE =
      Pattern.compile(CONTAINERS + "(`{3,}+(?=[^`]*$)|~{3,}+)(.*)");

  private static final Pattern INDENTED_PROMPT =
      Pattern.compile(CONTAINERS + "(?<= {4}|\\t|\\t {1,3})jshell>.*");

  /** {@code words} are those after the fence, in lower case, of which the first is the language. */
  record Block(List<String> words, List<Line> lines) {
    boolean isLabelled(String language) {
      return !words.isEmpty() && words.get(0).equals(language);
    }

    /** A prompt in a fence that this block only shows is no transcript. */
    boolean isTranscript() {
      for (Line line : lines) {
        if (Transcript.isPrompt(line) || OPENING_FENCE.matcher(line.text()).matches()) {
          return Transcript.isPrompt(line) || isLabelled("jshell");
        }
      }
      return isLabelled("jshell");
    }

    /** A block of another kind may start with anything, such as the command that starts JShell. */
    List<Line> transcript() {
      return isLabelled("jshell")
          ? lines
          : lines.stream().dropWhile(line -> !Transcript.isPrompt(line)).toList();
    }
  }

  private final List<Line> lines;
  private int next;

  private MarkdownBlocks(List<Line> lines) {
    this.lines = lines;
  }

  /**
   * Of the indented blocks it finds only transcripts. Blocks marked {@code ignore} are left out.
   */
  static List<Block> in(List<Line> lines) {
    return new MarkdownBlocks(lines).readAll();
  }

  static List<List<Line>> transcriptsAmong(List<Block> blocks) {
    return blocks.stream().filter(Block::isTranscript).map(Block::transcript).toList();
  }

  private List<Block> readAll() {
    List<Block> blocks = new ArrayList<>();
    while (next < lines.size()) {
      Line line = lines.get(next++);
      Matcher fence = OPENING_FENCE.matcher(line.text());
      Matcher prompt = INDENTED_PROMPT.matcher(line.text());
      if (fence.matches()) {
        String info = fence.group(3).toLowerCase(Locale.ROOT).replaceAll("[^\\w+#-]+", " ").strip();
        blocks.add(
            new Block(List.of(info.split(" ", -1)), readFenced(fence.group(1), fence.group(2))));
      } else if (prompt.matches()) {
        blocks.add(new Block(List.of(), readIndented(line, prompt.group(1))));
      }
    }
    blocks.removeIf(block -> block.words.contains("ignore"));
    return blocks;
  }

  private List<Line> readFenced(String containers, String fence) {
    List<Line> block = new ArrayList<>();
    while (next < lines.size() && !endsContainer(lines.get(next), containers)) {
      Line line = withoutContainers(lines.get(next++), containers);
      if (closes(line, fence)) {
        break;
      }
      block.add(line);
    }
    return block;
  }

  /** A fence that is never closed ends with its quote, or where the next one starts further out. */
  private static boolean endsContainer(Line line, String containers) {
    Line inner = withoutContainers(line, containers);
    if (quoteDepth(inner.margin()) - quoteDepth(line.margin()) < quoteDepth(containers)) {
      return true;
    }
    Matcher fence = OPENING_FENCE.matcher(line.text());
    return fence.matches()
        && !fence.group(3).isBlank()
        && fence.group(1).length() < containers.length();
  }

  private List<Line> readIndented(Line first, String containers) {
    List<Line> block = new ArrayList<>(List.of(first.indented(containers.length())));
    for (; next < lines.size(); next++) {
      Line line = withoutContainers(lines.get(next), containers);
      int taken = lines.get(next).text().length() - line.text().length();
      boolean isInside = taken == containers.length() || line.margin().endsWith("\t");
      if (!isInside && !line.text().isBlank()) {
        break;
      }
      block.add(line);
    }
    return block;
  }

  private static long quoteDepth(String containers) {
    return containers.chars().filter(c -> c == '>').count();
  }

  /** Takes off as much of the block's indentation and quote marks as the line repeats. */
  private static Line withoutContainers(Line line, String containers) {
    String text = line.text();
    long quotesLeft = quoteDepth(containers);
    int length = 0;
    for (; length < text.length() && (length < containers.length() || quotesLeft > 0); length++) {
      char c = text.charAt(length);
      if (c == '>' && quotesLeft > 0) {
        quotesLeft--;
      } else if (c != ' ' && c != '\t') {
        break;
      }
    }
    return line.indented(length);
  }

  private static boolean closes(Line line, String fence) {
    String text = line.text().strip();
    return line.indentation() < 4
        && text.startsWith(fence)
        && text.chars().allMatch(c -> c == fence.charAt(0));
  }
}
