package org.cookbook4j.debugging.doctest;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the code blocks of Markdown, fenced, indented or tagged, in lists and quotes too. */
final class MarkdownBlocks {
  /** Indentation, quote marks and list marks, in any order. */
  private static final String CONTAINERS = "((?:[ \\t>]++|(?:[-*+]|\\d++[.)])[ \\t])*+)";

  private static final Pattern OPENING_FENCE =
      Pattern.compile(CONTAINERS + "(`{3,}+(?=[^`]*$)|~{3,}+)(.*)");

  private static final Pattern INDENTED_PROMPT =
      Pattern.compile(CONTAINERS + "(?<= {4}|\\t|\\t {1,3})jshell>.*");

  private static final Pattern LIST_ITEM = Pattern.compile("\\s*+(?:[-*+]|\\d++[.)])\\s++");

  /** A tag in a code span is only mentioned. */
  private static final Pattern SPAN_OR_TAG =
      Pattern.compile("(`++).*?\\1|(?<tag>(?i:<pre\\b)|\\{@(?:snippet|code)\\b)");

  private static final int CODE_INDENTATION = 4;

  private final List<Line> lines;
  private final TaggedBlocks tags;
  private final List<CodeBlock> blocks = new ArrayList<>();
  private int next;

  /** The column at which the text of the current list item starts. */
  private int listIndentation;

  private MarkdownBlocks(List<Line> lines) {
    this.lines = lines;
    tags = new TaggedBlocks(lines);
  }

  static List<CodeBlock> in(List<Line> lines) {
    MarkdownBlocks reader = new MarkdownBlocks(lines);
    while (reader.next < lines.size()) {
      reader.readFrom(lines.get(reader.next++));
    }
    return reader.blocks;
  }

  static boolean opensFence(Line line) {
    return OPENING_FENCE.matcher(line.text()).matches();
  }

  private void readFrom(Line line) {
    Matcher fence = OPENING_FENCE.matcher(line.text());
    Matcher prompt = INDENTED_PROMPT.matcher(line.text());
    boolean followsBlank = next < 2 || lines.get(next - 2).text().isBlank();
    if (followsBlank && !line.text().isBlank() && columnOf(line) < listIndentation) {
      listIndentation = 0;
    }
    if (fence.matches()) {
      blocks.add(CodeBlock.labelled(fence.group(3), readFenced(fence.group(1), fence.group(2))));
    } else if (prompt.matches()) {
      blocks.add(CodeBlock.labelled("", readIndented(line, prompt.group(1))));
    } else if (followsBlank && !line.text().isBlank() && isIndentedCode(line)) {
      int start = next - 1;
      while (next < lines.size() && isIndentedCode(lines.get(next))) {
        next++;
      }
      blocks.add(CodeBlock.labelled("", lines.subList(start, next)));
    } else {
      readProse(line);
    }
  }

  private void readProse(Line line) {
    Matcher item = LIST_ITEM.matcher(line.text());
    if (item.lookingAt()) {
      listIndentation = item.end();
    }
    int index = next - 1;
    Matcher found = SPAN_OR_TAG.matcher(line.text());
    while (next == index + 1 && found.find()) {
      if (found.group("tag") != null) {
        readTagged(index, found.start());
      }
    }
  }

  /** A tag that a sentence mentions is never closed, and must not hide the blocks after it. */
  private void readTagged(int index, int column) {
    List<CodeBlock> tagged = new ArrayList<>();
    int last = tags.readAt(index, column, tagged);
    if (last >= 0 && lines.subList(index, last).stream().noneMatch(MarkdownBlocks::opensFence)) {
      blocks.addAll(tagged);
      next = last + 1;
    }
  }

  /** A fence or a transcript is a block of its own, however far it is indented. */
  private boolean isIndentedCode(Line line) {
    return line.text().isBlank()
        || (columnOf(line) >= listIndentation + CODE_INDENTATION
            && !opensFence(line)
            && !INDENTED_PROMPT.matcher(line.text()).matches());
  }

  private static int columnOf(Line line) {
    return line.text().substring(0, line.indentation()).replace("\t", "    ").length();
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
