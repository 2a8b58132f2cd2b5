package org.cookbook4j.debugging.doctest;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the fenced {@code jshell} blocks of Markdown, in lists and quotes too. */
final class MarkdownBlocks {
  private static final Pattern OPENING_FENCE =
      Pattern.compile(
          "([ \\t>]*+(?:(?:[-*+]|\\d++[.)]) ++)?)(`{3,}+(?=[^`]*$)|~{3,}+)\\s*+(\\S*).*");

  private MarkdownBlocks() {}

  static List<List<Line>> in(List<Line> lines) {
    List<List<Line>> blocks = new ArrayList<>();
    int next = 0;
    while (next < lines.size()) {
      Matcher opening = OPENING_FENCE.matcher(lines.get(next++).text());
      if (!opening.matches()) {
        continue;
      }
      List<Line> block = new ArrayList<>();
      while (next < lines.size()) {
        Line line = withoutContainer(lines.get(next++), opening.group(1));
        if (closes(line, opening.group(2))) {
          break;
        }
        block.add(line);
      }
      if (opening.group(3).equalsIgnoreCase("jshell")) {
        blocks.add(block);
      }
    }
    return blocks;
  }

  /** Takes off as much of the fence's indentation and quote marks as the line repeats. */
  private static Line withoutContainer(Line line, String container) {
    String text = line.text();
    int length = 0;
    while (length < Math.min(container.length(), text.length())
        && (text.charAt(length) == ' ' || text.charAt(length) == container.charAt(length))) {
      length++;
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
